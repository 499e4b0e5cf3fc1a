package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.calibration.internal.asbuilt.Unknown.Kind;
import io.loadsight.calibration.internal.asbuilt.Unknown.Part;
import io.loadsight.internal.text.Digits;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Puts a fit's values, and what stays uncertain of them, into the turbine and its sensors. */
final class Corrections {
  private static final int DIGITS = 6;

  private final Selection data;
  private final List<Unknown> unknowns;
  private final Posterior.Verdict verdict;
  private final Trial trial;

  Corrections(Selection data, List<Unknown> unknowns, Posterior.Verdict verdict) {
    this.data = data;
    this.unknowns = unknowns;
    this.verdict = verdict;
    trial = new Trial(data.layout(), unknowns, verdict.values());
  }

  Turbine on(Turbine described) {
    Map<Parameter, Double> deviations = new EnumMap<>(Parameter.class);
    for (int i = 0; i < unknowns.size(); i++) {
      if (unknowns.get(i).kind() == Kind.FACTOR) {
        deviations.put(
            Objects.requireNonNull(unknowns.get(i).parameter()),
            Digits.rounded(Math.min(2, verdict.deviation(i)), 2));
      }
    }
    Map<Parameter, Double> factors = new EnumMap<>(trial.factors);
    factors.replaceAll((parameter, factor) -> Digits.rounded(factor, DIGITS));
    Turbine scaled = described.scaled(factors);
    if (Unknowns.isRough(described)) {
      deviations.putAll(described.details().deviations());
    }
    return scaled.withDetails(scaled.details().withDeviations(deviations));
  }

  /** Returns the stated sensors corrected, with a blade's own pitch only where it stands apart. */
  SensorSet sensors(Turbine turbine) {
    List<Sensor> stated = data.stated().sensors(turbine);
    List<Sensor> sensors = new ArrayList<>();
    for (int input = 0; input < data.layout().sensors().size(); input++) {
      String channel = data.layout().sensors().get(input).channel();
      boolean added = stated.stream().noneMatch(it -> it.channel().equals(channel));
      if (!data.isRecovered(channel)
          && !data.isSpurious(data.layout().sensors().get(input))
          && (!added || verdict.fitted().contains(Part.IMBALANCE))) {
        sensors.add(corrected(input));
      }
    }
    return data.stated().withSensors(sensors);
  }

  /** Returns a sensor with its stated corrections and the fit's in one. */
  private Sensor corrected(int input) {
    Sensor stated = trial.turned(input);
    double toSi = data.layout().channels().get(input).unit().factor();
    double gain = trial.gains[input];
    double offset = trial.offsets[input] / toSi;
    Sensor sensor =
        stated.constant().isPresent()
            ? stated.withConstant(
                Digits.rounded(gain * stated.constant().getAsDouble() + offset, DIGITS))
            : stated
                .withGain(gain == 1 ? stated.gain() : Digits.rounded(gain * stated.gain(), DIGITS))
                .withOffset(
                    gain == 1 && offset == 0
                        ? stated.offset()
                        : Digits.rounded(gain * stated.offset() + offset, DIGITS))
                .withDelay(delay(stated.delay(), trial.delays[input]))
                .withAngle(Digits.rounded(stated.angle(), DIGITS));
    return sensor.withUncertainty(
        uncertainty(input, toSi, false, stated.uncertainty()),
        uncertainty(input, toSi, true, stated.sharedUncertainty()));
  }

  /**
   * A delay within a tenth of a whole number of rows is taken as that, and needs no interpolation.
   */
  private double delay(double stated, double further) {
    double rows = (stated + further) / data.step();
    boolean whole =
        Math.abs(rows - Math.rint(rows)) * data.step() < Math.min(0.002, data.step() / 10);
    return further == 0
        ? stated
        : Digits.rounded((whole ? Math.rint(rows) : rows) * data.step(), DIGITS) + 0.0;
  }

  private Sensor.Uncertainty uncertainty(
      int input, double toSi, boolean shared, Sensor.Uncertainty stated) {
    return new Sensor.Uncertainty(
        deviation(input, Kind.GAIN, shared, 1).orElse(stated.gain()),
        deviation(input, Kind.OFFSET, shared, toSi).orElse(stated.offset()),
        deviation(input, Kind.ANGLE, shared, Math.toRadians(1)).orElse(stated.angle()),
        deviation(input, Kind.DELAY, shared, 1).orElse(stated.delay()));
  }

  /**
   * Splits an unknown's error into that of its group's mean and the rest. The group is the same
   * sensor on the other blades, or all the sensors that one unknown acts on.
   */
  private OptionalDouble deviation(int input, Kind kind, boolean shared, double toSi) {
    for (int i = 0; i < unknowns.size(); i++) {
      Unknown unknown = unknowns.get(i);
      if (unknown.part() == Part.SENSORS
          && unknown.kind() == kind
          && unknown.members().contains(input)) {
        int[] group =
            IntStream.range(0, unknowns.size())
                .filter(j -> unknowns.get(j).floor().group().equals(unknown.floor().group()))
                .toArray();
        boolean alone = group.length == 1 && unknown.members().size() == 1;
        SimpleMatrix mean = new SimpleMatrix(unknowns.size(), 1);
        Arrays.stream(group).forEach(j -> mean.set(j, alone ? 0 : 1.0 / group.length));
        SimpleMatrix weights = shared ? mean : mean.negative();
        weights.set(i, weights.get(i) + (shared ? 0 : 1));
        double variance = Math.max(0, weights.dot(verdict.errors().mult(weights)));
        return OptionalDouble.of(Digits.rounded(Math.sqrt(variance) / toSi, 2));
      }
    }
    return OptionalDouble.empty();
  }
}
