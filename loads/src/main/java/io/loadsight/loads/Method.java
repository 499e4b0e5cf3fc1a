package io.loadsight.loads;

import java.util.Locale;

/** How loads are estimated. All but {@link #SMOOTHER} are causal. */
public enum Method {
  /** Gains that minimise the error under turbulence and sensor noise. */
  KALMAN,
  /** Gains that give the poles asked for. */
  LUENBERGER,
  /** The Kalman estimate, improved by the samples that follow. For whole records only. */
  SMOOTHER,
  /** A cross-check without dynamics: even wind from the torque balance, and gravity. */
  QUASI_STATIC,
  /** A cross-check: the filtered root moments scale the load that drives a modal estimator. */
  STATIC_FORCE;

  /** Tells whether this is one of the two cross-checks, which give no standard deviations. */
  public boolean isCrossCheck() {
    return this == QUASI_STATIC || this == STATIC_FORCE;
  }

  /** Returns the name as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
