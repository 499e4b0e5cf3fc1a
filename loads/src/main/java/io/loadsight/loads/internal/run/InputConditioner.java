package io.loadsight.loads.internal.run;

import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.SensorState;
import io.loadsight.loads.internal.model.PlantState;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.models.Turbine;

/** Takes the known inputs from each sample, bridges their faults, and hands them to the plant. */
final class InputConditioner {
  private static final double TURN = 2 * Math.PI;
  private static final double LARGEST_PITCH = Math.toRadians(185);
  private static final double LARGEST_TORQUE = 4;
  private static final double LARGEST_YAW = 4 * TURN;

  // A pitch reading cannot leap further than this, nor move faster than the fastest actuator.
  private static final double PITCH_JUMP = Math.toRadians(3);
  private static final double PITCH_SPREAD = Math.toRadians(12);
  private static final double PITCH_RATE = Math.toRadians(30);

  // Azimuth and yaw turn large loads into other axes, so their noise is filtered over these times.
  private static final double AZIMUTH_TIME = 0.3;
  private static final double YAW_TIME = 1;
  private static final double YAW_JUMP = Math.toRadians(3);
  private static final double AZIMUTH_JUMP = Math.toRadians(20);

  /** An azimuth that disagrees for this long, s, is right, and the integrated one wrong. */
  private static final double AZIMUTH_PATIENCE = 2;

  /** Below this share of the typical speed, power says little of torque. */
  private static final double CREEPING = 0.05;

  /** Above this share of the typical torque the turbine produces, and below this pitch it may. */
  private static final double PRODUCING = 0.01;

  /** The air's density hardly changes in this time, s. */
  private static final double WEATHER_TIME = 3600;

  private static final double FINE_PITCH = Math.toRadians(30);

  private final PlantState state;
  private final FaultDetector[] detectors;
  private final double sampleTime;
  private final double azimuthZero;
  private final double typicalSpeed;
  private final double largestTorque;
  private final double powerPerTorque;
  private final int azimuthInput;
  private final int yawInput;
  private final int densityInput;
  private final double describedDensity;
  private final int torqueInput;
  private final int powerInput;
  private final int[] pitchInputs;
  private final boolean[] statedFine = new boolean[Turbine.BLADES];

  private final double[] pitch = new double[Turbine.BLADES];
  private final double[] lastPitch = new double[Turbine.BLADES];
  private double torque;
  private double lastTorque;
  private Reading torqueReading = Reading.MISSING;
  private Reading pitchReading = Reading.MISSING;
  private double pitchAge;
  private double densityAge;
  private double yawRate;
  private int yawSamples;
  private double azimuthDoubt;

  /** What a sample brought of a known input. */
  enum Reading {
    FRESH,
    /** A slow signal's repeat of its last update. */
    HELD,
    MISSING
  }

  InputConditioner(Setup setup, PlantState state, FaultDetector[] detectors) {
    this.state = state;
    this.detectors = detectors;
    Turbine turbine = setup.model().turbine();
    SensorLayout sensorLayout = setup.sensorLayout();
    sampleTime = setup.sampleTime();
    azimuthZero = turbine.rotor().azimuthBladeOneUp();
    typicalSpeed = setup.typical().speed();
    largestTorque = LARGEST_TORQUE * setup.typical().torque() / turbine.driveTrain().gearRatio();
    powerPerTorque = setup.powerPerTorque();
    azimuthInput = sensorLayout.input(KnownInput.AZIMUTH);
    yawInput = sensorLayout.input(KnownInput.YAW);
    densityInput = sensorLayout.input(KnownInput.AIR_DENSITY);
    describedDensity = turbine.environment().airDensity();
    torqueInput = sensorLayout.input(KnownInput.TORQUE);
    powerInput = sensorLayout.input(KnownInput.POWER);
    pitchInputs = KnownInput.PITCHES.stream().mapToInt(sensorLayout::input).toArray();
    double[] stated = new double[sensorLayout.sensors().size()];
    sensorLayout.toSi(new double[sensorLayout.sampled()], stated);
    for (int b = 0; b < pitchInputs.length; b++) {
      statedFine[b] =
          pitchInputs[b] >= sensorLayout.sampled() && stated[pitchInputs[b]] < FINE_PITCH;
    }
  }

