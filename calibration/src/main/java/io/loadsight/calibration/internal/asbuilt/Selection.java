package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.channels.Catalogue;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.Typical;
import io.loadsight.internal.innovations.Predictor;
import io.loadsight.internal.records.PacedReader;
import io.loadsight.internal.records.SampleRate;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.signals.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A spread of stretches from any number of records, in bounded memory: mostly production, and some
 * starts, stops and idling. Of two stretches that are alike in operation, one gives way.
 */
public final class Selection {
  /** A fit needs this much production, s. */
  private static final double LEAST_PRODUCTION = 120;

  /** So much idling, s, holds some twenty periods of a blade's first mode. */
  private static final double LEAST_IDLING = 30;

  /** The model has no modes that faster rows would show, and slower ones show none, Hz. */
  private static final double HIGHEST_RATE = 70;

  private static final double LOWEST_RATE = 1.9;

  // As shares of the rated speed: the least in production, and the least that is no standstill.
  private static final double PRODUCING = 0.3;
  private static final double TURNING = 0.02;

  /** The least share of the typical torque in production. */
  private static final double LOADED = 0.01;

  private static final double FEATHERING = Math.toRadians(40);

  private final Turbine turbine;
  private final int most;
  private final List<Candidate> production = new ArrayList<>();
  private final List<Candidate> others = new ArrayList<>();
  private final boolean densityListed;
  private final SensorSet stated;
  private final double step;
  private SensorSet sensors;
  private SensorLayout layout;
  private double secondsRead;
  private String lastRead = "";

  /** A stretch, and its place among the ways in which a turbine runs. */
  private record Candidate(Stretch stretch, List<Predictor.Operation> operation, double[] place) {
    double distance(Candidate other) {
      return IntStream.range(0, place.length)
          .mapToDouble(i -> Math.abs(place[i] - other.place[i]))
          .sum();
    }
  }

  /**
   * Takes the sensors and the sample rate from a record, and reads no rows yet.
   *
   * @param seconds about how much to keep
   */
  public Selection(Turbine turbine, SensorSet given, PacedReader first, double seconds) {
    this.turbine = turbine;
    most = (int) Math.max(1, Math.round(seconds / StretchReader.LENGTH));
    step = stepOf(first);
    densityListed = given.stated().stream().anyMatch(Selection::isDensity);
    SensorSet found = given.in(first, turbine);
    String density = KnownInput.AIR_DENSITY.channel();
    List<Sensor> listed = new ArrayList<>(found.sensors(turbine));
    if (first.indexOf(density) >= 0
        && found.installed(turbine).stream().noneMatch(Selection::isDensity)) {
      listed.add(Sensor.of(density));
    }
    stated = found.withSensors(listed);
    sensors = stated.withSensors(withEachPitch(stated.sensors(turbine)));
    layout = layoutOf(sensors);
  }

  /** Reads a record to its end. */
  public void add(String name, PacedReader record) {
    if (Math.abs(stepOf(record) / step - 1) > 1e-3) {
      throw new InputException(
          record.source() + ": its sample rate is not the first record's; fit the two apart");
    }
    secondsRead += StretchReader.read(name, record, layout, step, this::offer);
    lastRead = name;
  }

  /** A record's name, and two of its times in seconds. */
  public record Spell(String source, double from, double to) {}

