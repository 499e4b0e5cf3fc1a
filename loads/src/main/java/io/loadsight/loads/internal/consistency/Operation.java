package io.loadsight.loads.internal.consistency;

import io.loadsight.internal.channels.Typical;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.loads.internal.consistency.Residuals.Test;
import io.loadsight.loads.internal.model.OperatingPoint;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.models.Rating;
import io.loadsight.models.Turbine;

/** A block's speed, pitch and torque, and the tests that they must pass among themselves. */
final class Operation {
  // Speeds agree to a percent, unless one is late or held while the rotor changes speed.
  private static final double SPEED_ERROR = 0.01;
  private static final double SPEED_LAG = 1;
  private static final double POWER_ERROR = 0.04;

  /** Controllers hold speed and power within this much of the rating. */
  private static final double OVER_RATING = 1.1;

  /** Without a rating, the typical speed and power are exceeded by at most this much. */
  private static final double OVER_TYPICAL = 1.6;

  private static final double RATING_ERROR = 0.04;

  // Pitch runs from a fine pitch of about zero to a little past feather.
  private static final double LOWEST_PITCH = Math.toRadians(-1.5);
  private static final double HIGHEST_PITCH = Math.toRadians(100);
  private static final double PITCH_ERROR = Math.toRadians(0.75);

  /** Over a wider range of pitch, rad, or of speed, as a share, a block has no one steady state. */
  private static final double STEADY_PITCH = Math.toRadians(12);

  private static final double STEADY_SPEED = 0.3;

  /** An idling rotor gives at most this share of the typical torque. */
  private static final double IDLING_TORQUE = 0.25;

  /** A generator takes no smaller share of the typical torque than this, other than none. */
  private static final double LEAST_TORQUE = 0.002;

  /** Any less of the usual torque is equally odd. */
  private static final double LEAST_SHARE = 0.03;

  // At this share of the rated power, with the speed swinging by this share, a controller pitches.
  private static final double FULL_POWER = 0.95;
  private static final double GUSTY = 0.015;

  /** Beyond this pitch a turning rotor is starting or stopping, and its torque shows no wind. */
  private static final double PRODUCING_PITCH = Math.toRadians(40);

  // The means over the last block, and the rotor's mean acceleration.
  double speed;
  double acceleration;
  double pitch;
  double yaw;

  /** The air's density over the description's. */
  double densityRatio = 1;

  final double gearRatio;

  /** Of rotor and generator, on the low-speed shaft. */
  final double inertia;

  private final Slots slots;
  private final Setup setup;
  private final Typical typical;

  private final boolean rated;
  private final double highestSpeed;
  private final double highestPower;
  private final double typicalTorque;
  private final double typicalPower;
  private final double statedYaw;

  // By slot, under the last wiring.
  private final double[] lowest;
  private final double[] highest;
  private final double[] trend;

  private double rotorSpeed;
  private double generatorSpeed;
  private double azimuthRate;
  private double measuredTorque;
  private double power;
  private int speedSlot;
  private int torqueSlot;
  private double speedRange;
  private double pitchRange;
  private double torque;

  Operation(Slots slots) {
    this.slots = slots;
    setup = slots.setup;
    typical = setup.typical();
    Turbine turbine = setup.model().turbine();
    gearRatio = turbine.driveTrain().gearRatio();
    inertia =
        turbine.rotorInertia() + gearRatio * gearRatio * turbine.driveTrain().generatorInertia();
    typicalTorque = slots.group(slots.of(KnownInput.TORQUE)).size();
    typicalPower = slots.group(slots.of(KnownInput.POWER)).size();
    rated = turbine.rating().isPresent();
    highestSpeed =
        turbine
            .rating()
            .map(it -> OVER_RATING * it.rotorSpeed())
            .orElse(OVER_TYPICAL * typical.speed());
    highestPower =
        OVER_RATING * turbine.rating().map(Rating::power).orElse(OVER_TYPICAL * typicalPower);
    statedYaw = turbine.details().yawAngle();
    lowest = new double[slots.size()];
    highest = new double[slots.size()];
    trend = new double[slots.size()];
  }

