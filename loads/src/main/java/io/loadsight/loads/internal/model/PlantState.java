package io.loadsight.loads.internal.model;

import io.loadsight.internal.aerodynamics.Wake;
import io.loadsight.internal.channels.Angles;
import io.loadsight.models.Turbine;

/** All that the augmented plant's loads depend on at one instant, in SI units. */
public final class PlantState {
  /** Where the generator's torque is in {@link #u}. */
  public static final int TORQUE = 0;

  /** Where the collective pitch is in {@link #u}; its cosine and sine coordinates follow. */
  public static final int PITCH = 1;

  /** The filter's state, in the order of {@link Setup#layout()}. */
  public final double[] x;

  /** The known inputs; see {@link AugmentedPlant#INPUTS}. */
  public final double[] u = new double[1 + Turbine.BLADES];

  /** Blade 1's azimuth, zero pointing up. */
  public double azimuth;

  public double yaw;

  /** The air's density over the description's. */
  public double densityRatio = 1;

  /** The slow part of the mean wind, which meets the polars. The excess over it is a gust. */
  public double steadyWind;

  public final Wake wake;

  /** It counts only with a wave radar. */
  final WaveHeading waveHeading = new WaveHeading();

  /** The time since the wake was last stepped. */
  double wakeAge;

  private final Angles angles = new Angles();

  /** Creates a rotor at rest in calm air. */
  public PlantState(Setup setup) {
    this(setup, new Wake(setup.model().aerodynamics()));
  }

  PlantState(Setup setup, Wake wake) {
    x = new double[setup.size()];
    this.wake = wake;
    yaw = setup.model().turbine().details().yawAngle();
  }

  /** Becomes a copy of another state. */
  public void set(PlantState other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.u, 0, u, 0, u.length);
    azimuth = other.azimuth;
    yaw = other.yaw;
    densityRatio = other.densityRatio;
    steadyWind = other.steadyWind;
    wake.set(other.wake);
    wakeAge = other.wakeAge;
    waveHeading.set(other.waveHeading);
  }

  /** Returns the transforms at the present azimuth and yaw, in an object that is reused. */
  public Angles angles() {
    return angles.set(azimuth, yaw);
  }
}
