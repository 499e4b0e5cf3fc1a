package io.loadsight.loads.internal.consistency;

/**
 * What a sensor measures, and how far its mean and 1P harmonic may lie from the steady model's on a
 * sound turbine. Loads and accelerations are in shares of their typical size, and pitch in degrees.
 */
@SuppressWarnings("ImmutableEnumChecker") // A spread is a record of two numbers.
enum Role {
  // Shear and yaw swing a flapwise load by a tenth or more. A blade mis-set by 1° carries 8 % more.
  FLAP_GAUGE(new Spread(0.05, 0.02), new Spread(0.06, 0.02), 0.15, new Spread(0.012, 0.02)),
  // The aerodynamic load is a fifth as large edgewise, so the blade's weight stands out.
  EDGE_GAUGE(new Spread(0.025, 0.005), new Spread(0.015, 0.005), 0.015, new Spread(0.004, 0.006)),
  // The pitching moment is under a hundredth of the flapwise one, by which its size is given.
  PITCH_GAUGE(
      new Spread(0.002, 0.001), new Spread(0.002, 0.0005), 0.002, new Spread(0.0005, 0.0005)),
  FLAP_ACCELEROMETER(new Spread(0.08, 0.02), new Spread(0.05, 0.01), 0.05, new Spread(0.02, 0.015)),
  EDGE_ACCELEROMETER(
      new Spread(0.05, 0.01), new Spread(0.05, 0.005), 0.04, new Spread(0.01, 0.012)),
  SHAFT_BENDING(new Spread(0.1, 0.03), new Spread(0.12, 0.03), 0.25, new Spread(0.02, 0.05)),
  SHAFT_TORQUE(new Spread(0.03, 0.01)),
  TOWER_GAUGE(new Spread(0.025, 0.015)),
  // A sensor that is mounted 2° out of level reads a third of a metre per second squared.
  TOWER_ACCELEROMETER(new Spread(0.35, 0.02)),
  // Waves, current and the mooring move a floater by more than the steady model knows.
  INCLINOMETER(new Spread(0.15, 0.2)),
  SEA(Spread.NONE),
  PITCH(Spread.NONE, new Spread(0.7, 0.05), Double.NaN, new Spread(0.15, 0.1)),
  SPEED(Spread.NONE),
  AZIMUTH(Spread.NONE),
  TORQUE(Spread.NONE),
  POWER(Spread.NONE),
  YAW(Spread.NONE),
  AIR(Spread.NONE);

  /**
   * The standard deviations of a residual.
   *
   * @param systematic of the part that no averaging removes
   * @param random of the part that turbulence gives one block
   */
  record Spread(double systematic, double random) {
    static final Spread NONE = new Spread(Double.NaN, Double.NaN);
  }

  /** Of the mean that all members share, against the model. */
  final Spread mean;

  /** Of one member's mean against the others'. */
  final Spread ownMean;

  /** Of the 1P harmonic that all members share, against the model. */
  final Spread harmonic;

  /** Of one member's 1P harmonic against the others'. */
  final Spread ownHarmonic;

  Role(Spread mean) {
    this(mean, Spread.NONE, Double.NaN, Spread.NONE);
  }

  Role(Spread mean, Spread ownMean, double harmonic, Spread ownHarmonic) {
    this.mean = mean;
    this.ownMean = ownMean;
    this.harmonic = new Spread(harmonic, harmonic / 2);
    this.ownHarmonic = ownHarmonic;
  }

  boolean isOnBlade() {
    return isBladeGauge()
        || this == PITCH_GAUGE
        || this == FLAP_ACCELEROMETER
        || this == EDGE_ACCELEROMETER;
  }

  boolean isBladeGauge() {
    return this == FLAP_GAUGE || this == EDGE_GAUGE;
  }

  boolean isGauge() {
    return isBladeGauge()
        || this == PITCH_GAUGE
        || this == SHAFT_BENDING
        || this == SHAFT_TORQUE
        || this == TOWER_GAUGE;
  }

  boolean isAccelerometer() {
    return this == FLAP_ACCELEROMETER || this == EDGE_ACCELEROMETER || this == TOWER_ACCELEROMETER;
  }

  boolean rotates() {
    return isOnBlade() || this == SHAFT_BENDING;
  }
}