  /** Reads pitch and torque, some seconds after the last sample; {@link #apply} hands them on. */
  void read(double[] sample, double elapsed, double speed) {
    System.arraycopy(pitch, 0, lastPitch, 0, pitch.length);
    lastTorque = torque;
    pitchAge = pitchReading == Reading.FRESH ? elapsed : pitchAge + elapsed;
    readPitch(sample);
    readDensity(sample, elapsed);
    boolean power = usable(powerInput, sample, largestTorque * powerPerTorque * typicalSpeed);
    int input = usable(torqueInput, sample, largestTorque) ? torqueInput : power ? powerInput : -1;
    torqueReading =
        input < 0 ? Reading.MISSING : detectors[input].isFresh() ? Reading.FRESH : Reading.HELD;
    if (torqueReading != Reading.FRESH) {
      return;
    }
    boolean turning = speed > CREEPING * typicalSpeed;
    torque =
        input == torqueInput
            ? sample[input]
            : turning ? sample[input] / (powerPerTorque * speed) : 0;
  }

  /** A weather mast reports seldom, so the last reading stands for a while without a flag. */
  private void readDensity(double[] sample, double elapsed) {
    if (densityInput < 0) {
      return;
    }
    densityAge += elapsed;
    double density = sample[densityInput];
    if ((!Double.isNaN(density) || densityAge > WEATHER_TIME)
        && detectors[densityInput].acceptsIf(density, KnownInput.isAirDensity(density))) {
      state.densityRatio = density / describedDensity;
      densityAge = 0;
    }
  }

  /** A blade without a fast reading of its own gets the mean of the best that there are. */
  private void readPitch(double[] sample) {
    double fastSum = 0;
    double updateSum = 0;
    int fast = 0;
    int updates = 0;
    boolean any = false;
    for (int b = 0; b < pitch.length; b++) {
      pitch[b] = Double.NaN;
      if (usablePitch(b, sample)) {
        any = true;
        FaultDetector detector = detectors[pitchInputs[b]];
        if (detector.hold() == 0) {
          pitch[b] = sample[pitchInputs[b]];
          fastSum += pitch[b];
          fast++;
        } else if (detector.isFresh()) {
          updateSum += sample[pitchInputs[b]];
          updates++;
        }
      }
    }
    double last = (lastPitch[0] + lastPitch[1] + lastPitch[2]) / pitch.length;
    double shared = fast > 0 ? fastSum / fast : updates > 0 ? updateSum / updates : last;
    for (int b = 0; b < pitch.length; b++) {
      pitch[b] = Double.isNaN(pitch[b]) ? shared : pitch[b];
    }
    pitchReading = fast + updates > 0 ? Reading.FRESH : any ? Reading.HELD : Reading.MISSING;
  }

  /**
   * Sets u, at the present azimuth, to where it was a share of the way from the last sample to
   * this.
   */
  void apply(double share) {
    for (int b = 0; b < pitch.length; b++) {
      state.u[PlantState.PITCH + b] = lastPitch[b] + share * (pitch[b] - lastPitch[b]);
    }
    state.angles().rotor.toNonRotating(state.u, PlantState.PITCH, 1);
    state.u[PlantState.TORQUE] = lastTorque + share * (torque - lastTorque);
  }

