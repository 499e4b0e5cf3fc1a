package io.loadsight.observers.filter;

import io.loadsight.internal.linalg.Kernels;
import io.loadsight.observers.model.NonlinearSystem;
import io.loadsight.observers.schedule.Interpolator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Corrects where the fixed gain does not hold, one measurement after another. The gain is periodic
 * while the samples fit a designed pattern, and otherwise comes from the stepped covariance.
 */
final class TimeVaryingGain {
  /** Each sample that needs the stepped covariance asks for it in this many more. */
  private static final int RECOVERY_PER_SAMPLE = 10;

  final Covariance covariance;

  /** By measurement, the variance that the caller has stated; otherwise NaN. */
  final double[] variances;

  @Nullable PeriodicGain periodic;
  @Nullable ScheduledFilter lender;

  private final NonlinearSystem system;
  private final Interpolator.Matrix c;
  private final Interpolator.Matrix r;
  private final int longestRecovery;
  private final double[] change;
  private final double[] weights;
  private boolean stepping;
  private boolean irregular;
  private int recovery;

  /** Whether P is that of the present sample, while it is not being stepped. */
  private boolean covarianceKnown;

  /** Sums each sample's correction in {@code change}. */
  TimeVaryingGain(
      NonlinearSystem system,
      Interpolator gains,
      Transition transition,
      int longestRecovery,
      double[] change) {
    this.system = system;
    this.longestRecovery = longestRecovery;
    this.change = change;
    c = gains.matrix(FilterDesign.C);
    r = gains.matrix(FilterDesign.R);
    covariance = new Covariance(change.length, gains, transition);
    weights = new double[system.measurements()];
    variances = new double[weights.length];
    Arrays.fill(variances, Double.NaN);
  }

  void reset() {
    stepping = false;
    irregular = false;
    covarianceKnown = false;
    recovery = 0;
  }

  /** A pattern that has lasted has already brought the stepped covariance near its periodic one. */
  void use(@Nullable PeriodicGain gain) {
    periodic = gain;
    recovery = gain == null ? recovery : Math.min(recovery, longestRecovery / 8);
  }

  boolean isInUse() {
    return stepping || pattern() != null;
  }

  void predict() {
    stepping &= recovery > 0;
    covarianceKnown = false;
    if (stepping && lender == null) {
      covariance.predict();
    }
  }

  void stepCovariance() {
    irregular = true;
    if (!stepping) {
      PeriodicGain pattern = pattern();
      if (pattern == null) {
        covariance.reset();
      } else {
        pattern.meanCovariance(covariance.p);
        covariance.predict();
      }
      stepping = true;
    }
  }

  void addProcessNoise(Sample sample, int state, double variance) {
    PeriodicGain pattern = patternWithDrift(state);
    if (pattern == null) {
      covariance.p[state][state] += variance;
    }
    sample.addedNoise[state] += pattern == null ? variance : pattern.growth(pattern.drift(state));
  }

  void measureState(Sample sample, int state, double innovation, double variance) {
    PeriodicGain pattern = patternWithDrift(state);
    Sample.Update update = nextUpdate(sample, variance);
    Arrays.fill(update.c, 0);
    update.c[state] = 1;
    if (pattern == null) {
      take(sample, update, innovation);
    } else {
      pattern.basis.moveTo(system.phase());
      pattern.update(weights.length + pattern.drift(state), update, innovation, change);
    }
  }

