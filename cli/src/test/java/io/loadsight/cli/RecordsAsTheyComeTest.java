package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.loadsight.signals.TimeSeries;
import io.loadsight.signals.fatigue.Rainflow;
import io.loadsight.signals.fatigue.RangeSum;
import io.loadsight.signals.fatigue.ResiduePolicy;
import io.loadsight.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records of other people's making, from their own columns to loads and a report. */
class RecordsAsTheyComeTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aMeasuredRecordNeedsOneSensorsFile() throws IOException {
    Path record = Shared.path("measured/ge15.csv.gz");
    Path turbine = scaledTurbine();
    Path sensors =
        Shared.projectRoot().resolve("cli/src/test/resources/io/loadsight/cli/ge15-sensors.yaml");
    Run run =
        estimate(
            record,
            turbine,
            "--sensors",
            sensors,
            "--from",
            245,
            "--to",
            535,
            "--channels",
            "YawBrMzp");
    assertThat(run.err())
        .contains("recovered from the blades' weight", "TB_SideSide")
        .doesNotContain("flag 16");
    assertThat(loads().time()).startsWith(245).endsWith(535);
    TimeSeries gauges = TimeSeries.read(record);
    double[] tower = agreement("TwrBsMyt", gauges.column("TB_ForeAft"));
    double[] yaw = agreement("YawBrMzp", gauges.column("TTTq"));
    assertThat(tower[0]).isGreaterThanOrEqualTo(0.96);
    assertThat(yaw[0]).isGreaterThanOrEqualTo(0.90);
    assertThat(tower[1]).isCloseTo(1, within(0.25));
    assertThat(yaw[1]).isCloseTo(1, within(0.25));
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains(String.format(Locale.ROOT, "Correlation %.3f.", tower[0]));