  /** Takes azimuth and yaw as they are read. Tells whether all that a start needs is there. */
  boolean start(double[] sample) {
    yawSamples = 0;
    azimuthDoubt = 0;
    followYaw(sample);
    if (usable(azimuthInput, sample, Double.MAX_VALUE)) {
      state.azimuth = Math.IEEEremainder(sample[azimuthInput] - azimuthZero, TURN);
      return pitchReading == Reading.FRESH && detectors[azimuthInput].isFresh();
    }
    return pitchReading == Reading.FRESH && azimuthInput < 0;
  }

  /** Draws the integrated azimuth and the filtered yaw towards their readings. */
  void followAngles(double[] sample, double speed) {
    followYaw(sample);
    state.azimuth = wrapped(state.azimuth);
    if (azimuthInput < 0 || !detectors[azimuthInput].isFresh()) {
      return;
    }
    double error = wrapped(sample[azimuthInput] - azimuthZero - state.azimuth);
    boolean turning = Math.abs(speed) > CREEPING * typicalSpeed;
    // An azimuth that stays put while the rotor turns by its coarsest count is frozen.
    double rest = FaultDetector.COARSEST_AZIMUTH / Math.abs(speed);
    double interval = detectors[azimuthInput].interval();
    double jump = AZIMUTH_JUMP + 0.1 * Math.abs(speed) * interval;
    if (detectors[azimuthInput].accepts(sample[azimuthInput], !turning, rest, error, jump, jump)) {
      azimuthDoubt = 0;
      state.azimuth += error * interval / (AZIMUTH_TIME + interval);
    } else if (detectors[azimuthInput].state() == SensorState.WILD) {
      azimuthDoubt += interval;
      if (azimuthDoubt > AZIMUTH_PATIENCE && Double.isFinite(error)) {
        state.azimuth += error;
        azimuthDoubt = 0;
      }
    }
  }

  Reading torqueReading() {
    return torqueReading;
  }

  Reading pitchReading() {
    return pitchReading;
  }

  double torque() {
    return torque;
  }

  double meanPitch() {
    return (pitch[0] + pitch[1] + pitch[2]) / pitch.length;
  }

  /** Follows a steady yaw rate without lag; at first it is the mean of the samples so far. */
  private void followYaw(double[] sample) {
    if (!usable(yawInput, sample, LARGEST_YAW)) {
      return;
    }
    double predicted = state.yaw + yawRate * sampleTime;
    double error = wrapped(sample[yawInput] - predicted);
    if (yawSamples == 0 || Math.abs(error) > YAW_JUMP) {
      yawSamples = 0;
      yawRate = 0;
    }
    double steady = sampleTime / (YAW_TIME + sampleTime);
    double share = Math.max(steady, 1.0 / ++yawSamples);
    state.yaw = predicted + share * error;
    if (share == steady) {
      yawSamples--;
      yawRate += steady * steady / 4 * error / sampleTime;
    }
  }

  private boolean usablePitch(int blade, double[] sample) {
    int input = pitchInputs[blade];
    if (input < 0) {
      return false;
    }
    // A stated fine pitch is that of production: a turbine that idles or starts has pitched out.
    if (statedFine[blade]
        && Double.isFinite(pitchAge)
        && torqueReading != Reading.MISSING
        && torque < PRODUCING * largestTorque / LARGEST_TORQUE) {
      return detectors[input].acceptsIf(Double.NaN, true);
    }
    // A dropped blade has followed the others, from which individual pitch may set it apart.
    double reach = (detectors[input].isGood() ? PITCH_JUMP : PITCH_SPREAD) + PITCH_RATE * pitchAge;
    reach += PITCH_RATE * detectors[input].hold();
    boolean near = Math.abs(sample[input] - lastPitch[blade]) <= reach;
    return detectors[input].acceptsIf(
        sample[input], near && Math.abs(sample[input]) <= LARGEST_PITCH);
  }

  private boolean usable(int input, double[] sample, double bound) {
    return input >= 0 && detectors[input].acceptsWithin(sample[input], bound);
  }

  private static double wrapped(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }
}
