package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.calibration.FittedValue;
import io.loadsight.calibration.FittedValue.Finding;
import io.loadsight.calibration.internal.asbuilt.Unknown.Part;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.loads.SensorSet;
import io.loadsight.loads.Tuning;
import io.loadsight.models.Turbine;
import io.loadsight.signals.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One fit, from the chosen stretches to the turbine as built and its sensors as installed. */
public final class AsBuilt {
  /** Half of a 95 % interval, in standard deviations. */
  private static final double COVERAGE = 1.96;

  /**
   * An imbalance's size is known to this share: the model's blades share one wake, and real ones do
   * not.
   */
  private static final double IMBALANCE_ERROR = 0.2;

  /** A value this many prior deviations from the stated one points to a mistake of another kind. */
  private static final double IMPLAUSIBLE = 4;

  /** The estimator should not refuse more than this share of the readings after a fit. */
  private static final double MOST_DROPPED = 0.02;

  final Turbine described;
  final Selection data;
  final List<Noise> noise;
  final Residuals before;
  final Residuals after;
  private final Mending mending;
  private final Optional<AirDensity> air;
  private final List<Unknown> unknowns;
  private final Posterior.Verdict verdict;
  private final Turbine turbine;
  private final SensorSet sensors;
  private final boolean converged;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Fits the unknowns whose names are wanted, and takes the others as they are stated.
   *
   * @param notices what was said of the records as they were read
   */
  public AsBuilt(
      Turbine stated,
      Selection data,
      Predicate<String> wanted,
      Mending mending,
      List<String> notices,
      Consumer<String> progress) {

    this.data = data;
    this.mending = mending;
    data.finish();
    air = AirDensity.of(data);
    described = air.map(it -> it.on(stated)).orElse(stated);
    noise = Noise.settle(data);
    List<Unknown> possible = Unknowns.of(described, data);
    unknowns = possible.stream().filter(it -> wanted.test(it.name())).toList();
    if (unknowns.isEmpty()) {
      throw new InputException(
          "nothing is left to fit; these sensors allow: "
              + possible.stream().map(Unknown::name).collect(Collectors.joining(", ")));
    }
    GaussNewton search = new GaussNewton(described, data, unknowns, progress);
    before = Residuals.of(search.innovations(data.stretches(), new double[unknowns.size()]));
    verdict = search.solve().verdict();
    after = Residuals.of(search.innovations(data.stretches(), verdict.values()));
    Corrections corrections = new Corrections(data, unknowns, verdict);
    turbine = corrections.on(described);
    sensors = corrections.sensors(described);
    warnings.addAll(notices);
    warnings.addAll(mending.doubts());
    converged = search.hasConverged();
    doubt();
  }

  /** Returns the turbine as built. */
  public Turbine turbine() {
    return turbine;
  }

  /** Returns the sensors as installed. */
  public SensorSet sensors() {
    return sensors;
  }

  /** Returns each unknown's value. */
  public List<FittedValue> values() {
    return IntStream.range(0, unknowns.size()).mapToObj(this::value).toList();
  }

  /** Returns the doubts about the records and the fit. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Tells whether the fit has converged, and the estimator then accepts nearly every reading. */
  public boolean isSound() {
    return converged && after.dropped() <= MOST_DROPPED;
  }

  /** Returns what was found, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    mending.sentences().forEach(sentence -> notes.add("Mended first: " + sentence));
    air.map(AirDensity::note).ifPresent(notes::add);
    if (isConfirmed(Part.TURBINE)) {
      notes.add("The records contradict nothing in the turbine's description, so its values stay.");
    }
    if (isConfirmed(Part.SENSORS)) {
      notes.add(
          "The records contradict nothing "
              + (mending.sentences().isEmpty() ? "" : "else ")
              + "that is stated of the sensors, so their corrections stay.");
    }
    if (verdict.fitted().contains(Part.IMBALANCE)) {
      notes.add(
          "The blades differ in pitch or mass, and excite the nacelle. That is a load, so it was not"
              + " calibrated away: `health` names the blade and the correction.");
    }
    if (Unknowns.isRough(described)) {
      notes.add(
          "The description is a rough one, whose shapes no factor mends. So it keeps its stated"
              + " deviations, and the estimator goes on trusting it little.");
    }
    if (data.layout().has(Instrument::seesAsymmetry) && !Unknowns.showsImbalance(data.layout())) {
      notes.add(
          "No sensor shows the nacelle's motion, so the blades were taken as alike, and a real imbalance"
              + " would pass for an error of their sensors. A nacelle accelerometer would tell.");
    }
    return notes;
  }

  private boolean isConfirmed(Part part) {
    return !verdict.fitted().contains(part) && unknowns.stream().anyMatch(it -> it.part() == part);
  }

  private FittedValue value(int i) {
    Unknown unknown = unknowns.get(i);
    double value = verdict.values()[i];
    double ofSize = unknown.part() == Part.IMBALANCE ? IMBALANCE_ERROR * value : 0;
    double half = COVERAGE * Math.hypot(verdict.deviation(i), ofSize);
    DoubleUnaryOperator shown =
        si -> (unknown.kind().isLogarithm() ? Math.expm1(si) : si) / unknown.unit().factor();
    Finding finding =
        verdict.isHeld(i)
            ? Finding.NOT_IDENTIFIABLE
            : verdict.fitted().contains(unknown.part()) ? Finding.FITTED : Finding.CONFIRMED;
    return new FittedValue(
        unknown.name(),
        unknown.unit(),
        shown.applyAsDouble(value),
        shown.applyAsDouble(value - half),
        shown.applyAsDouble(value + half),
        verdict.priors()[i] / unknown.unit().factor(),
        finding,
        verdict.isPartlyHeld(i) ? unknown.remedy() : "");
  }

  private void doubt() {
    if (!converged) {
      warnings.add(
          "the fit has not converged, so its intervals are too narrow; fit again from its files");
    }
    if (data.layout().has(kind -> kind == Instrument.BLADE_ACCELEROMETER)
        && data.sensors().tuning().flapModes() <= Tuning.DEFAULT.flapModes()) {
      warnings.add(
          "a real blade's accelerometers feel modes that this model leaves out, which makes the"
              + " intervals too narrow; for measured records, state flap_modes: 3 and edge_modes: 2"
              + " in the sensors file's design block");
    }
    if (air.isEmpty() && data.layout().input(KnownInput.AIR_DENSITY) >= 0) {
      warnings.add(
          "AirDens is missing or impossible in most rows, so the air's density stays as described");
    }
    List<String> far =
        IntStream.range(0, unknowns.size())
            .filter(
                i ->
                    unknowns.get(i).part() != Part.IMBALANCE
                        && !data.isAzimuthZero(unknowns.get(i)))
            .filter(i -> Math.abs(verdict.values()[i]) > IMPLAUSIBLE * verdict.priors()[i])
            .mapToObj(i -> unknowns.get(i).name())
            .toList();
    if (!far.isEmpty()) {
      warnings.add(
          "far beyond the prior: "
              + String.join(", ", far)
              + "; check units, signs and the description");
    }
    if (after.dropped() > MOST_DROPPED) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "even after the fit the estimator refuses %.0f %% of the readings; a sensor is faulty, or the description is another turbine's",
              100 * after.dropped()));
    }
  }
}
