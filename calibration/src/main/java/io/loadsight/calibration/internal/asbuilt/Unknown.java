package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.models.Parameter;
import io.loadsight.signals.Dimension;
import io.loadsight.signals.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One constant to fit, as a change from what the turbine and the sensors file state.
 *
 * @param name for users, such as "RootMyb1 gain"
 * @param parameter what a factor is put on; null for a sensor's constant
 * @param members the sensors' places in a sample, or a blade counted from 0
 * @param unit in which users read it
 * @param prior how well it is known without the records
 * @param floor how far the model's own errors may mislead the fit, however long the records are
 * @param remedy the record or sensor that would settle it
 */
record Unknown(
    String name,
    Part part,
    Kind kind,
    @Nullable Parameter parameter,
    List<Integer> members,
    Unit unit,
    Spread prior,
    Spread floor,
    String remedy) {

  /** What is left as stated, or fitted, as a whole. */
  enum Part {
    TURBINE,
    SENSORS,
    /** Real differences between the blades. They are loads, and no errors of the sensors. */
    IMBALANCE
  }

  /** What an unknown is. A factor or gain is fitted as its logarithm, and all else in SI units. */
  enum Kind {
    FACTOR,
    BLADE_FACTOR,
    GAIN,
    OFFSET,
    ANGLE,
    DELAY;

    boolean isLogarithm() {
      return this == FACTOR || this == BLADE_FACTOR || this == GAIN;
    }
  }

  /**
   * Standard deviations within a group of unknowns, such as the gains of three blades' gauges.
   *
   * @param shared of the group's mean
   * @param own of each member, before that mean is taken out
   * @param needsProof whether the mean stays as stated unless the records disprove it by itself
   */
  record Spread(String group, double shared, double own, boolean needsProof) {
    Spread(String group, double shared, double own) {
      this(group, shared, own, false);
    }

    Spread widened(double factor) {
      return new Spread(group, factor * shared, own, needsProof);
    }
  }

  /** Returns this unknown with the shared part of its floor so many times as large. */
  Unknown withFloorWidened(double factor) {
    return new Unknown(
        name, part, kind, parameter, members, unit, prior, floor.widened(factor), remedy);
  }

  /** Returns the change over which the innovations are about linear in it. */
  double reach() {
    return switch (kind) {
      case FACTOR, BLADE_FACTOR, GAIN -> 0.15;
      case ANGLE -> Math.toRadians(6);
      case DELAY -> 0.02;
      case OFFSET ->
          unit.measures(Dimension.ANGLE) ? Math.min(Math.toRadians(2), 4 * size()) : 10 * size();
    };
  }

  /** Returns the scale of its prior. */
  double size() {
    return Math.hypot(prior.shared, prior.own);
  }
}
