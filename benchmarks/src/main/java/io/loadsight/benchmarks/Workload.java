package io.loadsight.benchmarks;

import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.models.Turbines;
import io.loadsight.signals.Channel;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Records;
import io.loadsight.signals.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Ten minutes made of the demo's record, in the folder that the property "workload" names. */
final class Workload {
  static final double HERTZ = 50;
  static final int RECORDS = 16;
  static final int ROWS = 30_000;

  /** A gap that restarts the estimate, s; the end of the demo does not lead into its start. */
  static final double PAUSE = 10;

  static final Path FOLDER = Path.of(System.getProperty("workload", "loadsight-demo"));
  static final Path CACHE = FOLDER.resolve("cache");
  static final Path CAMPAIGN = FOLDER.resolve("campaign");

  /** The record with the sensors' columns alone, which is the least that there is to parse. */
  static final Path RECORD = FOLDER.resolve("sensors.csv");

  static final Path LONG_RECORD = FOLDER.resolve("long.csv");

  final Turbine turbine = Turbines.load("nrel-5mw");
  final SensorSet sensors;

  Workload() {
    try (RecordReader record = Records.open(FOLDER.resolve("record.csv"))) {
      sensors = SensorSet.load("root").in(record, turbine);
    }
  }

  /** Starts a design with the usual outputs. */
  EstimatorDesign.Builder design() {
    return EstimatorDesign.of(turbine, sensors, HERTZ);
  }

  /** Fills the cache and writes the records. */
  void prepare() throws IOException {
    List<Channel> channels = design().cache(CACHE).build().sensors();
    TimeSeries all = TimeSeries.read(FOLDER.resolve("record.csv"));
    repeated(all, channels, ROWS).write(RECORD);
    repeated(all, channels, 10 * ROWS).write(LONG_RECORD);
    Files.createDirectories(CAMPAIGN);
    for (int i = 0; i < RECORDS; i++) {
      Files.copy(RECORD, CAMPAIGN.resolve(i + ".csv"));
    }
  }

  /** Runs the estimator through a record, and closes it. */
  static double estimate(EstimatorDesign design, RecordReader record) {
    double sum = 0;
    try (RecordReader loads = design.estimate(record)) {
      while (loads.next()) {
        sum += loads.values()[0];
      }
    }
    return sum;
  }

  private static TimeSeries repeated(TimeSeries all, List<Channel> channels, int rows) {
    double[] time = new double[rows];
    Arrays.setAll(time, row -> row / HERTZ + PAUSE * Math.floorDiv(row, all.rows()));
    double[][] columns =
        channels.stream()
            .map(channel -> all.column(channel.name()))
            .map(
                column ->
                    IntStream.range(0, rows)
                        .mapToDouble(row -> column[row % column.length])
                        .toArray())
            .toArray(double[][]::new);
    return new TimeSeries("sensors", channels, time, columns);
  }
}
