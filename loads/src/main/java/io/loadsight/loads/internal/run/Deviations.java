package io.loadsight.loads.internal.run;

import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Quantity;
import io.loadsight.internal.linalg.Kernels;
import io.loadsight.loads.internal.design.ConstantErrors;
import io.loadsight.loads.internal.design.Linearisation;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.observers.filter.FilterDesign;
import io.loadsight.observers.schedule.Interpolator;
import io.loadsight.observers.schedule.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** The standard deviations of some groups of outputs, over the schedule. Immutable. */
final class Deviations {
  /** The structure's own figures are uncertain: this share of a value, and of its typical size. */
  private static final double OF_VALUE = 0.005;

  private static final double OF_TYPICAL = 0.0015;

  /** The filter's variance changes slowly, so it is worked out afresh only this often, s. */
  private static final double REFRESH_TIME = 0.19;

  private final List<String> keys;

  /** By point, one number: the summed variance of the corrections to the wind. */
  private final double[][][] windChange;

  /** By point, one row: the shares of the waves that the filter finds. */
  private final double[][][] wavesSeen;

  // By group and point: the non-rotating components' rows of C; and a row of their variances, then
  // one of the part that comes of waves.
  private final double[][][][] rows;
  private final double[][][][] variances;

  /** By group and point, one row: what the stated uncertainties add to those variances. */
  private final double[][][][] stated;

  private final Optional<ConstantErrors> constantErrors;

  Deviations(Setup setup, Schedule schedule, List<ChannelGroup> channelGroups) {
    keys = channelGroups.stream().map(ChannelGroup::key).toList();
    int points = channelGroups.isEmpty() ? 0 : schedule.grid().size();
    windChange = new double[points][][];
    wavesSeen = new double[points][][];
    rows = new double[channelGroups.size()][points][][];
    variances = new double[channelGroups.size()][points][][];
    stated = new double[channelGroups.size()][points][][];
    constantErrors = ConstantErrors.of(setup, channelGroups);
    IntStream.range(0, points)
        .parallel()
        .forEach(point -> find(setup, schedule, channelGroups, point));
  }

  /** Returns a reader of a quantity's standard deviation in a filter, in SI units. */
  DoubleSupplier of(Quantity quantity, TurbineFilter filter) {
    int channelGroup = keys.indexOf(quantity.channelGroup().key());
    filter.turbulence.expect(filter.gains.matrix(windChange));
    filter.sea.expect(filter.gains.matrix(wavesSeen));
    return new Reader(quantity, filter, channelGroup);
  }

  private final class Reader implements DoubleSupplier {
    private final Quantity quantity;
    private final TurbineFilter filter;
    private final Interpolator.Matrix steady;
    private final Interpolator.Matrix nonRotating;
    private final Interpolator.Matrix ofStated;
    private final DoubleSupplier value;
    private final double[] weights;
    private final double[] row;
    private double variance;
    private double refreshed = Double.NaN;
    private boolean wasTimeVarying;

    Reader(Quantity quantity, TurbineFilter filter, int channelGroup) {
      this.quantity = quantity;
      this.filter = filter;
      steady = filter.gains.matrix(variances[channelGroup]);
      nonRotating = filter.gains.matrix(rows[channelGroup]);
      ofStated = filter.gains.matrix(stated[channelGroup]);
      value = quantity.on(filter.plant.readings);
      weights = new double[quantity.channelGroup().mount().members()];
      row = new double[filter.x.length];
    }

    @Override
    public double getAsDouble() {
      double waited = filter.age() - refreshed;
      boolean timeVarying = filter.filter.isTimeVarying();
      if (!(waited >= 0 && waited < REFRESH_TIME) || timeVarying != wasTimeVarying) {
        refreshed = filter.age();
        wasTimeVarying = timeVarying;
        variance = slowVariance();
      }
      double load = value.getAsDouble();
      double scaled = OF_VALUE * load;
      return Math.sqrt(
          variance + filter.consistency.variance(quantity.channelGroup(), load) + scaled * scaled);
    }

    /** Returns all of the variance that does not go with the load's value. */
    private double slowVariance() {
      quantity.channelGroup().mount().weights(quantity.member(), filter.plant.angles, weights);
      boolean starting = !filter.startUp.isForgotten();
      if (wasTimeVarying || starting) {
        Kernels.multiply(nonRotating.get(), weights, row);
      }
      double ofFilter = wasTimeVarying ? filter.filter.variance(row) : ofMember(steady.get()[0]);
      double ofWaves = Math.min(ofMember(steady.get()[1]), ofFilter);
      double floor = OF_TYPICAL * quantity.channelGroup().typical();
      return filter.turbulence.ratio() * (ofFilter - ofWaves)
          + filter.sea.ratio() * ofWaves
          + (starting ? filter.startUp.variance(row) : 0)
          + ofMember(ofStated.get()[0])
          + floor * floor;
    }

    private double ofMember(double[] byComponent) {
      double sum = 0;
      for (int c = 0; c < weights.length; c++) {
        sum += weights[c] * weights[c] * byComponent[c];
      }
      return sum;
    }
  }

  private void find(Setup setup, Schedule schedule, List<ChannelGroup> channelGroups, int point) {
    Linearisation linear =
        new Linearisation(
            setup, setup.grid().speed(point), setup.grid().pitch(point), channelGroups);
    SimpleMatrix prior = new SimpleMatrix(schedule.get(FilterDesign.PRIOR)[point]);
    SimpleMatrix seen = new SimpleMatrix(schedule.get(FilterDesign.C)[point]).mult(prior);
    SimpleMatrix inverseS = new SimpleMatrix(schedule.get(FilterDesign.INVERSE_S)[point]);
    // P⁺ = P - P Cᵀ S⁻¹ C P
    SimpleMatrix posterior = prior.minus(seen.transpose().mult(inverseS).mult(seen));
    double change =
        IntStream.of(TurbulenceLevel.windStates(setup))
            .mapToDouble(i -> prior.get(i, i) - posterior.get(i, i))
            .sum();
    windChange[point] = new double[][] {{change}};
    SimpleMatrix ofWaves = SeaLevel.wavePart(setup, posterior);
    wavesSeen[point] = new double[][] {new SeaLevel(setup).seenShares(posterior)};
    SimpleMatrix gain = new SimpleMatrix(schedule.get(FilterDesign.GAIN)[point]).transpose();
    Optional<double[]> added = constantErrors.map(errors -> errors.variances(linear, gain));
    int first = 0;
    for (int channelGroup = 0; channelGroup < channelGroups.size(); channelGroup++) {
      SimpleMatrix c = linear.further(channelGroup);
      rows[channelGroup][point] = c.toArray2();
      variances[channelGroup][point] =
          new double[][] {variances(c, posterior), variances(c, ofWaves)};
      stated[channelGroup][point] = new double[1][c.getNumRows()];
      if (added.isPresent()) {
        System.arraycopy(added.get(), first, stated[channelGroup][point][0], 0, c.getNumRows());
      }
      first += c.getNumRows();
    }
  }

  private static double[] variances(SimpleMatrix c, SimpleMatrix posterior) {
    SimpleMatrix covariance = c.mult(posterior).mult(c.transpose());
    double[] diagonal = new double[c.getNumRows()];
    Arrays.setAll(diagonal, i -> Math.max(0, covariance.get(i, i)));
    return diagonal;
  }
}
