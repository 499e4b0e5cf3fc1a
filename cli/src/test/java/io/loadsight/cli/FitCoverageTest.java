package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.loadsight.calibration.FitResult;
import io.loadsight.calibration.FittedValue;
import io.loadsight.calibration.FittedValue.Finding;
import io.loadsight.calibration.TurbineFit;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fits to simulated records with a description and sensors that are misstated by random amounts.
 * The properties {@code fit.first}, {@code fit.runs} and {@code fit.sensors} choose other runs.
 */
@Tag("slow")
class FitCoverageTest {
  private static final Turbine TURBINE = Turbines.load("nrel-5mw");
  private static final SensorSet SENSORS =
      SensorSet.load(System.getProperty("fit.sensors", "root"));

  /** Blade accelerometers feel all of the simulator's modes. */
  private static final Tuning TUNING =
      SENSORS.equals(SensorSet.load("accel"))
          ? Tuning.DEFAULT.withFlapModes(3).withEdgeModes(2)
          : Tuning.DEFAULT;

  private static final double RATE = 40;

  /** The standard deviations of the parameters' errors. */
  private static final Map<Parameter, Double> SCATTER =
      new EnumMap<>(
          Map.of(
              Parameter.TOWER_STIFFNESS, 0.1,
              Parameter.FLAP_STIFFNESS, 0.08,
              Parameter.EDGE_STIFFNESS, 0.08,
              Parameter.BLADE_MASS, 0.01,
              Parameter.NACELLE_MASS, 0.03,
              Parameter.SHAFT_STIFFNESS, 0.15,
              Parameter.GENERATOR_INERTIA, 0.1,
              Parameter.AERODYNAMIC_SCALE, 0.04));

  @TempDir Path folder;

  @Test
  void theIntervalsHoldTheTrueValues() {
    List<Boolean> all = new ArrayList<>();
    List<Boolean> fitted = new ArrayList<>();
    int first = Integer.getInteger("fit.first", 11);
    for (int seed = first; seed < first + Integer.getInteger("fit.runs", 2); seed++) {
      Misstated stated = new Misstated(seed);
      FitResult fit =
          TurbineFit.of(stated.turbine, stated.sensors.withTuning(TUNING)).fit(records(seed));
      assertThat(fit.isSound()).as("seed %d: %s", seed, fit.warnings()).isTrue();
      for (FittedValue value : fit.values()) {
        // The simulator draws the accelerometers' zeros, and does not tell them.
        if (!value.name().matches(".*Ag.* offset|.*ALg.* offset")) {
          // A gross zero is mended before the fit, whose value is the further change.
          double truth =
              value.name().equals("Azimuth offset")
                  ? value.value() - azimuthOffset(fit)
                  : stated.corrections.getOrDefault(value.name(), 0.0);
          boolean holds = value.low() <= truth && truth <= value.high();
          all.add(holds);
          if (value.finding() == Finding.FITTED) {
            fitted.add(holds);
          }
          if (!holds) {
            System.out.printf(
                Locale.ROOT,
                "Seed %d: %s is %.3f, not %.3f to %.3f%n",
                seed,
                value.name(),
                truth,
                value.low(),
                value.high());
          }
        }
      }
    }
    assertThat(fitted).hasSizeGreaterThan(all.size() / 3);
    for (List<Boolean> intervals : List.of(all, fitted)) {
      long held = intervals.stream().filter(it -> it).count();
      System.out.println(held + " of " + intervals.size() + " intervals hold");
      assertThat((double) held / intervals.size()).isGreaterThanOrEqualTo(0.85);
    }
  }

  private static double azimuthOffset(FitResult fit) {
    return fit.sensors().sensors(TURBINE).stream()
        .filter(it -> it.channel().equals("Azimuth"))
        .findAny()
        .orElseThrow()
        .offset();
  }

  /** Simulates production below and above rated wind, and for an even seed a stop too. */
  private List<Path> records(int seed) {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 3 - seed % 2; i++) {
      double wind = i == 1 ? 14 + seed % 5 : 7 + seed % 4;
      Scenario.Builder scenario =
          Scenario.of(TURBINE)
              .wind(Wind.of(wind).withTurbulence(0.15).withShear(0.15))
              .duration(150)
              .sampleRate(RATE)
              .seed(10L * seed + i)
              .sensors(SENSORS);
      files.add(folder.resolve(i + ".csv"));
      try (RecordReader rows = (i == 2 ? scenario.stopAt(30) : scenario).build().open()) {
        Records.write(rows, files.get(i));
      }
    }
    return files;
  }

  /** A description and sensors with errors, and by unknown the correction that undoes them. */
  private static final class Misstated {
    final Map<String, Double> corrections = new HashMap<>();
    final Turbine turbine;
    final SensorSet sensors;
    private final SplittableRandom random;
    private final Map<String, Double> drawn = new HashMap<>();

    Misstated(int seed) {
      random = new SplittableRandom(seed);
      Map<Parameter, Double> factors = new EnumMap<>(Parameter.class);
      SCATTER.forEach(
          (parameter, scatter) -> factors.put(parameter, factor(parameter.key(), scatter)));
      turbine = TURBINE.scaled(factors);
      sensors = SENSORS.withSensors(SENSORS.sensors(TURBINE).stream().map(this::misstate).toList());
    }

    private Sensor misstate(Sensor sensor) {
      String name = sensor.channel();
      if (name.matches("Root.*|Spn.*")) {
        boolean gauge = name.startsWith("Root");
        double gain = factor(name + " gain", 0.025);
        double angle = draw("blade " + name.charAt(name.length() - 1), 2);
        double delay = -Math.abs(draw("logger", 0.06));
        double offset = gauge ? draw(name + " offset", 150) : 0;
        corrections.put(name + " offset", -offset / gain);
        corrections.put(name + " angle", -angle);
        corrections.put((gauge ? "blade gauge" : "blade accelerometer") + " delay", -delay);
        return sensor.withGain(gain).withOffset(offset).withAngle(angle).withDelay(delay);
      }
      return switch (name) {
        case "Azimuth" -> sensor.withOffset(offset("Azimuth offset", 4));
        case "BldPitch1", "BldPitch2", "BldPitch3" ->
            sensor.withOffset(offset("BldPitch offset", 0.5));
        case "GenTq" -> sensor.withGain(factor("GenTq gain", 0.02));
        default -> sensor;
      };
    }

    private double factor(String unknown, double scatter) {
      double factor = Math.exp(draw(unknown, scatter));
      corrections.put(unknown, 100 * (1 / factor - 1));
      return factor;
    }

    private double offset(String unknown, double scatter) {
      corrections.put(unknown, -draw(unknown, scatter));
      return draw(unknown, scatter);
    }

    /** Returns the same normal error for the same key. */
    private double draw(String key, double scatter) {
      return drawn.computeIfAbsent(key, unused -> scatter * random.nextGaussian());
    }
  }
}
