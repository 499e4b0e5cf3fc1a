package io.loadsight.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs the benchmarks and prints each time beside what it is compared with. A time is the processor
 * time of the fastest iteration, as other work on the machine can only add to it.
 */
public final class Ratios {
  private static final List<String> PARTS =
      List.of("observer", "turbine", "patterns", "campaign", "length", "fit", "start");
  private static final TimeValue ITERATION = TimeValue.milliseconds(200);
  private static final int WARM_UPS = 15;
  private static final int ITERATIONS = 8;

  /** Less than the long record's samples alone would take. */
  private static final String SMALL_HEAP = "-Xmx32m";

  private static final double MILLISECOND = 1000;

  private Ratios() {}

  /** Takes the names of the parts to run; none means all. */
  public static void main(String[] args) throws IOException, RunnerException {
    new Workload().prepare();
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      switch (part) {
        case "observer" -> observer();
        case "turbine" -> turbine();
        case "patterns" -> patterns();
        case "campaign" -> campaign();
        case "length" -> length();
        case "fit" -> fit();
        case "start" -> start();
        default -> throw new IllegalArgumentException(part + " is not one of " + PARTS);
      }
    }
  }

  private static void observer() throws RunnerException {
    double peak = 1 / new Times(steady("MultiplyAddRate")).of("multiplyAdd");
    print("The core: %.1f multiply-adds a nanosecond", peak / 1000);
    observer("Blade", ObserverStep.Blade.STATES, ObserverStep.Blade.SENSORS, peak);
    observer("Whole", ObserverStep.Whole.STATES, ObserverStep.Whole.SENSORS, peak);
  }

  private static void observer(String size, int states, int sensors, double peak)
      throws RunnerException {
    Times times = new Times(steady("ObserverStep." + size));
    double own = times.of("loadsight");
    double share = 100 * ObserverStep.multiplyAdds(states, sensors) / own / peak;
    print("Observer of %d states: %.3f us, %.0f %% of the core's rate", states, own, share);
    for (String other : List.of("commonsMath", "ejml")) {
      print("  %s: %.3f us, %.2f times as long", other, times.of(other), times.of(other) / own);
    }
  }

  private static void turbine() throws RunnerException {
    Times times =
        new Times(
            steady("TurbineStep|ObserverStep.Blade.commonsMath").addProfiler(GCProfiler.class));
    double other = times.of("commonsMath");
    double own = times.of("step");
    print(
        "Turbine step: %.2f us, %.2f of Commons Math's %.2f us for a blade",
        own, own / other, other);
    Statistics each =
        new Times(options("TurbineStep", Mode.SampleTime, WARM_UPS, ITERATIONS)).clock("step");
    print(
        "  median %.2f us, 99.9th percentile %.1f us",
        each.getPercentile(50), each.getPercentile(99.9));
    print(
        "  %.2f bytes allocated, JMH's own included",
        times.secondary("step", "gc.alloc.rate.norm"));
  }

  private static void patterns() throws RunnerException {
    Times times = new Times(shots("SensorPatternRecord", 6, 5));
    double complete = times.of("complete");
    print("A record with every root gauge: %.2f us a row", complete / Workload.ROWS);
    for (String pattern : List.of("oneBlade", "slowScada")) {
      print("  %s: %.2f times as long", pattern, times.of(pattern) / complete);
    }
  }

  private static void campaign() throws RunnerException {
    // For the first few campaigns the compiler still takes the second core.
    Times times = new Times(shots("CampaignRecord", 3, 4));
    double one = times.ofProcess("oneThread") / MILLISECOND / Workload.RECORDS;
    double parse = times.ofProcess("commonsCsv") / MILLISECOND / Workload.RECORDS;
    print("Campaign record: %.0f ms, %.1f times Commons CSV's %.0f ms", one, one / parse, parse);
    double gain = times.clock("oneThread").getMin() / times.clock("twoThreads").getMin();
    print("  by the clock, two threads are %.2f times as fast as one", gain);
  }

  private static void length() throws RunnerException {
    Times times = new Times(shots("RecordLength", 4, 3).jvmArgsAppend(SMALL_HEAP));
    print(
        "Ten times the record, with %s: %.1f times as long",
        SMALL_HEAP, times.of("tenTimes") / times.of("once"));
  }

  private static void fit() throws RunnerException {
    double fit = new Times(shots("FitRecord.fit", 1, 1)).ofProcess("fit") / MILLISECOND;
    double filter = new Times(shots("FitRecord.filter", 6, 5)).of("filter") / MILLISECOND;
    print("A fit: %.0f ms, %.0f times the filter's %.0f ms", fit, fit / filter, filter);
  }

  private static void start() throws RunnerException {
    start("new", new Times(shots("StartUp", 0, 1).forks(3)));
    start("warm", new Times(shots("StartUp", 4, 4)));
  }

  private static void start(String jvm, Times times) {
    double record = times.ofProcess("estimateAndWrite");
    print("Estimating and writing a record in a %s JVM: %.0f ms", jvm, record / MILLISECOND);
    for (String way : List.of("design", "fromCache")) {
      double time = times.ofProcess(way);
      print("  %s: %.0f ms, %.2f of that", way, time / MILLISECOND, time / record);
    }
  }

  private static ChainedOptionsBuilder steady(String pattern) {
    return options(pattern, Mode.AverageTime, WARM_UPS, ITERATIONS);
  }

  private static ChainedOptionsBuilder shots(String pattern, int unmeasured, int measured) {
    return options(pattern, Mode.SingleShotTime, unmeasured, measured);
  }

  private static ChainedOptionsBuilder options(
      String pattern, Mode mode, int unmeasured, int measured) {
    return new OptionsBuilder()
        .include(pattern)
        .mode(mode)
        .warmupTime(ITERATION)
        .measurementTime(ITERATION)
        .warmupIterations(unmeasured)
        .measurementIterations(measured)
        .forks(1)
        .addProfiler(CpuTime.class)
        .timeUnit(TimeUnit.MICROSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** One run's results in microseconds, by the name of the benchmark's method. */
  private static final class Times {
    private final Map<String, RunResult> results = new HashMap<>();

    Times(ChainedOptionsBuilder options) throws RunnerException {
      for (RunResult result : new Runner(options.build()).run()) {
        results.put(result.getParams().getBenchmark().replaceFirst(".*\\.", ""), result);
      }
    }

    double of(String method) {
      return secondary(method, CpuTime.THREADS);
    }

    double ofProcess(String method) {
      return secondary(method, CpuTime.PROCESS);
    }

    Statistics clock(String method) {
      return result(method).getPrimaryResult().getStatistics();
    }

    double secondary(String method, String label) {
      return Objects.requireNonNull(result(method).getSecondaryResults().get(label)).getScore();
    }

    private RunResult result(String method) {
      return Objects.requireNonNull(results.get(method), method);
    }
  }
}
