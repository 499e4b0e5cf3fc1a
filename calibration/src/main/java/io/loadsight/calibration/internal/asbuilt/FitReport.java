package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.calibration.FittedValue;
import io.loadsight.calibration.FittedValue.Finding;
import io.loadsight.internal.dynamics.FirstFrequencies;
import io.loadsight.internal.dynamics.ModeCounts;
import io.loadsight.internal.dynamics.TurbineModel;
import io.loadsight.internal.linalg.Kernels;
import io.loadsight.internal.plots.Chart;
import io.loadsight.internal.plots.Numbers;
import io.loadsight.internal.plots.Page;
import io.loadsight.internal.plots.Table;
import io.loadsight.internal.plots.XyChart;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.Tuning;
import io.loadsight.signals.Channel;
import io.loadsight.signals.Unit;
import io.loadsight.signals.spectra.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A fit for a terminal, and as a page. */
public final class FitReport {
  /** The spectra end here, Hz: the model has no faster modes. */
  private static final double HIGHEST_FREQUENCY = 8;

  private final AsBuilt fit;
  private final List<FittedValue> values;

  /** Reports on a fit. */
  public FitReport(AsBuilt fit) {
    this.fit = fit;
    values = fit.values();
  }

  /** Returns the values and what they mean. */
  public String text() {
    StringBuilder text = new StringBuilder(subtitle() + "\n\n" + valueTable().text());
    List<String> notes = Stream.concat(fit.notes().stream(), remedies().stream()).toList();
    text.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> text.append("- ").append(note).append('\n'));
    return text.toString();
  }

  /** Returns the page. */
  public Page page() {
    Page page = new Page("The turbine as built").subtitle(subtitle());
    for (Finding finding : Finding.values()) {
      long count = values.stream().filter(it -> it.finding() == finding).count();
      page.card(finding.toString(), Long.toString(count), "of " + values.size() + " unknowns");
    }
    fit.warnings().forEach(page::warning);
    if (!fit.notes().isEmpty()) {
      page.list(fit.notes());
    }
    page.section("Values against their priors")
        .wideFigure(
            againstPriors(),
            "Each change from the stated value with its 95 % interval, in standard deviations of its"
                + " prior. An interval as wide as ±2 means that the records added nothing.")
        .table(valueTable(), "A gain or offset is the correction, on top of any that was stated.");
    if (!remedies().isEmpty()) {
      page.subheading("What the records cannot separate").list(remedies());
    }
    page.section("Innovations and noise")
        .table(
            innovationTable(),
            "An innovation is a reading less its prediction one sample ahead. It cannot be smaller than the noise.");
    addInnovationSpectra(page);
    page.section("Natural frequencies");
    addFrequencies(page);
    return page.section("Stretches used").table(stretchTable());
  }

  private String subtitle() {
    List<Stretch> stretches = fit.data.stretches();
    long records = stretches.stream().map(Stretch::source).distinct().count();
    return String.format(
        Locale.ROOT,
        "%s, fitted to %.0f s of %d record%s",
        fit.described.name(),
        Stretch.seconds(stretches),
        records,
        records == 1 ? "" : "s");
  }

  private Table valueTable() {
    Table table = new Table("Unknown", "Unit", "Change", "95 % from", "to", "Prior sd", "Finding");
    for (FittedValue it : values) {
      // Two digits of the interval's width
      int decimals =
          (int) Math.max(0, Math.min(6, 1 - Math.floor(Math.log10(it.high() - it.low()))));
      List<Object> cells = new ArrayList<>(List.of(it.name(), it.unit().text()));
      DoubleStream.of(it.value(), it.low(), it.high(), it.priorDeviation())
          .forEach(value -> cells.add(Numbers.fixed(value, decimals)));
      cells.add(it.finding().toString());
      table.row(cells.toArray());
    }
    return table;
  }

  private List<String> remedies() {
    Map<String, List<String>> byRemedy = new LinkedHashMap<>();
    values.stream()
        .filter(it -> !it.remedy().isEmpty())
        .forEach(
            it ->
                byRemedy
                    .computeIfAbsent(it.remedy(), unused -> new ArrayList<>())
                    .add(it.name() + (it.finding() == Finding.NOT_IDENTIFIABLE ? "" : " in part")));
    return byRemedy.entrySet().stream()
        .map(
            it ->
                "Not identifiable: "
                    + String.join(", ", it.getValue())
                    + ". That needs "
                    + it.getKey()
                    + ".")
        .toList();
  }

  private Chart againstPriors() {
    return Chart.bars(
            values.stream().map(FittedValue::name).toList(), "Change [prior standard deviations]")
        .unlabelled()
        .series(
            "Change",
            inPriors(FittedValue::value),
            inPriors(FittedValue::low),
            inPriors(FittedValue::high));
  }

  private double[] inPriors(ToDoubleFunction<FittedValue> figure) {
    return values.stream()
        .mapToDouble(it -> figure.applyAsDouble(it) / it.priorDeviation())
        .toArray();
  }

  private Table innovationTable() {
    Table table =
        new Table("Sensor", "Unit", "RMS before", "RMS after", "Noise found", "Noise used");
    for (Noise noise : fit.noise) {
      Channel channel = fit.data.layout().channels().get(noise.input());
      double toSi = channel.unit().factor();
      table.row(
          channel.name(),
          channel.unit().text(),
          fit.before.rms()[noise.input()] / toSi,
          fit.after.rms()[noise.input()] / toSi,
          noise.found() / toSi,
          (noise.isRaised() ? noise.found() : noise.assumed()) / toSi);
    }
    return table;
  }

  /** Draws each group's spectra, as the mean over its non-rotating components. */
  private void addInnovationSpectra(Page page) {
    for (SensorLayout.Group group : fit.data.layout().groups()) {
      XyChart chart = spectrumChart(group.channelGroup().unit());
      for (boolean fitted : List.of(false, true)) {
        List<Spectrum> spectra = (fitted ? fit.after : fit.before).spectra();
        if (!spectra.isEmpty()) {
          int end = group.row() + group.channelGroup().mount().members();
          draw(
              chart,
              fitted ? "After" : "Before",
              spectra.subList(group.row(), end),
              group.channelGroup().unit());
        }
      }
      page.figure(chart, "Innovations of " + group.name() + ", in the non-rotating frame.");
    }
  }

  private void addFrequencies(Page page) {
    Tuning tuning = fit.sensors().tuning();
    ModeCounts modes = new ModeCounts(tuning.flapModes(), tuning.edgeModes(), tuning.towerModes());
    TurbineModel described = new TurbineModel(fit.described, modes);
    TurbineModel built = new TurbineModel(fit.turbine(), modes);
    page.table(
        new Table("First mode, at rest", "Described [Hz]", "As built [Hz]")
            .decimals(3, 1, 2)
            .row("Tower fore-aft", FirstFrequencies.tower(described), FirstFrequencies.tower(built))
            .row("Blade flapwise", FirstFrequencies.flap(described), FirstFrequencies.flap(built))
            .row("Blade edgewise", FirstFrequencies.edge(described), FirstFrequencies.edge(built)));
  }

  private static XyChart spectrumChart(String unit) {
    return Chart.xy("Frequency [Hz]", "PSD [(" + unit + ")²/Hz]").logX().logY();
  }

  private static void draw(XyChart chart, String name, List<Spectrum> spectra, String unit) {
    double[] all = spectra.get(0).frequencies();
    int end = (int) Arrays.stream(all).filter(hertz -> hertz <= HIGHEST_FREQUENCY).count();
    double[] mean = new double[all.length];
    double scale = Math.pow(Unit.parse(unit).factor(), -2) / spectra.size();
    spectra.forEach(it -> Kernels.addScaled(scale, it.densities(), mean));
    chart.line(name, Arrays.copyOfRange(all, 1, end), Arrays.copyOfRange(mean, 1, end));
  }

  private Table stretchTable() {
    Table table = new Table("Record", "From [s]", "To [s]", "Operation").decimals(0, 1, 2);
    int producing = fit.data.producing().size();
    List<Stretch> stretches = fit.data.stretches();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch it = stretches.get(i);
      table.row(
          it.source(),
          it.start(),
          it.start() + it.seconds(),
          i < producing ? "production" : "start, stop or idling");
    }
    return table;
  }
}