  /** Takes a block, whose means under the wiring are given by slot. */
  void read(Block block, Wiring wiring, Harmonics measured) {
    azimuthRate = Double.NaN;
    pitchRange = 0;
    for (int input = 0; input < wiring.slot.length; input++) {
      int slot = wiring.slot[input];
      if (slot == Wiring.NOWHERE) {
        continue;
      }
      double gain = wiring.gain[input];
      lowest[slot] = Math.min(gain * block.lowest[input], gain * block.highest[input]);
      highest[slot] = Math.max(gain * block.lowest[input], gain * block.highest[input]);
      trend[slot] = gain * block.trend[input];
      if (slots.role(input) == Role.PITCH) {
        pitchRange = Math.max(pitchRange, highest[slot] - lowest[slot]);
      } else if (slots.role(input) == Role.AZIMUTH) {
        for (int i = 0; i < Block.AZIMUTH_GAINS.length; i++) {
          if (Math.abs(gain) == Block.AZIMUTH_GAINS[i]) {
            azimuthRate = Math.signum(gain) * block.azimuthRates[i];
          }
        }
      }
    }
    double[] mean = measured.mean;
    rotorSpeed = slots.rotorSpeed < 0 ? Double.NaN : mean[slots.rotorSpeed];
    generatorSpeed = slots.generatorSpeed < 0 ? Double.NaN : mean[slots.generatorSpeed];
    boolean byRotor = slots.generatorSpeed < 0 || !Double.isNaN(rotorSpeed);
    speedSlot = byRotor ? slots.rotorSpeed : slots.generatorSpeed;
    double ratio = byRotor ? 1 : gearRatio;
    speed = mean[speedSlot] / ratio;
    speedRange = (highest[speedSlot] - lowest[speedSlot]) / ratio;
    acceleration = trend[speedSlot] / ratio;
    pitch = Physics.mean(slots.group(slots.of(KnownInput.PITCH1)), mean);
    measuredTorque = mean[slots.of(KnownInput.TORQUE)];
    power = mean[slots.of(KnownInput.POWER)];
    boolean byPower = Double.isNaN(measuredTorque);
    torqueSlot = slots.of(byPower ? KnownInput.POWER : KnownInput.TORQUE);
    double turning = Math.max(Math.abs(speed), OperatingPoint.IDLING * typical.speed());
    torque = byPower ? power / (setup.powerPerTorque() * turning) : measuredTorque;
    yaw = meanYaw(mean[slots.of(KnownInput.YAW)]);
    double density = mean[slots.of(KnownInput.AIR_DENSITY)];
    if (KnownInput.isAirDensity(density)) {
      densityRatio = density / setup.model().turbine().environment().airDensity();
    }
  }

  /** Sets the residuals of speed, azimuth, pitch, torque and power. */
  void test(Wiring wiring, Residuals out) {
    double systematic = SPEED_ERROR * typical.speed();
    double random = systematic + SPEED_LAG * Math.abs(acceleration);
    if (slots.rotorSpeed >= 0) {
      out.set(slots.rotorSpeed, Test.AZIMUTH_RATE, rotorSpeed - azimuthRate, systematic, random);
    }
    if (slots.generatorSpeed >= 0) {
      out.set(
          slots.generatorSpeed,
          Test.AZIMUTH_RATE,
          generatorSpeed - gearRatio * azimuthRate,
          gearRatio * systematic,
          gearRatio * random);
      out.set(
          slots.generatorSpeed,
          Test.RATIO,
          generatorSpeed - gearRatio * rotorSpeed,
          gearRatio * systematic,
          gearRatio * random);
    }
    double product = measuredTorque * setup.powerPerTorque() * speed;
    double powerError = POWER_ERROR * typicalPower;
    out.set(slots.of(KnownInput.POWER), Test.RATIO, power - product, powerError, powerError);

    double slack = wiring.otherTurbine ? 2 : 1;
    double backwards = -OperatingPoint.IDLING * typical.speed();
    out.set(speedSlot, Test.RANGE, Math.min(0, speed - backwards), systematic, 0);
    double tooFast = Math.max(0, speed - slack * highestSpeed);
    out.set(speedSlot, Test.RATING, tooFast, RATING_ERROR * highestSpeed, 0);
    double made = torque * setup.powerPerTorque() * speed;
    double tooMuch = Math.max(0, made - slack * slack * highestPower);
    out.set(torqueSlot, Test.RATING, tooMuch, RATING_ERROR * highestPower, 0);
    testTorque(out);
    double beyond = pitch - Math.max(LOWEST_PITCH, Math.min(HIGHEST_PITCH, pitch));
    out.set(slots.of(KnownInput.PITCH1), Test.RANGE, beyond, PITCH_ERROR, PITCH_ERROR);
    if (wiring.inputAt(slots.of(KnownInput.PITCH1)) >= 0 && failsToPitch(made)) {
      // One block of this may be chance, and three are not.
      out.set(slots.of(KnownInput.PITCH1), Test.RANGE, 1, 0.15, 0.25);
    }
  }