  /** Finds a sample's correction, unless the fixed gain serves; tells whether it has. */
  boolean correct(Sample sample, double[] innovations) {
    PeriodicGain pattern = pattern();
    boolean regular = pattern == null || pattern.fits(innovations);
    for (int i = 0; pattern == null && i < innovations.length; i++) {
      regular &= Double.isFinite(innovations[i]);
    }
    if (!regular) {
      stepCovariance();
    }
    if (stepping) {
      correctByCovariance(sample, innovations);
    } else if (pattern != null) {
      correctPeriodically(sample, innovations, pattern);
    }
    if (sample.count == 0) {
      Arrays.fill(change, 0);
    }
    // A short fault leaves little to recover from.
    long wanted = (long) recovery + (irregular ? RECOVERY_PER_SAMPLE : -1);
    recovery = (int) Math.max(0, Math.min(longestRecovery, wanted));
    irregular = false;
    if (periodic != null && periodic.pattern.pacemaker() >= 0) {
      periodic.basis.finishSample(Double.isFinite(innovations[periodic.pattern.pacemaker()]));
    }
    return stepping || pattern != null;
  }

  /** Returns the covariance: as stepped, as periodic after a correction, or the steady P⁻. */
  Covariance presentCovariance() {
    if (!stepping && !covarianceKnown) {
      PeriodicGain pattern = pattern();
      if (pattern == null) {
        covariance.reset();
      } else {
        pattern.covariance(system.phase(), covariance.p);
      }
      covarianceKnown = true;
    }
    return covariance;
  }

  /** Gives a sensor's own row of C, from the design frame's rows. */
  void sensorRow(int measurement, double[] out) {
    Kernels.multiply(c.get(), inDesignFrame(measurement), out);
  }

  /** Returns one sensor's weight on each row of the design frame, in an array that is reused. */
  double[] inDesignFrame(int measurement) {
    Arrays.fill(weights, 0);
    weights[measurement] = 1;
    system.toDesignFrame(weights);
    return weights;
  }

  double noise(int measurement) {
    return Double.isNaN(variances[measurement]) ? r.get()[0][measurement] : variances[measurement];
  }

  private void correctByCovariance(Sample sample, double[] innovations) {
    for (int i = 0; i < innovations.length; i++) {
      if (Double.isFinite(innovations[i])) {
        Sample.Update update = nextUpdate(sample, noise(i));
        sensorRow(i, update.c);
        take(sample, update, innovations[i]);
      }
    }
  }

  private void correctPeriodically(Sample sample, double[] innovations, PeriodicGain gain) {
    boolean[] invariant = gain.pattern.invariant();
    double[] rotated = sample.innovations;
    for (int i = 0; i < innovations.length; i++) {
      rotated[i] = invariant[i] ? innovations[i] : 0;
    }
    system.toDesignFrame(rotated);
    gain.basis.moveTo(system.phase());
    for (int i = 0; i < innovations.length; i++) {
      if (Double.isFinite(innovations[i])) {
        Sample.Update update = nextUpdate(sample, gain.pattern.variances()[i]);
        if (invariant[i]) {
          System.arraycopy(c.get()[i], 0, update.c, 0, update.c.length);
        } else {
          sensorRow(i, update.c);
        }
        gain.update(i, update, invariant[i] ? rotated[i] : innovations[i], change);
      }
    }
  }

  private void take(Sample sample, Sample.Update update, double innovation) {
    if (lender == null) {
      covariance.update(update, innovation, change);
    } else if (sample.count <= lender.last.count) {
      double[] k = lender.last.update(sample.count - 1).k;
      Kernels.addScaled(innovation - Kernels.dot(update.c, change), k, change);
    }
  }

  private Sample.Update nextUpdate(Sample sample, double variance) {
    if (sample.count == 0) {
      Arrays.fill(change, 0);
    }
    Sample.Update update = sample.update(sample.count++);
    update.r = variance;
    return update;
  }

  /** Returns the periodic gain if it serves for a state's drift; if not, P is being stepped. */
  private @Nullable PeriodicGain patternWithDrift(int state) {
    PeriodicGain pattern = pattern();
    if (pattern == null || pattern.drift(state) < 0) {
      stepCovariance();
    }
    return stepping ? null : pattern;
  }

  /** Returns the periodic gain, if there is one at the present operating point. */
  private @Nullable PeriodicGain pattern() {
    return periodic != null && periodic.covers() ? periodic : null;
  }
}
