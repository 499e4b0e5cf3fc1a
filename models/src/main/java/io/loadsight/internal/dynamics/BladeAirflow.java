package io.loadsight.internal.dynamics;

import io.loadsight.internal.aerodynamics.Aerofoil;
import io.loadsight.internal.linalg.Angle;

/**
 * The aerodynamic load on one moving, bent blade, per length, in the pitched frame.
 *
 * <p>The steady flow (wind, rotation, pitch and wake) meets the polars. The quick flow (gusts and
 * the structure's own motion) adds to that through the aerodynamic derivatives, since stall lags
 * it.
 */
final class BladeAirflow {
  /** The suction's share of a quick flow is taken only up to this, m/s, which bounds it. */
  private static final double LARGEST_GUST = 6;

  private final TurbineModel model;
  private final BladeNode[] nodes;
  private final Frame frame;
  private final Angle pitch;

  /** The derivatives in use where the forcing gives none. */
  private final double[][] ownDerivatives;

  private final Vec downwind = new Vec();
  private final Vec sideways = new Vec();
  private final Vec shaft = new Vec();
  private final Vec across = new Vec();
  private final Vec velocity = new Vec();
  private final Vec tiltRate = new Vec();
  private final Vec disturbed = new Vec();
  private double steadyPitch;

  BladeAirflow(TurbineModel model, BladeNode[] nodes, Frame frame, Angle pitch) {
    this.model = model;
    this.nodes = nodes;
    this.frame = frame;
    this.pitch = pitch;
    ownDerivatives = new double[4][nodes.length];
  }

  /**
   * Returns the aerodynamic derivatives in the last steady flow; see {@link
   * Forcing#aerodynamicDerivatives}.
   */
  double[][] ownDerivatives() {
    for (int j = 0; j < nodes.length; j++) {
      // d|W| / |W| = W·dW / |W|², dα = (Wy dWx - Wx dWy) / |W|²
      BladeNode node = nodes[j];
      double flowX = node.flowX;
      double flowY = node.flowY;
      double inverse = 1 / (flowX * flowX + flowY * flowY + Double.MIN_NORMAL);
      double x = inverse * (node.lift * flowY + node.drag * flowX);
      double y = inverse * node.steadyY;
      double turning = inverse * node.liftSlope;
      ownDerivatives[0][j] =
          node.lean * node.lean * (x * flowX + turning * flowY * flowY + node.drag);
      ownDerivatives[1][j] = node.lean * (x * flowY - turning * flowX * flowY + node.lift);
      ownDerivatives[2][j] = node.loadYbyX;
      ownDerivatives[3][j] = y * flowY + turning * flowX * flowX + node.drag;
    }
    return ownDerivatives;
  }

  /** Returns the wind through the rotor at a node, less the node's motion, without the wake. */
  double throughWind(int j) {
    BladeNode node = nodes[j];
    return node.steadyThrough + pitch.cos() * node.quickX + pitch.sin() * node.quickY;
  }

  /** Returns the same along the shaft, and not across the bent axis. */
  double axialWind(int j) {
    BladeNode node = nodes[j];
    return node.steadyAxial + shaft.x * node.quickX + shaft.y * node.quickY;
  }

  /** Finds the load at every node of a blade that is already bent. */
  void load(int index, Forcing forcing, HubKinematics hub) {
    downwind.set(frame.x.x, frame.y.x, frame.z.x);
    sideways.set(frame.x.y, frame.y.y, frame.z.y);
    frame.express(model.shaft.x, shaft);
    if (!forcing.reusesSlowTerms) {
      across.set(0, forcing.hubWind.y, forcing.hubWind.z);
      frame.express(across, across);
      findFlow(forcing.wind[index], forcing, hub.speed);
      meetPolars(forcing.wake.twist);
      steadyPitch = forcing.pitch[index];
    }
    addQuick(index, forcing, hub);
  }

