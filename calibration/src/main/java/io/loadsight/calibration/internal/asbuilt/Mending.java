package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.records.ForwardingReader;
import io.loadsight.internal.records.PacedReader;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.loads.Consistency;
import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.Method;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The sensors with the discrete mistakes mended that the estimator can name: signs, units, blade
 * order, exchanged axes and gross zeros. No small step leads from those to the truth.
 *
 * @param sentences each mistake that was mended
 * @param doubts the disagreements that remain
 */
public record Mending(SensorSet sensors, List<String> sentences, List<String> doubts) {
  /** A recovered azimuth changes with each mend, and may then show another mistake. */
  private static final int MOST_ROUNDS = 3;

  private static final Set<Consistency.Cause> BEYOND_A_FIT =
      Set.of(Consistency.Cause.UNCALIBRATED, Consistency.Cause.GEAR_RATIO);

  /**
   * Checks a spell of one record.
   *
   * @param opener prepares it for a set of sensors
   * @throws InputException if a sensor or the gear ratio is wrong in a way that has no mend
   */
  public static Mending of(
      Turbine turbine,
      SensorSet given,
      Selection.Spell spell,
      Function<SensorSet, RecordReader> opener) {
    SensorSet sensors = given;
    List<String> sentences = new ArrayList<>();
    for (int round = 0; ; round++) {
      try (RecordReader record = opener.apply(sensors)) {
        PacedReader paced = new PacedReader(record);
        double rate = Selection.rateOf(paced);
        SensorSet found = sensors.in(paced, turbine);
        Consistency check = design(turbine, found, rate).check(during(spell, paced));
        List<Consistency.Finding> findings =
            check.findings().stream()
                .filter(it -> it.cause() != Consistency.Cause.SMALL_ERRORS)
                .toList();
        for (Consistency.Finding finding : findings) {
          if (finding.certain() && BEYOND_A_FIT.contains(finding.cause())) {
            throw new InputException(
                record.source() + ": mend this before a fit: " + finding.message());
          }
        }
        List<String> messages = findings.stream().map(Mending::sentence).toList();
        List<Sensor> mended = logged(check.mended());
        boolean same = Set.copyOf(mended).equals(Set.copyOf(logged(found.sensors(turbine))));
        if (findings.isEmpty() || same || round == MOST_ROUNDS) {
          return new Mending(
              sensors, sentences, messages.stream().map(it -> "before the fit: " + it).toList());
        }
        sentences.addAll(messages);
        sensors = found.withSensors(mended);
      }
    }
  }

  /** The quasi-static method checks the same physics without any gains, but needs a torque. */
  private static EstimatorDesign design(Turbine turbine, SensorSet sensors, double rate) {
    boolean knowsTorque =
        sensors.sensors(turbine).stream()
            .flatMap(it -> KnownInput.named(it.channel()).stream())
            .anyMatch(it -> it == KnownInput.TORQUE || it == KnownInput.POWER);
    return EstimatorDesign.of(turbine, sensors, rate)
        .method(knowsTorque ? Method.QUASI_STATIC : Method.KALMAN)
        .outputs("Status")
        .build();
  }

  private static RecordReader during(Selection.Spell spell, RecordReader record) {
    return new ForwardingReader(record) {
      @Override
      public boolean next() {
        boolean more = super.next();
        while (more && time() < spell.from()) {
          more = super.next();
        }
        return more && time() <= spell.to();
      }
    };
  }

  /** Returns the finding without its advice to edit the sensors file, which the fit writes. */
  private static String sentence(Consistency.Finding finding) {
    return finding.message().replaceFirst(" The correction.*:$", "");
  }

  private static List<Sensor> logged(List<Sensor> sensors) {
    return sensors.stream().filter(it -> !it.recovered()).toList();
  }
}
