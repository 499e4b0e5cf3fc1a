package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.innovations.Predictor;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import io.loadsight.signals.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Seeks the likeliest unknowns. A Jacobian costs one filter for each unknown, so the first steps,
 * which only need a direction, take a small part of the data.
 */
final class GaussNewton {
  /** The first steps take this much of one stretch, s, or less of a short record. */
  private static final double FIRST_SECONDS = 90;

  private static final int MOST_FIRST_STEPS = 12;
  private static final int MOST_FULL_STEPS = 4;

  /** All steps together may cost as much as this many runs of one filter over the records. */
  private static final double MOST_RUNS = 150;

  // As shares of an unknown's reach: the stride of a finite difference, the longest step, and the
  // steps that end the first and the full ones.
  private static final double STRIDE = 0.005;
  private static final double LONGEST_STEP = 2;
  private static final double NEAR = 0.2;
  private static final double CONVERGED = 0.6;

  /** The full steps go on, if there is time, until no unknown moves by this many deviations. */
  private static final double SETTLED = 0.7;

  /** The span of the secant that gives a delay's curvature, s. */
  private static final double SECANT = 0.003;

  /** The standard deviation of a stiffness that a scan has found, besides its floor. */
  private static final double SCAN_ERROR = 0.01;

  private static final int FEWEST_ROWS = 600;

  /** Gains hold a factor near their own value, so they are designed again once it moves so far. */
  private static final double REDESIGN = 0.02;

  private final Turbine turbine;
  private final Selection data;
  private final List<Unknown> unknowns;
  private final Consumer<String> progress;
  private final Map<Parameter, Double> designedFactors = new EnumMap<>(Parameter.class);
  private final int[] delays;
  private Predictor predictor;
  private double[] values;
  private double secondsLeft;
  private int steps;
  private boolean converged;

  GaussNewton(Turbine turbine, Selection data, List<Unknown> unknowns, Consumer<String> progress) {
    this.turbine = turbine;
    this.data = data;
    this.unknowns = new ArrayList<>(unknowns);
    this.progress = progress;
    values = new double[unknowns.size()];
    delays =
        IntStream.range(0, values.length)
            .filter(i -> unknowns.get(i).kind() == Unknown.Kind.DELAY)
            .toArray();
    secondsLeft = MOST_RUNS * data.secondsRead();
    predictor = design();
  }

  /** Returns each stretch's innovations at some values, without derivatives. */
  List<Innovations> innovations(List<Stretch> stretches, double[] at) {
    secondsLeft -= Stretch.seconds(stretches);
    List<Trial> nominal = List.of(trial(at));
    Predictor alone = predictor(nominal);
    return stretches.parallelStream()
        .map(stretch -> Innovations.of(stretch, data.layout(), alone, nominal, new double[0]))
        .toList();
  }

  /** Iterates from the stated values, and returns the last step's posterior. */
  Posterior solve() {
    double all = Stretch.seconds(data.stretches());
    Stretch head = data.liveliest().head(Math.min(FIRST_SECONDS, all / 2.5));
    TimingSearch timing =
        new TimingSearch(data, unknowns, head, at -> innovations(List.of(head), at).get(0));
    values = timing.byGravity(values);
    // Slow samples leave too few in a short stretch.
    if (head.rows() >= FEWEST_ROWS) {
      progress.accept("Seeking the delays and the azimuth's zero");
      values = timing.scan(values, true);
      approach(List.of(head), all);
      double[] before = values;
      values = timing.scan(before, false);
      if (!Arrays.equals(values, before)) {
        approach(List.of(head), all);
      }
    }
    int flap = unknowns.stream().map(Unknown::parameter).toList().indexOf(Parameter.FLAP_STIFFNESS);
    OptionalDouble byIdling =
        data.idling()
            .filter(unused -> flap >= 0)
            .map(idling -> flapStiffnessIn(idling, flap))
            .orElse(OptionalDouble.empty());
    for (int full = 1; ; full++) {
      Evidence evidence = evidence(data.stretches());
      if (byIdling.isPresent()) {
        evidence = evidence.withMeasured(flap, values[flap] - byIdling.getAsDouble(), SCAN_ERROR);
      }
      SimpleMatrix curvature = delayCurvature(evidence);
      Posterior posterior = new Posterior(unknowns, evidence, curvature, values, isSymmetric());
      boolean settled = posterior.distance(values) < SETTLED;
      converged = move(posterior) < CONVERGED;
      if ((converged && settled) || full == MOST_FULL_STEPS || !affords(all)) {
        return posterior;
      }
    }
  }

  boolean hasConverged() {
    return converged;
  }

  Trial trial(double[] at) {
    return new Trial(data.layout(), unknowns, at);
  }

  /** Accelerometers feel each blade's own stall and vibration, which the model misses unevenly. */
  private boolean isSymmetric() {
    return !data.layout().has(kind -> kind == Instrument.BLADE_ACCELEROMETER);
  }

  private boolean affords(double seconds) {
    return seconds * runsPerStep() <= secondsLeft;
  }