  /** Tells whether the block has one steady state that the model can be set to. */
  boolean isSteady() {
    return pitchRange < STEADY_PITCH
        && speedRange < STEADY_SPEED * typical.speed()
        && Math.abs(speed) < 2 * highestSpeed
        && Math.abs(pitch) < HIGHEST_PITCH;
  }

  /** Tells whether the rotor runs as it does in production. */
  boolean produces() {
    return speed > OperatingPoint.IDLING * typical.speed() && pitch < PRODUCING_PITCH;
  }

  /** Tells whether the wind follows from the torque. */
  boolean showsWind() {
    return produces() && !Double.isNaN(torque + acceleration);
  }

  /** Returns the generator's torque, within what the model can bear; 0 if it is not known. */
  double generatorTorque() {
    double limit = 3 * typicalTorque;
    return Double.isNaN(torque) ? 0 : Math.max(-limit, Math.min(limit, torque));
  }

  /** Returns the aerodynamic torque; NaN where the rotor does not produce. */
  double aerodynamicTorque() {
    if (showsWind()) {
      // Q_aero = Q_shaft + J dΩ/dt
      return setup.model().shaftTorque(generatorTorque()) + inertia * acceleration;
    }
    // Unmeasured, it is taken as half of that at the best tip-speed ratio.
    double share = Math.min(1, speed / typical.speed());
    return produces() ? typical.torque() * share * share / 2 : Double.NaN;
  }

  /** Tells whether the rotor needs pitching, while the pitch is as small as one in radians. */
  private boolean failsToPitch(double made) {
    return rated
        && made > FULL_POWER * highestPower / OVER_RATING
        && speed + speedRange / 2 > highestSpeed / OVER_RATING
        && speedRange > GUSTY * typical.speed()
        && pitchRange > 0
        && pitchRange < Math.toRadians(STEADY_PITCH)
        && Math.abs(pitch) < Math.toRadians(PRODUCING_PITCH);
  }

  private void testTorque(Residuals out) {
    double size = slots.group(torqueSlot).size();
    double share = torque / typicalTorque;
    double most = speed > OperatingPoint.IDLING * typical.speed() ? share : IDLING_TORQUE;
    // A generator does not drive the rotor for long, nor hold a slow one with much torque.
    double beyond = share - Math.max(0, Math.min(most, share));
    double peak = Math.max(-lowest[torqueSlot], highest[torqueSlot]) / size;
    boolean faint =
        produces()
            && peak < LEAST_TORQUE
            && highest[torqueSlot] > lowest[torqueSlot]
            && lowest[torqueSlot] * highest[torqueSlot] > 0
            && speed > typical.speed() / 2;
    // What is left of a torque in too large a unit is as good as none.
    double missing = faint ? -speed / typical.speed() : 0;
    out.set(torqueSlot, Test.RANGE, (beyond + missing) * size, RATING_ERROR * size, 0);
    // Most controllers hold the torque near k Ω², within a factor of e.
    double law = Math.min(1, Math.pow(speed / typical.speed(), 2));
    double priorCost = Math.pow(Math.log(Math.max(LEAST_SHARE, share / law)), 2);
    out.priorCost = showsWind() ? priorCost : 0;
  }

  /** Readings that straddle ±180° or 0° and 360° have no mean, and the highest then serves. */
  private double meanYaw(double mean) {
    int slot = slots.of(KnownInput.YAW);
    if (Double.isNaN(mean)) {
      return statedYaw;
    }
    return highest[slot] - lowest[slot] > Math.PI ? highest[slot] : mean;
  }
}
