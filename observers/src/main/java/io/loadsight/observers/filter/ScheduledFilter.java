package io.loadsight.observers.filter;

import io.loadsight.internal.linalg.Kernels;
import io.loadsight.observers.model.NonlinearSystem;
import io.loadsight.observers.schedule.Interpolator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the state of a nonlinear system: it predicts with f, and corrects with a scheduled
 * gain. A step allocates nothing. Not for use by two threads.
 *
 * <p>The fixed gain holds only while every measurement is there. When one is missing, or the caller
 * adds to what the design knew, this is the time-varying Kalman filter of the scheduled matrices,
 * until the covariance has had time to return to the steady one. A pattern of measurements that
 * lasts can be given a {@link PeriodicDesign}, which is far cheaper.
 */
public final class ScheduledFilter {
  /** Room for direct measurements of states in one sample; more than these allocate once. */
  private static final int SPARE_UPDATES = 8;

  final NonlinearSystem system;
  final Interpolator gains;
  final Interpolator.Matrix gain;
  final Interpolator.Matrix c;
  final Transition transition;
  final TimeVaryingGain timeVarying;

  /** Of the last correction, in the sensors' own frames; NaN where a sensor was not used. */
  final double[] innovations;

  /** The last sample that was corrected. */
  Sample last;

  private Sample next;
  private final Interpolator.Matrix gamma;
  private final double[] x;
  private final double dt;
  private final double[] dxdt;
  private final double[] stride;
  private final double[] change;
  private final double[] row;

  /**
   * Creates a filter that works on the array {@code x}, whose values are the first estimate.
   *
   * @param gains of a schedule of {@link FilterDesign#matrices}; the caller keeps it at the present
   *     operating point
   * @param dt the model's step, s, as designed
   * @param longestRecovery the most samples for which the gain stays time-varying without a cause
   */
  public ScheduledFilter(
      NonlinearSystem system, Interpolator gains, double[] x, double dt, int longestRecovery) {
    if (x.length != system.layout().size()) {
      throw new IllegalArgumentException(
          "the system has " + system.layout().size() + " states, not " + x.length);
    }
    this.system = system;
    this.gains = gains;
    this.x = x;
    this.dt = dt;
    gamma = gains.matrix(FilterDesign.GAMMA);
    gain = gains.matrix(FilterDesign.GAIN);
    c = gains.matrix(FilterDesign.C);
    innovations = new double[system.measurements()];
    dxdt = new double[system.layout().plantSize()];
    stride = new double[dxdt.length];
    change = new double[x.length];
    row = new double[x.length];
    transition = new Transition(system.layout(), gains);
    timeVarying = new TimeVaryingGain(system, gains, transition, longestRecovery, change);
    last = new Sample(x.length, innovations.length);
    next = new Sample(x.length, innovations.length);
    // All that a sample can need is made now, so that no step allocates.
    last.update(innovations.length + SPARE_UPDATES);
    next.update(innovations.length + SPARE_UPDATES);
    reset();
  }

  /** Takes one of the model's steps, with the known inputs u. */
  public void predict(double[] u) {
    // x⁻ = x + Γ f(x, u)
    system.f(x, u, dxdt);
    Kernels.multiply(gamma.get(), dxdt, stride);
    for (int i = 0; i < stride.length; i++) {
      x[i] += stride[i];
    }
    double phaseAdvance = system.advance(x, dt);
    transition.rotateBy(phaseAdvance);
    transition.stepDisturbances(x);
    timeVarying.predict();
    next.phaseAdvance += (phaseAdvance - next.phaseAdvance) / ++next.steps;
  }

  /** Corrects the estimate with one sample y, in which NaN marks a missing measurement. */
  public void correct(double[] u, double[] y) {
    // ν = y - h(x⁻, u)
    system.h(x, u, innovations);
    for (int i = 0; i < innovations.length; i++) {
      innovations[i] = y[i] - innovations[i];
    }
    correct(innovations);
  }

  /** Corrects the estimate with innovations that the caller has found, and perhaps gated to NaN. */
  public void correct(double[] nu) {
    System.arraycopy(nu, 0, innovations, 0, innovations.length);
    next.fixedGain = !timeVarying.correct(next, innovations);
    if (next.fixedGain) {
      System.arraycopy(innovations, 0, next.innovations, 0, innovations.length);
      system.toDesignFrame(next.innovations);
      Kernels.multiply(gain.get(), next.innovations, change);
    }
    // x = x⁻ + K ν
    Kernels.addScaled(1, change, x);
    finishSample();
  }

  /** Takes x as it now is for a first estimate, with the steady covariance. */
  public void reset() {
    timeVarying.reset();
    Arrays.fill(innovations, Double.NaN);
    next.clear();
    next.first = true;
    last.set(next);
  }

  /**
   * Adds variance to a state's error beyond Q. Call it after predicting, before any measurement.
   */
  public void addProcessNoise(int state, double variance) {
    if (next.count > 0) {
      throw new IllegalStateException("process noise comes before a sample's measurements");
    }
    timeVarying.addProcessNoise(next, state, variance);
  }

  /** Adds a direct measurement of one state, with its variance, to the coming correction. */
  public void measureState(int state, double value, double variance) {
    timeVarying.measureState(next, state, value - x[state], variance);
  }

  /** States one sensor's variance for the time-varying gain, in place of the design's. */
  public void setVariance(int measurement, double variance) {
    timeVarying.variances[measurement] = variance;
  }

  /** Takes the coming sample with the stepped covariance, as when a slow sensor is overdue. */
  public void stepCovariance() {
    timeVarying.stepCovariance();
  }

  /** Uses periodic gains wherever the samples fit their pattern; null for none. This allocates. */
  public void usePeriodicGain(@Nullable PeriodicDesign design) {
    timeVarying.use(design == null ? null : new PeriodicGain(design, gains));
  }

  /**
   * Takes the stepped gain from another filter, which corrects each sample first, with the same
   * measurements and no periodic gain. This one then differs from the other only by its system and
   * its readings, as a finite difference needs.
   */
  public void borrowGain(ScheduledFilter other) {
    timeVarying.lender = other;
  }

  /** Tells whether the gain is stepped or periodic at present, and not the fixed one. */
  public boolean isTimeVarying() {
    return timeVarying.isInUse();
  }

  /** Returns the variance of the error in c·x; before a correction, unless it is time-varying. */
  public double variance(double[] combination) {
    return timeVarying.presentCovariance().variance(combination);
  }

  /** Returns c P⁻ cᵀ + r for one sensor, between predicting and correcting. */
  public double innovationVariance(int measurement) {
    timeVarying.sensorRow(measurement, row);
    return variance(row) + timeVarying.noise(measurement);
  }

  /** Returns by how much the last correction moved one state. */
  public double correction(int state) {
    return change[state];
  }

  /** Returns a copy of the estimate, its covariance, and the last innovations and gain. */
  public FilterState state() {
    return FilterState.of(this, x);
  }

  private void finishSample() {
    next.coordinates[0] = gains.coordinate(0);
    next.coordinates[1] = gains.coordinate(1);
    Sample done = next;
    next = last;
    last = done;
    next.clear();
  }
}
