package io.loadsight.models;

import io.loadsight.signals.InputException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An aerofoil's steady coefficients over the angle of attack. Immutable: arrays are copied in and
 * out.
 */
public final class Polar {
  private static final double LARGEST_ANGLE = Math.toRadians(180.5);

  private final String name;
  private final double[] angleOfAttack;
  private final double[] lift;
  private final double[] drag;
  private final double[] moment;
  private final Optional<AttachedFlow> attachedFlow;

  /**
   * Creates a polar of at least two rows.
   *
   * @param name the aerofoil's name
   * @param angleOfAttack rad, rising, within ±π
   * @param lift the lift coefficient at each angle
   * @param drag the drag coefficient at each angle
   * @param moment the pitching-moment coefficient at each angle, positive nose up
   */
  public Polar(String name, double[] angleOfAttack, double[] lift, double[] drag, double[] moment) {
    this(name, angleOfAttack, lift, drag, moment, Optional.empty());
  }

  private Polar(
      String name,
      double[] angleOfAttack,
      double[] lift,
      double[] drag,
      double[] moment,
      Optional<AttachedFlow> attachedFlow) {
    this.name = name;
    this.attachedFlow = attachedFlow;
    this.angleOfAttack = angleOfAttack.clone();
    this.lift = lift.clone();
    this.drag = drag.clone();
    this.moment = moment.clone();
    int rows = angleOfAttack.length;
    Require.that(rows >= 2, "polar " + name + " needs at least two rows");
    Require.that(
        lift.length == rows && drag.length == rows && moment.length == rows,
        "polar " + name + " has columns of different lengths");
    for (int i = 0; i < rows; i++) {
      if (!(Math.abs(angleOfAttack[i]) <= LARGEST_ANGLE)
          || (i > 0 && angleOfAttack[i] <= angleOfAttack[i - 1])) {
        throw new InputException(
            "polar "
                + name
                + ", row "
                + (i + 1)
                + ": angles of attack must rise, within ±180 degrees");
      }
      Require.finite("a lift coefficient", lift[i]);
      Require.finite("a drag coefficient", drag[i]);
      Require.finite("a moment coefficient", moment[i]);
    }
  }

  /** Returns the aerofoil's name. */
  public String name() {
    return name;
  }

  /** Returns the angles of attack, rising, in rad. */
  public double[] angleOfAttack() {
    return angleOfAttack.clone();
  }

  /** Returns the lift coefficients. */
  public double[] lift() {
    return lift.clone();
  }

  /** Returns the drag coefficients. */
  public double[] drag() {
    return drag.clone();
  }

  /** Returns the pitching-moment coefficients. */
  public double[] moment() {
    return moment.clone();
  }

  /** Returns the line that caps the normal force, if one does. */
  public Optional<AttachedFlow> attachedFlow() {
    return attachedFlow;
  }

  /** Returns this polar with a line that caps its normal force. */
  public Polar withAttachedFlow(AttachedFlow line) {
    return new Polar(name, angleOfAttack, lift, drag, moment, Optional.of(line));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polar polar
        && name.equals(polar.name)
        && attachedFlow.equals(polar.attachedFlow)
        && Arrays.equals(angleOfAttack, polar.angleOfAttack)
        && Arrays.equals(lift, polar.lift)
        && Arrays.equals(drag, polar.drag)
        && Arrays.equals(moment, polar.moment);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(lift));
  }

  @Override
  public String toString() {
    return "Polar[" + name + ", " + lift.length + " rows]";
  }
}