  /** Steps towards the posterior mean, and returns the whole way's length in reaches. */
  private double move(Posterior posterior) {
    double[] mean = posterior.mean();
    double length =
        IntStream.range(0, mean.length)
            .mapToDouble(i -> Math.abs(mean[i] - values[i]) / unknowns.get(i).reach())
            .max()
            .orElse(0);
    double share = Math.min(1, LONGEST_STEP / length);
    Arrays.setAll(values, i -> values[i] + share * (mean[i] - values[i]));
    return length;
  }

  /** Steps on little data until a step is short, and spares the time for one on all. */
  private void approach(List<Stretch> heads, double all) {
    SimpleMatrix none = new SimpleMatrix(values.length, values.length);
    double length = Double.POSITIVE_INFINITY;
    // The first step may be short only because everything else is still wrong.
    while ((length > NEAR || steps < 2)
        && steps < MOST_FIRST_STEPS
        && affords(Stretch.seconds(heads) + all)) {
      length = move(new Posterior(unknowns, evidence(heads), none, values, isSymmetric()));
    }
  }

  /** Seeks the flapwise stiffness in a spell of idling, and takes it if it shows there. */
  private OptionalDouble flapStiffnessIn(Stretch idling, int flap) {
    progress.accept("Seeking the flapwise stiffness in the idling of " + idling.source());
    DoubleUnaryOperator cost =
        value -> {
          double[] at = values.clone();
          at[flap] = value;
          return costWithOwnGains(idling, trial(at));
        };
    OptionalDouble found = StiffnessScan.least(cost, values[flap], unknowns.get(flap).reach() / 3);
    if (found.isPresent()) {
      values[flap] = found.getAsDouble();
      unknowns.set(
          flap,
          unknowns
              .get(flap)
              .withFloorWidened(1 / Unknowns.productionMisfit(turbine, data.layout())));
    }
    return found;
  }

  private double costWithOwnGains(Stretch stretch, Trial trial) {
    Predictor own =
        Predictor.design(
                turbine.scaled(trial.factors), data.sensors(), data.step(), data.operation(stretch))
            .of(List.of(trial.variant(trial.factors)));
    return Whitening.of(Innovations.of(stretch, data.layout(), own, List.of(trial), new double[0]))
        .map(Whitening::cost)
        .orElse(Double.NaN);
  }

  private Evidence evidence(List<Stretch> stretches) {
    double seconds = Stretch.seconds(stretches);
    progress.accept(
        String.format(
            Locale.ROOT, "Step %d: %d unknowns on %.0f s", ++steps, unknowns.size(), seconds));
    secondsLeft -= seconds * runsPerStep();
    return evidence(stretches, values, IntStream.range(0, values.length).toArray());
  }

  /**
   * Returns what the true Hessian has beyond ψᵀψ. A delay's ψ holds the innovations' own
   * derivative, so ψᵀψ is large even where nothing shows the delay. The gradient's secant is not.
   */
  private SimpleMatrix delayCurvature(Evidence here) {
    SimpleMatrix hessian = here.hessian();
    SimpleMatrix beyond = hessian.createLike();
    for (int j : delays) {
      double[] moved = values.clone();
      double span = -Math.copySign(SECANT, here.gradient().get(j));
      moved[j] += span;
      SimpleMatrix there = evidence(data.stretches(), moved, delays).gradient();
      for (int i = 0; i < delays.length; i++) {
        double secant = (there.get(i) - here.gradient().get(delays[i])) / span;
        beyond.set(delays[i], j, secant - hessian.get(delays[i], j));
      }
    }
    return beyond.plus(beyond.transpose()).scale(0.5);
  }

  /** Returns the evidence on some of the unknowns, about these values of all. */
  private Evidence evidence(List<Stretch> stretches, double[] at, int[] varied) {
    List<Trial> trials = new ArrayList<>(List.of(trial(at)));
    double[] strides =
        Arrays.stream(varied).mapToDouble(i -> STRIDE * unknowns.get(i).reach()).toArray();
    for (int i = 0; i < strides.length; i++) {
      double[] moved = at.clone();
      moved[varied[i]] += strides[i];
      trials.add(trial(moved));
    }
    Predictor all = predictor(trials);
    Evidence evidence =
        Evidence.of(
            stretches.parallelStream()
                .map(
                    stretch ->
                        Evidence.of(Innovations.of(stretch, data.layout(), all, trials, strides)))
                .toList());
    if (evidence.isEmpty()) {
      throw new InputException(
          stretches.get(0).source()
              + ": the estimator never settles on these sensors, so nothing can be fitted; check"
              + " their names, units and signs, and the turbine, with `estimate`");
    }
    return evidence;
  }

  private int runsPerStep() {
    return unknowns.size() + 1 + delays.length * (delays.length + 1);
  }

  private Predictor predictor(List<Trial> trials) {
    Map<Parameter, Double> factors = trials.get(0).factors;
    if (factors.entrySet().stream()
        .anyMatch(
            it ->
                Math.abs(Math.log(it.getValue() / designedFactors.getOrDefault(it.getKey(), 1.0)))
                    > REDESIGN)) {
      designedFactors.putAll(factors);
      predictor = design();
    }
    return predictor.of(trials.stream().map(trial -> trial.variant(designedFactors)).toList());
  }

  private Predictor design() {
    return Predictor.design(
        turbine.scaled(designedFactors), data.sensors(), data.step(), data.operation());
  }
}
