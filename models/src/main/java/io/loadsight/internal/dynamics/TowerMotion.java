package io.loadsight.internal.dynamics;

import io.loadsight.internal.linalg.Angle;
import io.loadsight.internal.linalg.Kernels;

/** The tower at one instant. Vectors are upright, with x along the nacelle. */
public final class TowerMotion {
  final double[] modal;
  final double[] modalRate;
  final double[] modalAcceleration;

  /** The top's small rotation. */
  final Vec tilt = new Vec();

  private final TowerModel tower;
  private final TowerStation top;
  private final TowerStation base;
  private final double[] sea;
  private final double[] heave;
  private final double[] turn;
  private final Vec offset = new Vec();
  private final Vec here = new Vec();
  private final Vec rotation = new Vec();
  private final Vec topDeflection = new Vec();
  private final Angle yaw = new Angle();

  // The wind's speed times its parts along and across the nacelle, which the drag goes with.
  private double squaredWind;
  private double crossWind;

  TowerMotion(TowerModel tower, TowerStation top) {
    this.tower = tower;
    this.top = top;
    base = tower.station(0);
    sea = new double[tower.seaLoads()];
    heave = tower.freedoms().stream().mapToDouble(ModeShape::heave).toArray();
    turn = tower.freedoms().stream().mapToDouble(ModeShape::yaw).toArray();
    modal = new double[tower.modeCount];
    modalRate = new double[tower.modeCount];
    modalAcceleration = new double[tower.modeCount];
  }

  /** Gives a station's deflection from the straight line through the tower's base, m. */
  public void deflection(TowerStation at, Vec out) {
    at.modes.bend(modal, out, rotation);
    base.modes.bend(modal, here, rotation);
    out.x -= here.x + at.height * rotation.y;
    out.y -= here.y - at.height * rotation.x;
  }

  /**
   * Gives how far the base has moved a point of the unbent tower's axis, at a height above it, m.
   */
  public void baseDisplacement(double height, Vec out) {
    base.modes.bend(modal, out, rotation);
    out.set(out.x + height * rotation.y, out.y - height * rotation.x, Kernels.dot(heave, modal));
  }

  /** Gives the base's roll, pitch and yaw, rad. */
  public void baseRotation(Vec out) {
    base.modes.bend(modal, here, out);
    out.z = Kernels.dot(turn, modal);
  }

  /** Gives the load that the waves put on all above a section. */
  public void waveLoads(TowerStation at, Wrench loads) {
    loads.clear();
    addWaves(at, loads);
  }

  /** Turns a section's loads from its own leaning frame into the upright one. */
  public void setUpright(TowerStation at, Wrench loads) {
    at.modes.bend(modal, here, rotation);
    loads.force.addCross(1, rotation, loads.force);
    loads.moment.addCross(1, rotation, loads.moment);
  }

  /** Gives a station's acceleration in its own leaning frame, without gravity, m/s². */
  public void acceleration(TowerStation at, Vec out) {
    at.modes.bend(modalAcceleration, out, rotation);
  }

  /** Gives what an accelerometer at a station reads, gravity included, m/s². */
  public void specificForce(TowerStation at, Vec out) {
    acceleration(at, out);
    out.z = tower.gravity;
    at.modes.bend(modal, here, rotation);
    out.addCross(-1, rotation, out);
  }

  /** Turns a vector from the nacelle's heading to the tower's fixed axes. */
  public void toFixed(Vec vector) {
    vector.turnAxes(yaw.cos(), -yaw.sin());
  }

  /** Finds the top's deflection, with the modal state already set. */
  void move(Forcing forcing) {
    top.modes.bend(modal, topDeflection, tilt);
    double speed = forcing.densityRatio * Math.abs(forcing.hubWind.x);
    squaredWind = forcing.hubWind.x * speed;
    crossWind = (forcing.hubWind.y + forcing.crossGust) * speed;
    yaw.set(forcing.yaw);
    System.arraycopy(forcing.sea, 0, sea, 0, sea.length);
  }

  /** Returns a mode's force from stiffness, damping, drag and the sea. */
  double ownForce(int i) {
    double force =
        tower.drag[i].x * squaredWind
            + tower.drag[i].y * crossWind
            - tower.damping[i] * modalRate[i];
    for (int j = 0; j < tower.modeCount; j++) {
      force -= tower.stiffness[i][j] * modal[j];
    }
    for (int k = 0; k < sea.length; k++) {
      force += tower.sea[i][k] * sea[k];
    }
    return force + tower.steadyForce[i];
  }

  /** Turns loads from the nacelle's leaning frame into the upright one. */
  void setUpright(Wrench loads) {
    loads.force.addCross(1, tilt, loads.force);
    loads.moment.addCross(1, tilt, loads.moment);
  }

  /** Gives the loads on a section in its own frame, from the upright loads on the top. */
  void sectionLoads(TowerStation at, Wrench onTop, Wrench loads) {
    at.modes.bend(modal, here, rotation);
    offset.setSum(1, topDeflection, -1, here);
    offset.z = at.toTop;
    loads.clear();
    loads.add(onTop, offset);
    loads.force.x += at.dragShear * squaredWind;
    loads.force.y += at.dragShear * crossWind;
    loads.force.z -= at.mass * (tower.gravity + Kernels.dot(heave, modalAcceleration));
    loads.moment.x -= at.dragMoment * crossWind;
    loads.moment.y += at.dragMoment * squaredWind;
    at.modes.addInertia(modalAcceleration, loads);
    addWaves(at, loads);

    // The tower's own weight leans out: g ∫ m (u(s) - u(z)) ds
    double leanX = -at.mass * here.x;
    double leanY = -at.mass * here.y;
    for (int i = 0; i < tower.modeCount; i++) {
      leanX += at.weighing.terms[i].shearX() * modal[i];
      leanY += at.weighing.terms[i].shearY() * modal[i];
    }
    loads.moment.x -= tower.gravity * leanY;
    loads.moment.y += tower.gravity * leanX;
    loads.force.addCross(-1, rotation, loads.force);
    loads.moment.addCross(-1, rotation, loads.moment);
  }

  private void addWaves(TowerStation at, Wrench loads) {
    int bands = at.waveShear.length;
    for (int band = 0; band < bands; band++) {
      loads.force.x += at.waveShear[band] * sea[band];
      loads.force.y += at.waveShear[band] * sea[bands + band];
      loads.moment.x -= at.waveMoment[band] * sea[bands + band];
      loads.moment.y += at.waveMoment[band] * sea[band];
    }
  }
}