    // The edgewise gauges now serve only to recover azimuth and speed.
    String flapwise =
        Files.readString(sensors)
            .replace("  - {channel: RootMxb1", "auxiliary:\n  - {channel: RootMxb1");
    Path fewer = Files.writeString(folder.resolve("flapwise.yaml"), flapwise);
    estimate(
        record,
        turbine,
        "--sensors",
        fewer,
        "--from",
        245,
        "--to",
        535,
        "--channels",
        "YawBrMzp",
        "--no-report");
    // On the tower the two tie, at the two decimals to which a correlation is quoted.
    assertThat(agreement("TwrBsMyt", gauges.column("TB_ForeAft"))[0])
        .isBetween(0.95, tower[0] + 0.005);
    assertThat(agreement("YawBrMzp", gauges.column("TTTq"))[0]).isBetween(0.85, yaw[0]);
  }

  /** Returns a load's correlation with a gauge over 245 to 535 s, and the ratio of their DELs. */
  private double[] agreement(String load, double[] whole) throws IOException {
    double[] gauge = Arrays.copyOfRange(whole, 245 * 50, 535 * 50 + 1);
    double[] found = loads().column(load);
    return new double[] {correlation(found, gauge), equivalentLoad(found) / equivalentLoad(gauge)};
  }

  private static double equivalentLoad(double[] values) {
    RangeSum ranges = new RangeSum(4);
    Rainflow counter = new Rainflow(ranges);
    Arrays.stream(values).forEach(counter::add);
    counter.finish(ResiduePolicy.HALF);
    return ranges.equivalentLoad(1).range();
  }

  @Test
  void theMeasuredRecordAtFaceValueIsFlaggedWithItsMends() throws IOException {
    Path sensors = atFaceValue();
    Path record = Shared.path("measured/ge15.csv.gz");
    Run run = estimate(record, scaledTurbine(), "--sensors", sensors, "--method", "quasi-static");
    assertThat(run.err())
        .contains(
            "{channel: RootMyb1, column: BL1_FlapMom, gain: -1}  # " + sensors + ", line 7",
            "{channel: RootMyb2, column: BL3_FlapMom, gain: -1}  # " + sensors + ", line 9",
            "{channel: RootMxb2, column: BL3_EdgeMom");
  }

  @Test
  @Tag("slow")
  void aFitMendsTheMeasuredRecordUnaided() throws IOException {
    Path record = Shared.path("measured/ge15.csv.gz");
    Path built = folder.resolve("as-built");
    Run fit =
        Run.of(
            "fit",
            record,
            "--turbine",
            scaledTurbine(),
            "--sensors",
            atFaceValue(),
            "--out",
            built);
    assertThat(fit.status()).as(fit.err()).isZero();
    String sensors = Files.readString(built.resolve("sensors.yaml"));

    assertThat(sensors)
        .contains(
            "RootMyb1, column: BL1_FlapMom, gain: -", "RootMyb2, column: BL3_FlapMom, gain: -")
        .containsPattern(
            "RootMxb2, column: BL3_EdgeMom, gain: [.0-9]+, offset: -(1[5-9]|2[0-4])\\d\\.");
    // Its gauges peak at 1.6 Hz, which a likelihood with a scaled blade's shapes would miss by far.
    assertThat(fit.out()).containsPattern("edge_stiffness .* not identifiable");

    estimate(
        record,
        built.resolve("turbine.yaml"),
        "--sensors",
        built.resolve("sensors.yaml"),
        "--from",
        245,
        "--to",
        535,
        "--no-report");
    double[] tower = agreement("TwrBsMyt", TimeSeries.read(record).column("TB_ForeAft"));

    assertThat(tower[0]).isGreaterThanOrEqualTo(0.95);
    assertThat(tower[1]).isCloseTo(1, within(0.15));
  }

  @Test
  @Tag("slow")
  void aKnownEdgewiseFrequencyDoesNotMakeAScaledTurbineTrusted() throws IOException {
    Path record = Shared.path("measured/ge15.csv.gz");
    Path tuned = folder.resolve("tuned.yaml");
    assertThat(Run.of("turbine", scaledTurbine(), "--edge-frequency", 1.6, "--out", tuned).status())
        .isZero();
    Path sensors =
        Shared.projectRoot().resolve("cli/src/test/resources/io/loadsight/cli/ge15-sensors.yaml");
    estimate(record, tuned, "--sensors", sensors, "--from", 245, "--to", 535, "--no-report");
    double[] tower = agreement("TwrBsMyt", TimeSeries.read(record).column("TB_ForeAft"));
    assertThat(tower[0]).isGreaterThanOrEqualTo(0.95);
    assertThat(tower[1]).isCloseTo(1, within(0.25));
  }

  @Test
  void anAzimuthHalfATurnOffIsFlaggedAndNamed() throws IOException {
    Path record = Shared.path("cases/azimuth-half-turn.csv");
    Run run =
        estimate(record, Shared.path("cases/step-turbine.yaml"), "--sensors", onOneCell("root"));
    assertThat(run.err())
        .contains("flag 16")
        .containsPattern("\\{channel: Azimuth, offset: -?1(79|80)");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("The sensors disagree", "An azimuth offset")
        .doesNotContain("Every sensor was used");
  }

  @Test
  void theNacellesImuIsUsed() throws IOException {
    Path record = Shared.path("cases/nacelle-imu.csv");
    Run run =
        estimate(record, Shared.path("cases/step-turbine.yaml"), "--sensors", onOneCell("root"));
    assertThat(run.err()).doesNotContain("NcIMU").contains("IMU", "tower top");
    double[] found = Arrays.copyOfRange(loads().column("TwrBsMyt"), 200, 1001);
    double[] truth = Arrays.copyOfRange(TimeSeries.read(record).column("TwrBsMyt"), 200, 1001);
    double[] error =
        IntStream.range(0, truth.length).mapToDouble(i -> found[i] - truth[i]).toArray();
    double percent = 100 * Math.sqrt(mean(error, error) / covariance(truth, truth));
    assertThat(percent).isLessThan(8);
  }

  @Test
  void beamDynsRootLoadsStandInForInvalidColumns() throws IOException {
    Path record = Shared.path("cases/beamdyn-names.csv");
    Run run =
        estimate(record, Shared.path("cases/step-turbine.yaml"), "--sensors", onOneCell("all"));
    assertThat(run.err()).contains("RootMxb1, RootMyb1", "INVALID");
    double[] logged = TimeSeries.read(record).column("B1RootMyr");
    assertThat(loads().column("RootMyb1")[700]).isCloseTo(logged[700] / 1000, within(30.0));
  }

  private Path atFaceValue() throws IOException {
    return Files.writeString(
        folder.resolve("face.yaml"),
        """
            format: loadsight-sensors
            version: 1
            sensors:
              - {channel: BldPitch1, constant: 0}
              - {channel: GenPwr, column: ActivePower}
              - {channel: RootMxb1, column: BL1_EdgeMom}
              - {channel: RootMyb1, column: BL1_FlapMom}
              - {channel: RootMxb3, column: BL3_EdgeMom}
              - {channel: RootMyb3, column: BL3_FlapMom}
            """);
  }

  private Path scaledTurbine() {
    Path turbine = folder.resolve("ge15.yaml");
    String scale =
        "turbine --scale --diameter 77 --rating 1500 --blade-mass 5900 --blade-cog 11.5"
            + " --hub-height 80 --gear-ratio 78 --tower-frequency 0.35 --out";
    assertThat(
            Run.of(Stream.concat(Stream.of(scale.split(" ", -1)), Stream.of(turbine)).toArray())
                .status())
        .isZero();
    return turbine;
  }

  /** The simulation stays within one cell of the schedule, which is far quicker to design. */
  private Path onOneCell(String preset) throws IOException {
    return Files.writeString(
        folder.resolve("sensors.yaml"),
        "format: loadsight-sensors\nversion: 1\nsensors: "
            + preset
            + "\ndesign: {speeds_rpm: [7, 13], pitches_deg: [0, 4]}\n");
  }

  private Run estimate(Path record, Path turbine, Object... more) {
    List<Object> words = new ArrayList<>(List.of("estimate", record, "--turbine", turbine));
    words.addAll(
        List.of("--channels", "TwrBsMyt,RootMyb1", "--no-cache", "--out", folder.resolve("out")));
    words.addAll(List.of(more));
    Run run = Run.of(words.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private TimeSeries loads() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return TimeSeries.read(
          files.filter(file -> file.toString().endsWith(".csv")).findAny().orElseThrow());
    }
  }

  private static double correlation(double[] one, double[] other) {
    return covariance(one, other) / Math.sqrt(covariance(one, one) * covariance(other, other));
  }

  private static double covariance(double[] one, double[] other) {
    return mean(one, other)
        - Arrays.stream(one).average().orElseThrow() * Arrays.stream(other).average().orElseThrow();
  }

  private static double mean(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> one[i] * other[i])
        .average()
        .orElseThrow();
  }
}
