package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.loadsight.calibration.FitResult;
import io.loadsight.calibration.FittedValue;
import io.loadsight.calibration.FittedValue.Finding;
import io.loadsight.calibration.Preparation;
import io.loadsight.calibration.TurbineFit;
import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.LoadEstimator;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.SensorSet;
import io.loadsight.loads.Tuning;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import io.loadsight.models.Turbines;
import io.loadsight.scenarios.Scenario;
import io.loadsight.scenarios.Wind;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Records;
import io.loadsight.signals.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits a few unknowns at a time to a simulated record, whose true values are known. */
class FitCommandTest {
  private static final Turbine TURBINE = Turbines.load("nrel-5mw");
  private static final SensorSet ROOT = SensorSet.load("root");

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Path record() {
    Path file = shared.resolve("record.csv");
    if (!Files.exists(file)) {
      simulate(Scenario.of(TURBINE).duration(130).seed(4), file);
    }
    return file;
  }

  private static void simulate(Scenario.Builder scenario, Path file) {
    Wind wind = Wind.of(15).withTurbulence(0.14);
    try (RecordReader rows = scenario.wind(wind).sampleRate(40).sensors(ROOT).build().open()) {
      Records.write(rows, file);
    }
  }

  private static SensorSet misstated(UnaryOperator<Sensor> change) {
    return ROOT.withSensors(ROOT.sensors(TURBINE).stream().map(change).toList());
  }

  private static Sensor sensor(SensorSet set, String channel) {
    return set.sensors(TURBINE).stream()
        .filter(it -> it.channel().equals(channel))
        .findAny()
        .orElseThrow();
  }

