package io.loadsight.internal.aerodynamics;

import io.loadsight.models.AeroSection;
import io.loadsight.models.AttachedFlow;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A section's lift and drag against the direction of the flow in the pitched frame.
 *
 * <p>The table is indexed by a pseudo-angle that costs one division, where the true angle would
 * cost an arctangent at every node of every blade.
 */
public final class Aerofoil {
  private static final int CELLS_PER_QUADRANT = 256;
  private static final int CELLS = 4 * CELLS_PER_QUADRANT;

  /** Beyond this angle of attack the flow is never attached. */
  private static final double CAPPED_WITHIN = Math.toRadians(30);

  /** The slope is a secant over this much to either side: about a gust's change of angle. */
  private static final double GUST_ANGLE = Math.toRadians(3);

  /** Stall lags a quick change, which so keeps this share of the attached flow's slope. */
  private static final double DELAYED_STALL = 0.5;

  /** Beyond this angle of attack the flow counts as stalled, whatever the polar's slope. */
  private static final double LIGHT_STALL = Math.toRadians(20);

  // By cell: the flow's angle, and the places a gust's angle to either side of it.
  private static final double[] ANGLES =
      IntStream.range(0, CELLS + 2).mapToDouble(Aerofoil::angleAt).toArray();
  private static final double[] ABOVE = placesTurnedBy(GUST_ANGLE);
  private static final double[] BELOW = placesTurnedBy(-GUST_ANGLE);

  private final Cell[] cells = new Cell[CELLS + 1];

  /** The polar from one whole {@link #place} to the next. */
  public record Cell(
      double start,
      double firstLift,
      double liftRise,
      double firstDrag,
      double dragRise,
      double firstSlope,
      double slopeRise,
      double firstMoment,
      double momentRise,
      double firstAttachment,
      double attachmentRise) {
    /** Returns the lift coefficient at a place in the cell. */
    public double lift(double place) {
      return firstLift + (place - start) * liftRise;
    }

    /** Returns the drag coefficient at a place in the cell. */
    public double drag(double place) {
      return firstDrag + (place - start) * dragRise;
    }

    /** Returns the pitching-moment coefficient at a place in the cell, positive nose up. */
    public double moment(double place) {
      return firstMoment + (place - start) * momentRise;
    }

    /** Returns how the lift coefficient follows a quick change of angle there, 1/rad. */
    public double quickSlope(double place) {
      return firstSlope + (place - start) * slopeRise;
    }

    /** Returns how far the flow is attached there: 1 wholly, 0 in stall. */
    public double attachment(double place) {
      return firstAttachment + (place - start) * attachmentRise;
    }
  }

  /** Tabulates a section, with its normal force capped at a line if one is given. */
  Aerofoil(AeroSection section, Optional<AttachedFlow> cap) {
    double[] attack = new double[ANGLES.length];
    Arrays.setAll(attack, at -> Math.IEEEremainder(ANGLES[at] - section.twist(), 2 * Math.PI));
    double[] angles = section.polar().angleOfAttack();
    double[] lift = resampled(angles, section.polar().lift(), attack);
    double[] drag = resampled(angles, section.polar().drag(), attack);
    double[] moment = resampled(angles, section.polar().moment(), attack);
    cap.ifPresent(line -> limit(attack, line, lift, drag));
    double[] slope = new double[ANGLES.length];
    Arrays.setAll(
        slope, at -> (between(lift, ABOVE[at]) - between(lift, BELOW[at])) / (2 * GUST_ANGLE));
    double steepest = Arrays.stream(slope).reduce(0, Math::max);
    double[] quick =
        Arrays.stream(slope).map(own -> Math.max(own, DELAYED_STALL * steepest)).toArray();
    double[] attached = new double[ANGLES.length];
    Arrays.setAll(attached, at -> attachment(attack[at], steepest > 0 ? slope[at] / steepest : 0));
    for (int at = 0; at < cells.length; at++) {
      cells[at] =
          new Cell(
              at,
              lift[at],
              lift[at + 1] - lift[at],
              drag[at],
              drag[at + 1] - drag[at],
              quick[at],
              quick[at + 1] - quick[at],
              moment[at],
              moment[at + 1] - moment[at],
              attached[at],
              attached[at + 1] - attached[at]);
    }
  }

  /** It has no jump, which would spoil the finite differences of a fit. */
  private static double attachment(double attack, double shareOfSteepest) {
    double beforeStall = (LIGHT_STALL - Math.abs(attack)) / GUST_ANGLE;
    return Math.max(0, Math.min(1, Math.min(2 * shareOfSteepest, beforeStall)));
  }

  /** Takes off the normal force beyond the attached flow's, and keeps the chordwise force. */
  private static void limit(double[] attack, AttachedFlow line, double[] lift, double[] drag) {
    for (int at = 0; at < attack.length; at++) {
      if (Math.abs(attack[at]) < CAPPED_WITHIN) {
        double attached = line.slope() * (attack[at] - line.zeroLiftAngle());
        double normal = lift[at] * Math.cos(attack[at]) + drag[at] * Math.sin(attack[at]);
        double excess = normal * attached > attached * attached ? normal - attached : 0;
        lift[at] -= excess * Math.cos(attack[at]);
        drag[at] -= excess * Math.sin(attack[at]);
      }
    }
  }

  /** Returns the place in the table of a flow with these components along x and y. */
  public static double place(double flowX, double flowY) {
    double share = flowX / (Math.abs(flowX) + Math.abs(flowY) + Double.MIN_NORMAL);
    double pseudoAngle = flowY >= 0 ? share : Math.copySign(2, flowX) - share;
    return (pseudoAngle + 2) * CELLS_PER_QUADRANT;
  }

  /** Returns the cell that holds a {@link #place}. */
  public Cell cell(double place) {
    return cells[(int) place];
  }

  private static double between(double[] byPlace, double place) {
    int at = (int) place;
    return byPlace[at] + (place - at) * (byPlace[at + 1] - byPlace[at]);
  }

  private static double[] resampled(double[] xs, double[] ys, double[] wanted) {
    return Arrays.stream(wanted).map(x -> interpolate(xs, ys, x)).toArray();
  }

  private static double[] placesTurnedBy(double turn) {
    return Arrays.stream(ANGLES)
        .map(at -> place(Math.sin(at + turn), Math.cos(at + turn)))
        .toArray();
  }

  private static double angleAt(int cell) {
    double pseudoAngle = (double) cell / CELLS_PER_QUADRANT - 2;
    double size = Math.abs(pseudoAngle);
    return Math.atan2(Math.signum(pseudoAngle) * Math.min(size, 2 - size), 1 - size);
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    int upper = found >= 0 ? found : -found - 1;
    if (upper == 0 || upper == xs.length) {
      return ys[Math.min(upper, xs.length - 1)];
    }
    double share = (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
    return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
  }
}