  private void addQuick(int index, Forcing forcing, HubKinematics hub) {
    frame.express(hub.velocity, velocity);
    frame.express(hub.nacelle.angularVelocity, tiltRate);
    double[][] derivatives =
        forcing.aerodynamicDerivatives == null ? ownDerivatives() : forcing.aerodynamicDerivatives;
    double[] loadXbyX = derivatives[0];
    double[] loadXbyY = derivatives[1];
    double[] loadYbyX = derivatives[2];
    double[] loadYbyY = derivatives[3];
    double commonX = -velocity.x - pitch.sin() * forcing.sweepingWind[index];
    double commonY = -velocity.y + pitch.cos() * forcing.sweepingWind[index];
    double flap = forcing.extraFlapLoad[index];
    double edge = forcing.extraEdgeLoad[index];
    double density = forcing.densityRatio;
    double pitched = forcing.pitch[index] - steadyPitch;
    double[] gusts = forcing.gust[index];
    for (int j = 0; j < nodes.length; j++) {
      BladeNode node = nodes[j];
      double x = (commonX + gusts[j] * downwind.x) - (node.rateX + tiltRate.y * node.restRadius);
      double y = (commonY + gusts[j] * downwind.y) - (node.rateY - tiltRate.x * node.restRadius);
      node.quickX = x;
      node.quickY = y;
      // Pitching turns the steady flow against the blade.
      x -= pitched * node.flowY;
      y += pitched * node.flowX;
      double loadX = node.steadyX + (loadXbyX[j] * x + loadXbyY[j] * y);
      double loadY = node.steadyY + (loadYbyX[j] * x + loadYbyY[j] * y);
      // The leading edge's suction goes with α², so no one slope serves where α is small.
      double gust = Math.abs(x) > LARGEST_GUST ? Math.copySign(LARGEST_GUST, x) : x;
      loadY += node.attached * gust * (node.loadYbyX - loadYbyX[j] - node.suction * gust);

      loadX = density * loadX + node.extraLoadShape * flap;
      loadY = density * loadY + node.extraLoadShape * edge;
      node.loadX = loadX;
      node.loadY = loadY;
      node.loadZ = -(node.slopeX * loadX + node.slopeY * loadY);
      node.twisting = density * node.steadyTwisting + (node.prebend * loadY - node.sweep * loadX);
    }
  }

  private void findFlow(double[] winds, Forcing forcing, double speed) {
    boolean nearTower = forcing.towerBlocksFlow && model.blockage.reaches(frame.z);
    double cos = pitch.cos();
    double sin = pitch.sin();
    double spinX = speed * shaft.x;
    double spinY = speed * shaft.y;
    double spinZ = speed * shaft.z;
    double[] axial = forcing.wake.axial;
    double[] swirl = forcing.wake.swirl;
    for (int j = 0; j < nodes.length; j++) {
      BladeNode node = nodes[j];
      double r = node.restRadius + node.z;
      double wind = winds[j];
      double flowX = across.x + wind * downwind.x;
      double flowY = across.y + wind * downwind.y;
      double flowZ = across.z + wind * downwind.z;
      if (nearTower) {
        model.blockage.disturb(frame, node.x + node.prebend, node.y, r, disturbed);
        flowX += wind * (disturbed.x * downwind.x + disturbed.y * sideways.x);
        flowY += wind * (disturbed.x * downwind.y + disturbed.y * sideways.y);
        flowZ += wind * (disturbed.x * downwind.z + disturbed.y * sideways.z);
      }
      node.steadyAxial = shaft.x * flowX + shaft.y * flowY + shaft.z * flowZ;

      // Relative flow: wind - Ω × p
      flowX -= spinY * r - spinZ * node.y;
      flowY -= spinZ * node.x - spinX * r;
      flowZ -= spinX * node.y - spinY * node.x;

      // Only the flow across the bent axis lifts.
      node.lean = 1 / (1 + node.slopeX * node.slopeX / 2);
      flowX = node.lean * flowX - node.slopeX * flowZ;
      flowY -= node.slopeY * flowZ;
      node.steadyThrough = cos * flowX + sin * flowY;
      node.flowX = flowX - (cos * axial[j] + sin * swirl[j]);
      node.flowY = flowY + (cos * swirl[j] - sin * axial[j]);
    }
  }

  private void meetPolars(double[] steadyTwist) {
    // In a loop of their own, the nodes' divisions overlap.
    for (int j = 0; j < nodes.length; j++) {
      BladeNode node = nodes[j];
      double twist = steadyTwist[j];
      node.place = Aerofoil.place(node.flowX + twist * node.flowY, node.flowY - twist * node.flowX);
    }
    for (BladeNode node : nodes) {
      Aerofoil.Cell polar = node.aerofoil.cell(node.place);
      double flowX = node.flowX;
      double flowY = node.flowY;
      double speed2 = flowX * flowX + flowY * flowY;
      double scale = node.halfDensityChord * Math.sqrt(speed2);
      double lift = scale * polar.lift(node.place);
      double drag = scale * polar.drag(node.place);
      double slope = polar.quickSlope(node.place);
      double y = drag * flowY - lift * flowX;
      node.lift = lift;
      node.drag = drag;
      node.liftSlope = scale * slope;
      node.steadyX = node.lean * (lift * flowY + drag * flowX);
      node.steadyY = y;
      node.steadyTwisting = node.halfDensityChord * speed2 * node.chord * polar.moment(node.place);
      node.attached = polar.attachment(node.place);
      node.suction = node.halfDensityChord * slope;
      double along = flowX / (speed2 + Double.MIN_NORMAL);
      node.loadYbyX = node.lean * (along * (y - scale * slope * flowY) - lift);
    }
  }
}
