package io.loadsight.loads.internal.consistency;

import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.internal.text.Digits;
import io.loadsight.internal.text.Words;
import io.loadsight.loads.Consistency.Cause;
import io.loadsight.loads.Consistency.Finding;
import io.loadsight.loads.SensorState;
import io.loadsight.loads.internal.model.DisturbanceState;
import io.loadsight.loads.internal.model.DisturbanceState.Target;
import io.loadsight.loads.internal.model.OperatingPoint;
import io.loadsight.loads.internal.model.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the filter itself shows of a disagreement: innovations that are too large, or have a mean or
 * a 1P harmonic; model-error states that have absorbed more than their priors allow; and a lost
 * track. These tell that something is wrong, and seldom what.
 */
final class FilterEvidence {
  /** A symptom counts once it has outweighed its absence by so many blocks. */
  private static final int PATIENCE = 3;

  /** A model error of this share of the typical load is no longer a matter of calibration. */
  private static final double GROSS_SHARE = 0.3;

  /** One standard deviation of a lasting innovation stands for this share of the typical loads. */
  private static final double INNOVATION_SHARE = 0.01;

  private static final Set<Target> MODEL_ERRORS =
      Set.of(Target.FLAP_LOAD, Target.EDGE_LOAD, Target.GENERATOR_TORQUE);

  /** The innovations' levels are in standard deviations, as are the states'. */
  private enum Symptom {
    SIZE(2, Residuals.GROSS, "has innovations %s times as large as expected"),
    MEAN(1, Residuals.GROSS, "has a mean innovation of %s standard deviations"),
    HARMONIC(1, Residuals.GROSS, "has a 1P innovation of %s standard deviations"),
    STATE(3, Residuals.GROSS, "is %s standard deviations from zero"),
    LOST(Double.POSITIVE_INFINITY, 0.5, "has lost track");

    final double small;
    final double gross;
    final String words;

    Symptom(double small, double gross, String words) {
      this.small = small;
      this.gross = gross;
      this.words = words;
    }
  }

  /** One symptom of one sensor or disturbance. */
  private static final class Monitor {
    final Symptom symptom;
    final int input;
    final String name;

    /** The share of the typical loads that a level of 1 stands for. */
    final double share;

    /** Whether it tells of loads that differ between the blades. */
    final boolean uneven;

    double level;
    int small;
    int gross;

    Monitor(Symptom symptom, int input, String name, double share, boolean uneven) {
      this.share = share;
      this.uneven = uneven;
      this.symptom = symptom;
      this.input = input;
      this.name = name;
    }

    void add(double found) {
      level = Double.isNaN(found) ? 0 : found;
      small = Math.max(0, Math.min(PATIENCE + 1, small + (level > symptom.small ? 1 : -1)));
      boolean large = symptom != Symptom.STATE || level * share > GROSS_SHARE;
      gross =
          Math.max(0, Math.min(PATIENCE + 1, gross + (large && level > symptom.gross ? 1 : -1)));
    }
  }

  private final Slots slots;
  private final int[] inputs;
  private final double[] floors;
  private final int[] firstStates;
  private final int[] stateCounts;
  private final double[] priors;
  private final Monitor[] monitors;

  /** By measurement and row, the innovation over its standard deviation. */
  private final double[][] normalised;

  private final double[] stateSquares;
  private final Harmonics fit = new Harmonics(1);
  private int lostRows;
  private int rows;

  FilterEvidence(Slots slots, int mostRows) {
    this.slots = slots;
    Setup setup = slots.setup;
    List<SensorLayout.Measurement> measurements = setup.sensorLayout().measurements();
    inputs = measurements.stream().mapToInt(SensorLayout.Measurement::input).toArray();
    // The modes that the model leaves out give a sound sensor this much, and accelerometers more.
    floors =
        measurements.stream()
            .map(each -> each.quantity().channelGroup())
            .mapToDouble(it -> (it.instrument().isAccelerometer() ? 0.02 : 0.004) * it.typical())
            .toArray();
    normalised = new double[inputs.length][mostRows];
    List<DisturbanceState> all = setup.disturbances();
    int[] errors =
        IntStream.range(0, all.size())
            .filter(d -> MODEL_ERRORS.contains(all.get(d).target()))
            .toArray();
    // At this pitch the weight's error has its share in both of a blade's axes.
    OperatingPoint at =
        new OperatingPoint(setup.typical().speed(), Math.PI / 4, DisturbanceState.USUAL_WIND);
    firstStates = Arrays.stream(errors).map(setup::start).toArray();
    stateCounts = Arrays.stream(errors).map(d -> all.get(d).cyclic() ? 2 : 1).toArray();
    priors =
        Arrays.stream(errors).mapToDouble(d -> all.get(d).deviation().applyAsDouble(at)).toArray();
    stateSquares = new double[errors.length];
    List<Monitor> made = new ArrayList<>();
    for (int input : inputs) {
      for (Symptom symptom : List.of(Symptom.SIZE, Symptom.MEAN, Symptom.HARMONIC)) {
        made.add(
            new Monitor(
                symptom,
                input,
                slots.sensor(input).channel(),
                INNOVATION_SHARE,
                slots.role(input).rotates()));
      }
    }
    for (int d = 0; d < errors.length; d++) {
      DisturbanceState state = all.get(errors[d]);
      boolean torque = state.target() == Target.GENERATOR_TORQUE;
      // A torque is an edgewise load, and so a small share of the typical flapwise one.
      double typical =
          torque
              ? slots.group(slots.of(KnownInput.TORQUE)).size() / Physics.EDGE_SHARE
              : setup.typical().tipLoad();
      String name = "the state " + Words.quote(state.name());
      made.add(new Monitor(Symptom.STATE, -1, name, priors[d] / typical, state.cyclic()));
    }
    made.add(new Monitor(Symptom.LOST, -1, "the filter", 0, false));
    monitors = made.toArray(Monitor[]::new);
  }

