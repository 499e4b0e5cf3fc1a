package io.loadsight.loads.internal.run;

import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.SensorState;
import io.loadsight.loads.internal.model.Setup;
import java.util.Optional;

/** Judges one sensor, sample by sample. */
final class FaultDetector {
  /** A run of repeats is a fault once chance would give it less than once in e^20 samples. */
  private static final double SURPRISE = 20;

  /** The longest that a sensor with outliers must behave before it is taken back, s. */
  private static final double PROBATION = 1;

  /** A signal that leaps this many usual changes to a new extreme has failed, not saturated. */
  private static final double JUMP = 10;

  private static final double MEMORY = 0.05;

  /** Speed, pitch and torque hardly move in this time, s, so a hold that short does no harm. */
  private static final double HARMLESS_HOLD = 0.11;

  /** No signal is logged more coarsely than this share of its typical size. */
  private static final double COARSEST_SHARE = 0.002;

  private static final double COARSEST_ANGLE = Math.toRadians(0.2);
  static final double COARSEST_AZIMUTH = Math.toRadians(4);

  private final HoldDetector holds;
  private final SensorLayout sensors;
  private final int input;
  private final double sampleTime;
  private SensorState state = SensorState.GOOD;

  private double last = Double.NaN;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;
  private double rail = Double.NaN;
  private double smallestChange = Double.POSITIVE_INFINITY;
  private double usualChange;
  private int repeats;
  private double updates;
  private double earlierRepeats;
  private boolean jumped;
  private double timeOutlying;
  private double timeSane;

  FaultDetector(Setup setup, int input) {
    sensors = setup.sensorLayout();
    this.input = input;
    sampleTime = setup.sampleTime();
    Optional<ChannelGroup> measured =
        sensors.measurements().stream()
            .filter(each -> each.input() == input)
            .map(each -> each.quantity().channelGroup())
            .findAny();
    boolean sluggish =
        measured
            .map(group -> group.instrument().isEncoder())
            .orElse(input != sensors.input(KnownInput.AZIMUTH));
    double harmless =
        input == sensors.input(KnownInput.AIR_DENSITY)
            ? Double.POSITIVE_INFINITY
            : sluggish ? HARMLESS_HOLD : 0;
    holds =
        new HoldDetector(
            Math.max(1.5 * sampleTime, harmless),
            measured
                .map(group -> COARSEST_SHARE * group.typical())
                .orElseGet(() -> coarsestInput(setup, input)));
  }

  /** Takes each sample's reading, before anything judges it. */
  void add(double value, double elapsed) {
    holds.add(value, elapsed);
  }

  /** Returns the time between the signal's updates, s; 0 unless it is held. */
  double hold() {
    return holds.hold();
  }

  /** Tells whether the reading is a measurement, and not a held signal's repeat of one. */
  boolean isFresh() {
    return holds.isFresh();
  }

  /** Returns the time that a fresh reading stands for, s. */
  double interval() {
    return hold() > 0 ? holds.sinceUpdate() : sampleTime;
  }

  SensorState state() {
    return state;
  }

  boolean isGood() {
    return state == SensorState.GOOD;
  }

  /** Judges a signal that may rest for ever, such as pitch. Tells whether it can be used. */
  boolean acceptsWithin(double value, double bound) {
    return acceptsIf(value, Math.abs(value) <= bound);
  }

  /** The same, with the caller's word on whether the value is plausible. */
  boolean acceptsIf(double value, boolean plausible) {
    if (Double.isNaN(value)) {
      state = SensorState.MISSING;
    } else if (!plausible) {
      state = SensorState.WILD;
    } else {
      state = sensors.saturates(input, value) ? SensorState.SATURATED : SensorState.GOOD;
    }
    return state == SensorState.GOOD;
  }

  /**
   * Judges a signal that the model predicts. Tells whether it can be used, which a held signal's
   * repeat cannot.
   *
   * @param mayRest whether one value, repeated, is natural just now
   * @param longestRest how long even a coarse sensor could repeat it, s
   * @param error the reading less the prediction
   * @param gate the error beyond which a sensor in use is dropped
   * @param sane the error within which a dropped one is trusted again
   */
  boolean accepts(
      double value, boolean mayRest, double longestRest, double error, double gate, double sane) {
    if (!isFresh() || !acceptsWithin(value, Double.MAX_VALUE)) {
      return false;
    }
    remember(value);
    if (!mayRest && (value == rail || isStuck(longestRest))) {
      boolean atEnd = (value == highest || value == lowest) && highest > lowest && !jumped;
      rail = atEnd ? value : rail;
      state = value == rail ? SensorState.SATURATED : SensorState.FROZEN;
    } else if (isOutlier(Math.abs(error), gate, sane)) {
      state = SensorState.WILD;
    }
    return state == SensorState.GOOD;
  }

  /** Forgets past outliers, as when the estimate itself starts afresh. */
  void reset() {
    timeOutlying = 0;
  }

  private void remember(double value) {
    double change = Math.abs(value - last);
    if (change != 0 && hold() > 0) {
      // The run that led to the hold's recognition was counted in samples, not updates.
      earlierRepeats += updates > 0 ? repeats : 0;
      updates += updates > 0 ? repeats + 1 : 1;
    }
    repeats = change == 0 ? repeats + 1 : 0;
    if (change > 0) {
      jumped = change > JUMP * usualChange;
      smallestChange = Math.min(smallestChange, change);
      usualChange += MEMORY * (change - usualChange);
    }
    last = value;
    highest = Math.max(highest, value);
    lowest = Math.min(lowest, value);
    rail = rail < highest && rail > lowest ? Double.NaN : rail;
  }

  private boolean isStuck(double longestRest) {
    if (repeats <= 1) {
      return false;
    }
    // A signal that usually moves by n of its smallest steps repeats about once in n samples. A
    // held one has too few updates to show its smallest step, so its own past repeats count too.
    double rarity = usualChange / (2 * smallestChange);
    if (hold() > 0) {
      rarity = Math.max(rarity, (updates + 2) / (earlierRepeats + 1));
    }
    return repeats * interval() > longestRest || repeats * Math.log(rarity) > SURPRISE;
  }

  private boolean isOutlier(double error, double gate, double sane) {
    if (error > (timeOutlying > 0 ? sane : gate)) {
      timeOutlying += interval();
      timeSane = 0;
    } else if (timeOutlying > 0) {
      timeSane += interval();
      timeOutlying = timeSane >= Math.min(PROBATION, timeOutlying) ? 0 : timeOutlying;
    }
    return timeOutlying > 0;
  }

  private static double coarsestInput(Setup setup, int input) {
    SensorLayout sensors = setup.sensorLayout();
    double torque = COARSEST_SHARE * setup.typical().torque() / setup.model().shaftTorque(1);
    if (input == sensors.input(KnownInput.TORQUE)) {
      return torque;
    }
    if (input == sensors.input(KnownInput.POWER)) {
      return torque * setup.powerPerTorque() * setup.typical().speed();
    }
    return input == sensors.input(KnownInput.AZIMUTH) ? COARSEST_AZIMUTH : COARSEST_ANGLE;
  }
}