  /** Returns a spell of production; if a mistake hides that, the whole of a record. */
  public Spell bestSpell() {
    if (production.isEmpty()) {
      return new Spell(lastRead, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Stretch best = liveliest();
    return new Spell(best.source(), best.start(), best.start() + best.seconds());
  }

  /** Refuses records with too little production, and else takes the noise from them. */
  void finish() {
    double seconds = Stretch.seconds(producing());
    if (seconds < LEAST_PRODUCTION) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "too little data: a fit needs %.0f s of production, in unbroken stretches of a minute"
                  + " or more, and these records have %.0f s of it in %.0f s; for idling alone there"
                  + " is `calibrate idling`",
              LEAST_PRODUCTION,
              seconds,
              secondsRead));
    }
    thin(production, most - others.size());
  }

  /** Returns the sensors as they were stated, found in the first record. */
  SensorSet stated() {
    return stated;
  }

  /** Tells whether a sensor is an air density that was only found, and reads no possible air. */
  boolean isSpurious(Sensor sensor) {
    return isDensity(sensor) && !densityListed && AirDensity.of(this).isEmpty();
  }

  /** Returns the sensors that the stretches were read with. */
  SensorSet sensors() {
    return sensors;
  }

  /** Changes what is stated of the sensors, other than their corrections. */
  void restate(List<Sensor> changed) {
    sensors = sensors.withSensors(changed);
    layout = layoutOf(sensors);
  }

  SensorLayout layout() {
    return layout;
  }

  double step() {
    return step;
  }

  double secondsRead() {
    return secondsRead;
  }

  /** Tells whether a channel was not logged, but recovered from the blades' gauges. */
  boolean isRecovered(String channel) {
    return layout.sensors().stream()
        .anyMatch(it -> it.recovered() && Aliases.same(it.channel(), channel));
  }

  /** Tells whether a sensor was logged more slowly than the rows, and is interpolated or held. */
  boolean isSlow(int input) {
    double[] column = producing().get(0).columns()[input];
    long repeats =
        IntStream.range(1, column.length).filter(k -> column[k] == column[k - 1]).count();
    return layout.sensors().get(input).rowsPerSample() > 1 || repeats > 0.45 * column.length;
  }

  List<Stretch> stretches() {
    return kept().map(Candidate::stretch).toList();
  }

  List<Stretch> producing() {
    return production.stream().map(Candidate::stretch).toList();
  }

  /** Returns the stretch of production that is longest and has the highest pitch. */
  Stretch liveliest() {
    return Collections.max(
            production,
            Comparator.<Candidate>comparingInt(it -> it.stretch.rows())
                .thenComparingDouble(it -> it.place[1]))
        .stretch;
  }

  private boolean[] idleRows(Stretch stretch) {
    double[] speeds = speeds(stretch);
    boolean[] idle = new boolean[speeds.length];
    for (int k = 0; k < idle.length; k++) {
      idle[k] = Math.abs(speeds[k]) < PRODUCING * Typical.ratedSpeed(turbine);
    }
    return idle;
  }

  /** Returns the longest spell of idling, if it can show the blades' natural frequencies. */
  Optional<Stretch> idling() {
    return others.stream()
        .map(Candidate::stretch)
        .map(stretch -> longestSpell(stretch, idleRows(stretch)))
        .filter(spell -> spell.seconds() >= Innovations.SETTLING + LEAST_IDLING)
        .max(Comparator.comparingInt(Stretch::rows));
  }

  /** Returns the rotor's mean speed in a stretch, rad/s. */
  double meanSpeed(Stretch stretch) {
    return operation(stretch).stream().mapToDouble(Predictor.Operation::speed).average().orElse(0);
  }

  /** Returns the logged azimuth at which blade 1 points up, rad. */
  double azimuthZero() {
    return turbine.rotor().azimuthBladeOneUp();
  }

  boolean isAzimuthZero(Unknown unknown) {
    return unknown.kind() == Unknown.Kind.OFFSET
        && unknown.members().contains(layout.input(KnownInput.AZIMUTH));
  }

  /** Tells whether a sensor turns with the rotor. */
  boolean isOnRotor(int input) {
    return layout.measurements().stream()
        .anyMatch(
            it -> it.input() == input && it.quantity().channelGroup().instrument().seesAsymmetry());
  }

  /** Returns the speeds and pitch angles that the stretches pass through. */
  List<Predictor.Operation> operation() {
    return kept().flatMap(it -> it.operation.stream()).toList();
  }

  private Stream<Candidate> kept() {
    return Stream.concat(production.stream(), others.stream());
  }

  private void offer(Stretch stretch) {
    Stretch spell = longestSpell(stretch, producingRows(stretch));
    if (spell.rows() == stretch.rows()) {
      offer(stretch, production, most);
    } else if (layout.sensors().get(layout.input(KnownInput.PITCH1)).constant().isEmpty()
        && meanSpeed(stretch) > TURNING * Typical.ratedSpeed(turbine)
        && spell.seconds() < LEAST_PRODUCTION) {
      offer(stretch, others, most / 3);
    } else if (spell.seconds() >= StretchReader.SHORTEST) {
      // A pitch that is stated as a constant holds only in production.
      offer(spell, production, most);
    }
  }

  private void offer(Stretch stretch, List<Candidate> kept, int places) {
    List<Predictor.Operation> operation = operation(stretch);
    if (operation.size() >= stretch.seconds() / 2) {
      double rated = Typical.ratedSpeed(turbine);
      DoubleSummaryStatistics pitch =
          operation.stream().mapToDouble(it -> it.pitch() / FEATHERING).summaryStatistics();
      double[] place = {
        meanSpeed(stretch) / rated, pitch.getAverage(), pitch.getMax() - pitch.getMin()
      };
      kept.add(new Candidate(stretch, operation, place));
      thin(kept, places);
    }
  }

  private boolean[] producingRows(Stretch stretch) {
    double[] speeds = speeds(stretch);
    double[] pitches = stretch.columns()[layout.input(KnownInput.PITCH1)];
    int torque = layout.input(KnownInput.TORQUE);
    int load = torque >= 0 ? torque : layout.input(KnownInput.POWER);
    Typical typical = Typical.of(turbine);
    double least =
        LOADED
            * typical.torque()
            * (torque >= 0 ? 1 / turbine.driveTrain().gearRatio() : typical.speed());
    double slowest = PRODUCING * Typical.ratedSpeed(turbine);
    boolean[] producing = new boolean[speeds.length];
    for (int k = 0; k < speeds.length; k++) {
      producing[k] =
          !(Math.abs(speeds[k]) < slowest
              || pitches[k] > FEATHERING
              || (load >= 0 && stretch.columns()[load][k] < least));
    }
    return producing;
  }

  /** Returns the longest part of a stretch whose rows are all marked. */
  private Stretch longestSpell(Stretch stretch, boolean[] marked) {
    int[] longest = {0, 0};
    int first = 0;
    int stray = 0;
    for (int k = 0; k < marked.length; k++) {
      // A spike does not end a spell.
      stray = marked[k] ? 0 : stray + 1;
      first = stray * step > 1 || stray > k ? k + 1 : first;
      longest = k + 1 - first > longest[1] - longest[0] ? new int[] {first, k + 1} : longest;
    }
    return stretch.part(longest[0], longest[1]);
  }

  private double[] speeds(Stretch stretch) {
    SensorLayout.Measurement encoder =
        layout.measurements().stream()
            .filter(it -> it.quantity().channelGroup().instrument().isEncoder())
            .findFirst()
            .orElseThrow();
    boolean geared = encoder.quantity().channelGroup().instrument() == Instrument.GENERATOR_ENCODER;
    double ratio = geared ? turbine.driveTrain().gearRatio() : 1;
    return Arrays.stream(stretch.columns()[encoder.input()]).map(it -> it / ratio).toArray();
  }

  /** Returns the operating point in each second that has one. */
  List<Predictor.Operation> operation(Stretch stretch) {
    double[] speeds = speeds(stretch);
    double[] pitches = stretch.columns()[layout.input(KnownInput.PITCH1)];
    return IntStream.iterate(0, k -> k < speeds.length, k -> k + (int) Math.round(1 / step))
        .filter(k -> !Double.isNaN(speeds[k] + pitches[k]))
        .mapToObj(k -> new Predictor.Operation(speeds[k], pitches[k]))
        .toList();
  }

  /** Drops the stretches that have the nearest neighbours; of a pair, the more crowded. */
  private static void thin(List<Candidate> kept, int most) {
    while (kept.size() > most) {
      int dropped =
          IntStream.range(0, kept.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> isolation(kept.get(i), kept)))
              .orElseThrow();
      kept.remove(dropped);
    }
  }

  private static double isolation(Candidate one, List<Candidate> all) {
    double[] distances = all.stream().mapToDouble(one::distance).sorted().toArray();
    double nearest = distances.length > 1 ? distances[1] : 0;
    return (nearest + 0.01 * Arrays.stream(distances).sum()) * one.stretch.seconds();
  }

  private static boolean isDensity(Sensor sensor) {
    return Aliases.same(sensor.channel(), KnownInput.AIR_DENSITY.channel());
  }

  private static double stepOf(PacedReader record) {
    double rate = rateOf(record);
    return Math.ceil(rate / HIGHEST_RATE) / rate;
  }

  /** Returns a record's sample rate in Hz, or refuses one that no fit can use. */
  static double rateOf(PacedReader record) {
    record.requireTime();
    if (Double.isNaN(record.step())) {
      throw new InputException(record.source() + ": too little data: it has fewer than two rows");
    }
    double rate = SampleRate.of(record.step());
    if (rate < LOWEST_RATE) {
      throw new InputException(
          record.source() + ": a fit needs 2 samples a second or more, and this has " + rate);
    }
    return rate;
  }

  /** Gives each blade a pitch of its own, so that one can be found to stand apart. */
  private static List<Sensor> withEachPitch(List<Sensor> sensors) {
    List<Sensor> all = new ArrayList<>(sensors);
    Optional<Sensor> logged =
        sensors.stream()
            .filter(
                it ->
                    KnownInput.named(it.channel()).filter(KnownInput.PITCHES::contains).isPresent())
            .findFirst();
    for (KnownInput pitch : KnownInput.PITCHES) {
      if (sensors.stream().noneMatch(it -> Aliases.same(it.channel(), pitch.channel()))) {
        logged.ifPresent(it -> all.add(it.withChannel(pitch.channel())));
      }
    }
    return all;
  }

  private SensorLayout layoutOf(SensorSet set) {
    List<Sensor> listed = set.sensors(turbine);
    return new SensorLayout(listed, Catalogue.of(turbine, listed, set.sections()));
  }
}
