package io.loadsight.scenarios.internal;

import io.loadsight.internal.channels.Typical;
import io.loadsight.internal.plots.Chart;
import io.loadsight.internal.plots.Colour;
import io.loadsight.internal.plots.Table;
import io.loadsight.internal.plots.XyChart;
import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.SensorSet;
import io.loadsight.loads.Tuning;
import io.loadsight.models.Turbine;
import io.loadsight.scenarios.Profile;
import io.loadsight.scenarios.Scenario;
import io.loadsight.scenarios.Wind;
import io.loadsight.signals.TimeSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs the load estimator over a speed ramp with its schedule, and with the gains of one speed. */
final class ScheduleStudy {
  private static final List<String> LOADS = List.of("RootMyb1", "LSSTipMys", "TwrBsMyt");
  private static final double SLOW_SHARE = 0.3;
  private static final Window SLOW = new Window(30, 120);
  private static final Window RAMP = new Window(120, 240);
  private static final Window RATED = new Window(240, 330);
  private static final double BLOCK = 15;

  /** Gains for a list of speeds; none means the usual schedule. */
  private record Design(String key, String label, List<Double> speeds) {}

  private ScheduleStudy() {}

  static void run(Turbine turbine, Results results) {
    double rated = Typical.ratedSpeed(turbine);
    SensorSet sensors = SensorSet.load("accel");
    Profile wind = Profile.of(4).rampTo(10, RAMP.from(), RAMP.until());
    Scenario scenario =
        Scenario.of(turbine)
            .duration(RATED.until())
            .sampleRate(Window.RATE)
            .wind(Wind.of(wind).withTurbulence(0.17).withShear(0.14))
            .rotorSpeed(Profile.of(SLOW_SHARE * rated).rampTo(rated, RAMP.from(), RAMP.until()))
            .pitch(Profile.of(0))
            .sensors(sensors)
            .truth(LOADS)
            .build();
    TimeSeries record = TimeSeries.from(scenario.open());
    Map<Design, TimeSeries> estimates = new LinkedHashMap<>();
    for (Design design :
        List.of(
            new Design("scheduled", "Scheduled", List.of()),
            new Design("fixed_rated", "Fixed for rated speed", List.of(rated)),
            new Design("fixed_slow", "Fixed for slow speed", List.of(SLOW_SHARE * rated)))) {
      Tuning tuning = Tuning.DEFAULT.withPitches(List.of(0.0));
      tuning = design.speeds.isEmpty() ? tuning : tuning.withSpeeds(design.speeds);
      EstimatorDesign built =
          EstimatorDesign.of(turbine, sensors.withTuning(tuning), Window.RATE)
              .outputs(LOADS)
              .build();
      estimates.put(design, TimeSeries.from(built.estimate(record.reader())));
    }
    results.section(
        "Errors",
        "The rotor is held at 30 % of rated speed, then ramped to rated in 120 s at fine pitch,"
            + " while the wind rises from 4 to 10 m/s with 17 % turbulence. Three estimators read"
            + " the same blade accelerometers. They share the nonlinear model, whose harmonics"
            + " follow the rotor, and differ only in their gains. A dash marks a stretch that"
            + " lacks loads: far from the speed of its gains, an estimator gives none.");
    results.table(
        table(record, estimates, results), "RMS errors, in % of the true standard deviation");
    results.figure(chart(record, estimates), "Rotor speed, and the RMS error in blocks of 15 s.");
  }

  private static Table table(
      TimeSeries record, Map<Design, TimeSeries> estimates, Results results) {
    Table table = new Table("Load", "Gains", "Slow [%]", "Ramp [%]", "Rated [%]");
    for (String load : LOADS) {
      double[] truth = record.column(load);
      estimates.forEach(
          (design, loads) -> {
            String key = load + "_" + design.key;
            double[] estimate = loads.column(load);
            table.row(
                load,
                design.label,
                results.keep(key + "_slow_percent", SLOW.errorPercent(estimate, truth)),
                results.keep(key + "_ramp_percent", RAMP.errorPercent(estimate, truth)),
                results.keep(key + "_rated_percent", RATED.errorPercent(estimate, truth)));
          });
    }
    return table.decimals(1, 2, 3, 4);
  }

  private static Chart chart(TimeSeries record, Map<Design, TimeSeries> estimates) {
    List<Window> blocks =
        IntStream.range((int) (SLOW.from() / BLOCK), (int) (RATED.until() / BLOCK))
            .mapToObj(i -> new Window(i * BLOCK, (i + 1) * BLOCK))
            .toList();
    double[] centres = blocks.stream().mapToDouble(block -> block.from() + BLOCK / 2).toArray();
    Window all = new Window(SLOW.from(), RATED.until());
    List<XyChart> panels = new ArrayList<>();
    panels.add(
        Chart.xy("Time [s]", "Speed [rpm]")
            .line("Rotor speed", all.times(), all.of(record.column("RotSpeed")))
            .colour(Colour.GREY));
    for (String load : LOADS) {
      XyChart panel = Chart.xy("Time [s]", load + " error [kN-m]").logY();
      int colour = 0;
      for (Map.Entry<Design, TimeSeries> each : estimates.entrySet()) {
        double[] error = Window.error(each.getValue().column(load), record.column(load));
        double[] rms = blocks.stream().mapToDouble(block -> block.rms(error)).toArray();
        panel.markedLine(each.getKey().label, centres, rms).colour(Colour.of(colour++));
      }
      panels.add(panel);
    }
    return Chart.stacked(panels.toArray(XyChart[]::new));
  }
}