  private Path withWeather(Path record, String cells) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(record));
    lines.replaceAll(
        line ->
            line + "," + (line.startsWith("Time") ? "AirTemp [degC],AirPressure [hPa]" : cells));
    return Files.write(folder.resolve("air.csv"), lines);
  }

  /** Returns the mean of the effective wind, and the last status. */
  private static double[] windAndStatus(Turbine turbine, SensorSet set, Path file) {
    Tuning small = Tuning.DEFAULT.withSpeeds(List.of(1.27)).withPitches(List.of(0.1, 0.3));
    EstimatorDesign design =
        EstimatorDesign.of(turbine, set.withTuning(small), 40).outputs("WindEff", "Status").build();
    try (RecordReader loads =
        design.estimate(Preparation.DEFAULT.withSensors(set).open(file, turbine))) {
      TimeSeries rows = TimeSeries.from(loads);
      return new double[] {
        Arrays.stream(rows.column("WindEff")).average().orElseThrow(),
        rows.column("Status")[rows.rows() - 1]
      };
    }
  }

  @Test
  void theEstimateFollowsTheAirsTemperatureAndPressure() throws IOException {
    Turbine thinAir = TURBINE.scaled(Map.of(Parameter.AIR_DENSITY, 0.85));
    SensorSet weather =
        SensorSet.of(
            Stream.concat(ROOT.sensors(TURBINE).stream(), Stream.of(Sensor.of("AirDens")))
                .toList());
    double right = windAndStatus(TURBINE, ROOT, record())[0];
    double wrong = windAndStatus(thinAir, ROOT, record())[0];
    assertThat(wrong - right).isGreaterThan(0.3);

    // The simulation is in the standard atmosphere.
    assertThat(windAndStatus(thinAir, weather, withWeather(record(), "15,1013.25")))
        .containsExactly(new double[] {right, 0}, within(0.03));
    // A barometer that reads kPa gives no possible air.
    assertThat(windAndStatus(thinAir, weather, withWeather(record(), "15,101.325")))
        .containsExactly(new double[] {wrong, LoadEstimator.SENSOR_DROPPED}, within(1e-6));
  }

  @Test
  void mendsASignAndFindsAStiffnessAGainAZeroAndADelay() throws IOException {
    Path turbine = folder.resolve("soft.yaml");
    Turbines.save(TURBINE.scaled(Map.of(Parameter.TOWER_STIFFNESS, 0.8)), turbine);
    Path sensors = folder.resolve("stated.yaml");
    misstated(
            it ->
                switch (it.channel()) {
                  case "RootMyb2" -> it.withGain(-1).withDelay(-0.075);
                  case "RootMxb1" -> it.withGain(1.04).withDelay(-0.075);
                  case "Azimuth" -> it.withOffset(4);
                  default -> it.channel().startsWith("Root") ? it.withDelay(-0.075) : it;
                })
        .write(sensors);
    Path out = folder.resolve("out");

    Run run =
        Run.of(
            "fit",
            record(),
            "--turbine",
            turbine,
            "--sensors",
            sensors,
            "--out",
            out,
            "--only",
            "tower_stiffness,RootMxb1 gain,Azimuth,gauge delay,nonsense");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("Mended first: RootMyb2: the sign is reversed");
    assertThat(run.err()).contains("no unknown has 'nonsense'");
    Turbine built = Turbines.load(out.resolve("turbine.yaml"));
    assertThat(
            built.tower().sections().get(0).foreAftStiffness()
                / TURBINE.tower().sections().get(0).foreAftStiffness())
        .isCloseTo(1, within(0.07));
    assertThat(built.details().deviation(Parameter.TOWER_STIFFNESS)).isBetween(0.02, 0.05);
    SensorSet installed = SensorSet.load(out.resolve("sensors.yaml").toString());
    assertThat(sensor(installed, "RootMyb2").gain()).isEqualTo(1);
    assertThat(sensor(installed, "RootMxb1").gain()).isCloseTo(1, within(0.025));
    assertThat(sensor(installed, "RootMxb1").delay()).isCloseTo(0, within(0.015));
    assertThat(sensor(installed, "Azimuth").offset()).isCloseTo(0, within(1.5));
    assertThat(sensor(installed, "Azimuth").uncertainty().offset()).isBetween(0.4, 2.0);
    assertThat(Files.readString(out.resolve("fit.html"))).contains("Values against their priors");
  }

  @Test
  void leavesTrueValuesAndWhatItCannotSeparateAsStated() throws IOException {
    Path withAir = withWeather(record(), "15,1000");
    FitResult fit =
        TurbineFit.of(TURBINE, ROOT)
            .withUnknowns(List.of("tower_stiffness", "aerodynamic_scale")::contains)
            .fit(List.of(withAir));

    assertThat(fit.turbine().tower()).isEqualTo(TURBINE.tower());
    assertThat(fit.value("tower_stiffness").finding()).isEqualTo(Finding.CONFIRMED);
    // The standard atmosphere has 1.225 kg/m³ at 15 °C and 1013.25 hPa.
    assertThat(fit.turbine().environment().airDensity())
        .isCloseTo(1.225 * 1000 / 1013.25, within(1e-4));
    assertThat(fit.sensors().sensors(TURBINE)).extracting(Sensor::channel).contains("AirDens");
    FittedValue scale = fit.value("aerodynamic_scale");
    assertThat(scale.finding()).isEqualTo(Finding.NOT_IDENTIFIABLE);
    assertThat(scale.value()).isZero();
    assertThat(scale.remedy()).contains("power curve");
  }

  @Test
  void aGaugesStatedUncertaintyWidensItsOwnLoadByAsMuch() {
    Sensor.Uncertainty zero = new Sensor.Uncertainty(0, 500, 0, 0);
    Tuning small = Tuning.DEFAULT.withSpeeds(List.of(1.27)).withPitches(List.of(0.1, 0.3));
    for (boolean own : List.of(true, false)) {
      Sensor.Uncertainty none = Sensor.Uncertainty.NONE;
      SensorSet set =
          misstated(
                  it ->
                      it.channel().startsWith("RootMy")
                          ? it.withUncertainty(own ? zero : none, own ? none : zero)
                          : it)
              .withTuning(small);
      EstimatorDesign design =
          EstimatorDesign.of(TURBINE, set, 40).outputs("RootMyb1_sd", "LSSTipMys_sd").build();
      try (RecordReader loads = design.estimate(Records.open(record()))) {
        while (loads.next() && loads.time() < 20) {
          // The start is forgotten by then.
        }
        assertThat(loads.values()[0]).isCloseTo(500, within(50.0));
        // The tilt moment is Σ M cos ψ, to which a zero that the blades share adds nothing.
        assertThat(loads.values()[1]).isCloseTo(own ? 500 * Math.sqrt(1.5) : 0, within(100.0));
      }
    }
  }

  @Test
  void refusesTooLittleDataAndWritesNothing() throws IOException {
    Path brief =
        Files.write(folder.resolve("brief.csv"), Files.readAllLines(record()).subList(0, 1200));
    Run run = Run.of("fit", brief, "--turbine", "nrel-5mw", "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("too little data: a fit needs 120 s of production");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void refusesToReplaceTheDescriptionThatItStartsFrom() {
    Path turbine = folder.resolve("turbine.yaml");
    Turbines.save(TURBINE, turbine);
    Run run = Run.of("fit", record(), "--turbine", turbine, "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("this is an input");
  }
}