  /** Takes the estimator as it is at the end of one of the recorder's rows. */
  void add(int row, ConsistencyCheck.Subject estimator) {
    if (row == 0) {
      Arrays.fill(stateSquares, 0);
      lostRows = 0;
    }
    rows = row + 1;
    lostRows += estimator.hasDiverged() ? 1 : 0;
    for (int i = 0; i < inputs.length; i++) {
      // A sensor that was dropped does no harm; the tests of physics still see it.
      boolean used = estimator.sensorState(inputs[i]) == SensorState.GOOD;
      double expected = estimator.innovationDeviation(i);
      normalised[i][row] =
          used
              ? estimator.innovation(inputs[i])
                  / Math.sqrt(expected * expected + floors[i] * floors[i])
              : Double.NaN;
    }
    double[] x = estimator.plant().state.x;
    for (int d = 0; d < priors.length; d++) {
      for (int state = firstStates[d]; state < firstStates[d] + stateCounts[d]; state++) {
        stateSquares[d] += x[state] * x[state] / (priors[d] * priors[d] * stateCounts[d]);
      }
    }
  }

  /**
   * Judges the rows of a block.
   *
   * @param producing whether the rotor ran steadily, for which the priors are made
   */
  void sumUp(BlockRecorder recorder, boolean producing) {
    int monitor = 0;
    for (double[] each : normalised) {
      double sum = 0;
      double squares = 0;
      int n = 0;
      for (int row = 0; row < rows; row++) {
        if (!Double.isNaN(each[row])) {
          sum += each[row];
          squares += each[row] * each[row];
          n++;
        }
      }
      fit.set(0, sum / n, Double.NaN, Double.NaN);
      recorder.fitHarmonic(each, fit, 0);
      // Of white noise, the mean has the deviation 1 / √n, and each part of the harmonic √(2 / n).
      double chance = 2 / Math.sqrt(n);
      monitors[monitor++].add(producing ? Math.sqrt(squares / n) : 0);
      monitors[monitor++].add(producing ? Math.abs(fit.mean[0]) - chance : 0);
      monitors[monitor++].add(producing ? Math.hypot(fit.cos[0], fit.sin[0]) - 2 * chance : 0);
    }
    for (double squares : stateSquares) {
      monitors[monitor++].add(producing ? Math.sqrt(squares / rows) : 0);
    }
    monitors[monitor].add((double) lostRows / rows);
  }

  /** Tells whether some symptom is so strong that the estimate cannot be trusted. */
  boolean isGross() {
    boolean gross = false;
    for (Monitor monitor : monitors) {
      gross |= monitor.gross >= PATIENCE;
    }
    return gross;
  }

  /**
   * Returns the largest error that a lasting symptom stands for, as a share of the typical loads.
   *
   * @param uneven whether of loads that differ between the blades, or of those that all share
   */
  double share(boolean uneven) {
    double share = 0;
    for (Monitor monitor : monitors) {
      if (monitor.small >= PATIENCE && monitor.uneven == uneven) {
        share = Math.max(share, monitor.share * Math.max(monitor.level, monitor.symptom.small));
      }
    }
    return share;
  }

  /** Returns the strongest of the lasting symptoms, in words. */
  List<String> symptoms(int most) {
    return lasting().stream()
        .limit(most)
        .map(it -> it.name + " " + it.symptom.words.replace("%s", Digits.text(it.level, 2)))
        .toList();
  }

  /** Returns the sensors that have lasting symptoms. */
  List<Integer> inputs() {
    return lasting().stream().map(it -> it.input).filter(input -> input >= 0).distinct().toList();
  }

  /** Returns the finding for symptoms that no test of physics accounts for. */
  Finding finding() {
    String message =
        String.join("; ", symptoms(2))
            + ". The cause cannot be identified, and these sensors need not be the wrong ones. Check the"
            + " accelerometers' signs and axes, the sensors' noise and delays, the azimuth's zero,"
            + " and that the description is of this turbine and its foundation.";
    return new Finding(Cause.UNKNOWN, false, Wording.channels(slots, inputs()), message, List.of());
  }

  private List<Monitor> lasting() {
    return Arrays.stream(monitors)
        .filter(it -> Math.max(it.small, it.gross) >= PATIENCE)
        .sorted(Comparator.comparingDouble(it -> -it.level / it.symptom.gross))
        .toList();
  }
}
