package io.loadsight.loads;

import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.internal.design.DesignPoint;
import io.loadsight.loads.internal.design.Linearisation;
import io.loadsight.loads.internal.design.ScheduleCache;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.loads.internal.run.CausalEstimator;
import io.loadsight.loads.internal.run.Outputs;
import io.loadsight.loads.internal.run.QuasiStatic;
import io.loadsight.loads.internal.run.SensorPatterns;
import io.loadsight.loads.internal.run.StaticForce;
import io.loadsight.loads.internal.run.TurbineFilter;
import io.loadsight.loads.internal.run.TurbineSmoother;
import io.loadsight.models.Turbine;
import io.loadsight.observers.filter.LinearModel;
import io.loadsight.observers.model.StateLayout;
import io.loadsight.observers.schedule.Schedule;
import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.TimeSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The model and gains for one turbine, set of sensors and sample rate. Immutable, and shared by any
 * number of estimators on any threads.
 */
public final class EstimatorDesign {
  private final Setup setup;
  private final @Nullable Schedule schedule;
  private final @Nullable SensorPatterns patterns;
  private final List<Channel> outputs;
  private final Outputs.Binder binder;

  private EstimatorDesign(
      Setup setup,
      @Nullable Schedule schedule,
      @Nullable SensorPatterns patterns,
      Outputs outputs) {
    this.patterns = patterns;
    this.setup = setup;
    this.schedule = schedule;
    this.outputs = outputs.channels();
    binder = outputs.prepare(schedule);
  }

  /** Starts a design for sensors that are sampled at a rate, in Hz. */
  public static Builder of(Turbine turbine, SensorSet sensors, double sampleRate) {
    return new Builder(turbine, sensors, sampleRate);
  }

  /** Returns the sensors' names and units, in the order of a sample. Constants are left out. */
  public List<Channel> sensors() {
    return setup.sensorLayout().channels().subList(0, setup.sensorLayout().sampled());
  }

  /** Returns the outputs' names and units, in order. */
  public List<Channel> outputs() {
    return outputs;
  }

  /** Returns the states of the filter, by name and unit. */
  public StateLayout states() {
    return setup.layout();
  }

  /**
   * Returns the continuous model from which the gains at an operating point are designed, in SI
   * units and the non-rotating frame. The wind is that in which the rotor gives a usual torque.
   *
   * @param speed of the rotor, rad/s
   * @param pitch rad
   * @throws InputException if either is not a number
   */
  public LinearModel linearModel(double speed, double pitch) {
    if (!Double.isFinite(speed + pitch)) {
      throw new InputException("an operating point needs a finite speed and pitch");
    }
    return new Linearisation(setup, speed, pitch, List.of()).model();
  }

  /** Returns the method. */
  public Method method() {
    return setup.method();
  }

  /**
   * Returns this design with just these outputs, named as for the builder. The gains are shared.
   */
  public EstimatorDesign withOutputs(List<String> names) {
    return new EstimatorDesign(setup, schedule, patterns, new Outputs(setup, names));
  }

  /**
   * Returns an estimator that has seen nothing yet.
   *
   * @throws IllegalStateException for the smoother, which needs {@link #estimate}
   */
  public LoadEstimator newEstimator() {
    if (method() == Method.SMOOTHER) {
      throw new IllegalStateException("the smoother looks ahead, so it needs a whole record");
    }
    return estimator(causal(true));
  }

  /**
   * Returns the loads in a record, a row for each of its rows, in bounded memory. Closing the
   * result closes the record.
   *
   * @throws InputException if the record lacks a sensor's column, or its unit does not fit
   */
  public RecordReader estimate(RecordReader record) {
    return loads(record, null);
  }

  /**
   * Returns the loads likewise, and tells a listener when the sensors begin to disagree. It hears
   * of the same disagreement again, with the same {@link Consistency#since}, once a minute's
   * evidence is in or the record ends, and then at doubling intervals of up to ten minutes.
   */
  public RecordReader estimate(RecordReader record, Consumer<Consistency> listener) {
    return loads(record, listener);
  }

  /**
   * Reads the rest of a record, which stays open, and returns its longest disagreement: a flagged
   * one before any other. The result has no findings if the sensors agreed throughout.
   *
   * @throws InputException as {@link #estimate} does
   */
  public Consistency check(RecordReader record) {
    List<Consistency> found = new ArrayList<>();
    LoadEstimator estimator = withOutputs(List.of()).estimator(causal(false));
    RecordReader rows = new LoadRecord(record, this, estimator, null, found::add);
    while (rows.next()) {
      // Only the findings are wanted.
    }
    return found.stream()
        .max(
            Comparator.comparing(Consistency::flagged)
                .thenComparingDouble(each -> each.until() - each.since()))
        .orElseGet(estimator::consistency);
  }

  private RecordReader loads(RecordReader record, @Nullable Consumer<Consistency> listener) {
    CausalEstimator causal = causal(false);
    if (method() != Method.SMOOTHER || !(causal instanceof TurbineFilter filter)) {
      return new LoadRecord(record, this, estimator(causal), null, listener);
    }
    TurbineSmoother smoother = new TurbineSmoother(filter, binder, outputs.size());
    return new LoadRecord(record, this, estimator(filter), smoother, listener);
  }

