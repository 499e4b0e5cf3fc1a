package io.loadsight.internal.dynamics;

import io.loadsight.internal.aerodynamics.Wake;
import io.loadsight.models.Turbine;
import org.jspecify.annotations.Nullable;

/** All that drives the turbine from outside its state, in SI units and radians. */
public final class Forcing {
  /** Blade 1's azimuth, zero pointing up. */
  public double azimuth;

  /** Nacelle yaw. It only turns what is read in the tower's frame. */
  public double yaw;

  public final double[] pitch = new double[Turbine.BLADES];

  /** Generator torque on the high-speed shaft. */
  public double generatorTorque;

  /** The air's density over the description's. */
  public double densityRatio = 1;

  /** The wind at hub height, in the nacelle's frame. It blows on the tower too. */
  public final Vec hubWind = new Vec();

  /** Wind along the nacelle's x axis, by blade and node. */
  public final double[][] wind;

  /** More wind along x, which acts through the aerodynamic derivatives and so stalls nothing. */
  public final double[][] gust;

  /**
   * By node, how the load follows quick changes of the flow: x by x, x by y, y by x and y by y.
   * Without these, each blade uses its own. An estimator gives those that its gain was designed
   * for, or a stalling blade would turn that gain against it.
   */
  public double @Nullable [][] aerodynamicDerivatives;

  /** Wind along y on the tower, beyond what {@link #hubWind} gives. */
  public double crossGust;

  /** Wind towards a blade's trailing edge at zero pitch, beyond what {@link #hubWind} gives. */
  public final double[] sweepingWind = new double[Turbine.BLADES];

  /** Load per length that the aerodynamics miss, at the tip, in the pitched frame, N/m. */
  public final double[] extraFlapLoad = new double[Turbine.BLADES];

  public final double[] extraEdgeLoad = new double[Turbine.BLADES];

  /** The same of the moment that twists a blade with torsion, N·m/m. */
  public final double[] extraPitchingMoment = new double[Turbine.BLADES];

  /** Force on the tower top that the model misses. */
  public final Vec extraTopForce = new Vec();

  /**
   * The sea's load, along and across the nacelle. On a monopile it is, for each of the {@link
   * Waves}' bands along x and then along y, the elevation a quarter period ahead, m, which the
   * water's acceleration follows. On a floater it is three forces and three moments. On land it is
   * empty.
   */
  public final double[] sea;

  /** The sea's elevation at a monopile, m. It is only read, as by a wave radar. */
  public double waveElevation;

  /** Whether the blades feel the tower. A time-invariant linear model needs this off. */
  public boolean towerBlocksFlow = true;

  /**
   * Whether the polars' loads and the support's mass matrix are kept from the last evaluation,
   * which was moments ago. A change of pitch then acts through the aerodynamic derivatives.
   */
  public boolean reusesSlowTerms;

  public final Wake wake;

  /** Creates calm air, with the nacelle at the description's yaw. */
  public Forcing(TurbineModel model) {
    yaw = model.turbine().details().yawAngle();
    wind = new double[Turbine.BLADES][model.aerodynamics().spans().length];
    gust = new double[Turbine.BLADES][wind[0].length];
    wake = new Wake(model.aerodynamics());
    sea = new double[model.tower().seaLoads()];
  }
}