  /**
   * Returns the loads in a whole array of samples, by any method. It suits callers such as Python,
   * for which each call is dear. Each row of loads belongs to its own row's time, even if a sensor
   * is late.
   *
   * @param times s, rising
   * @param samples a row for each time, in the order and units of {@link #sensors()}; NaN where
   *     missing
   * @return a row for each time, in the order and units of {@link #outputs()}
   * @throws IllegalArgumentException if the arrays' sizes do not fit
   */
  public double[][] estimate(double[] times, double[][] samples) {
    List<Channel> sensors = sensors();
    if (samples.length != times.length
        || Arrays.stream(samples).anyMatch(row -> row.length != sensors.size())) {
      throw new IllegalArgumentException(
          "the samples need "
              + times.length
              + " rows, one for each time, of "
              + sensors.size()
              + " values, one for each sensor");
    }
    List<Channel> channels = new ArrayList<>();
    double[][] columns = new double[sensors.size()][];
    for (int i = 0; i < columns.length; i++) {
      int sensor = i;
      channels.add(new Channel(sensorLayout().sensors().get(i).column(), sensors.get(i).unit()));
      columns[i] = Arrays.stream(samples).mapToDouble(row -> row[sensor]).toArray();
    }
    double[][] loads = new double[times.length][];
    try (RecordReader rows =
        estimate(new TimeSeries("the samples", channels, times, columns).reader())) {
      for (int row = 0; rows.next(); row++) {
        loads[row] = rows.values().clone();
      }
    }
    return loads;
  }

  SensorLayout sensorLayout() {
    return setup.sensorLayout();
  }

  double sampleTime() {
    return setup.sampleTime();
  }

  private LoadEstimator estimator(CausalEstimator causal) {
    return new LoadEstimator(this, causal, binder.on(causal, causal.plant()));
  }

  private CausalEstimator causal(boolean live) {
    if (schedule == null || patterns == null) {
      return new QuasiStatic(setup);
    }
    TurbineFilter filter =
        method() == Method.STATIC_FORCE
            ? new StaticForce(setup, schedule)
            : new TurbineFilter(setup, schedule);
    return filter.withPeriodicGains(patterns, live);
  }

  /** Collects a design's choices. */
  public static final class Builder {
    private final Turbine turbine;
    private final SensorSet sensors;
    private final double sampleRate;
    private Method method;
    private List<String> outputs = List.of();
    private @Nullable Path cache;

    private Builder(Turbine turbine, SensorSet sensors, double sampleRate) {
      Setup.requireRate(sampleRate);
      this.turbine = turbine;
      this.sensors = sensors;
      this.sampleRate = sampleRate;
      method = sensors.method();
    }

    /** Chooses the method, in place of the sensor set's. */
    public Builder method(Method chosen) {
      method = chosen;
      return this;
    }

    /**
     * Chooses the outputs; without this, they are the usual loads that the sensors support, and
     * {@code Status}. Besides loads there are {@code <load>_sd}, a standard deviation, and {@code
     * <sensor>_innovation}, {@code <sensor>_status} and {@code <sensor>_hold}.
     */
    public Builder outputs(List<String> names) {
      outputs = List.copyOf(names);
      return this;
    }

    /** Chooses the outputs; see {@link #outputs(List)}. */
    public Builder outputs(String... names) {
      return outputs(List.of(names));
    }

    /** Keeps the gains in a folder, to spare the next design of the same estimator. */
    public Builder cache(Path folder) {
      cache = folder;
      return this;
    }

    /**
     * Designs the estimator.
     *
     * @throws InputException if a name is unknown, or the sensors cannot support an output
     * @throws io.loadsight.observers.DesignException if the poles asked for cannot be had
     */
    public EstimatorDesign build() {
      Setup setup = Setup.of(turbine, sensors, method, 1 / sampleRate);
      Outputs wanted = new Outputs(setup, outputs.isEmpty() ? Outputs.usual(setup) : outputs);
      if (method == Method.STATIC_FORCE) {
        StaticForce.rootInputs(setup);
        if (sensors.sensors(turbine).stream().anyMatch(sensor -> sensor.angle() != 0)) {
          throw new InputException("the " + method + " method takes no sensor with an angle");
        }
      }
      if (method.isCrossCheck() && !setup.sensorLayout().knowsTorque()) {
        throw new InputException(
            "the " + method + " method needs GenTq or GenPwr" + SensorLayout.ELSEWHERE);
      }
      if (method == Method.QUASI_STATIC) {
        return new EstimatorDesign(setup, null, null, wanted);
      }
      Schedule schedule =
          cache == null ? DesignPoint.schedule(setup) : ScheduleCache.get(cache, setup);
      return new EstimatorDesign(setup, schedule, new SensorPatterns(setup, schedule), wanted);
    }
  }
}
