package io.loadsight.cli;

import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.fatigue.MeanCorrection;
import io.loadsight.signals.fatigue.ResiduePolicy;
import io.loadsight.signals.fatigue.SnCurve;
import io.loadsight.signals.fatigue.internal.FatigueSettings;
import io.loadsight.signals.fatigue.internal.RecordFatigue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fatigue",
    description = "Counts rainflow cycles and gives damage-equivalent load ranges.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  loadsight fatigue run.outb --slope 10 --channels RootMyb1,RootMxb1",
      "  loadsight fatigue run.outb --slope 3 --section TwrBsMxt,TwrBsMyt \\",
      "      --sn 60000,2e6"
    })
final class FatigueCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "RECORD", description = "The record, in any format that can be read.")
  private Path record;

  @Option(
      names = "--slope",
      required = true,
      paramLabel = "M",
      description = "S-N slope: about 4 for steel, 10 for glass fibre.")
  private double slope;

  @Option(names = "--channels", split = ",", paramLabel = "NAME", description = "Default: all.")
  private List<String> channels = new ArrayList<>();

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description = "Equivalent cycle count. Default: one a second (1 Hz).")
  private @Nullable Double cycles;

  @Option(
      names = "--residue",
      paramLabel = "half|repeat|full|discard",
      description = "How ranges that close no cycle count. Default: half.")
  private ResiduePolicy residue = ResiduePolicy.HALF;

  @Option(
      names = "--sn",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "RANGE,CYCLES",
      description = "A point of the S-N curve, in the channel's unit. Adds Miner damage.")
  private List<Double> point = new ArrayList<>();

  @Option(
      names = "--knee",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "CYCLES,SLOPE",
      description = "Where the S-N curve turns to a second slope.")
  private List<Double> knee = new ArrayList<>();

  @Option(
      names = "--goodman",
      paramLabel = "ULTIMATE",
      description = "Correct ranges to zero mean on Goodman's line to this load.")
  private @Nullable Double goodman;

  @Option(
      names = "--gerber",
      paramLabel = "ULTIMATE",
      description = "Correct ranges to zero mean on Gerber's parabola to this load.")
  private @Nullable Double gerber;

  @Option(
      names = "--section",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "MX,MY",
      description = "Count round the circumference of a section with these bending moments.")
  private List<String> section = new ArrayList<>();

  @Option(
      names = "--directions",
      paramLabel = "N",
      description = "Directions over half a turn of the section. Default: 12.")
  private int directions = 12;

  @Option(
      names = "--matrix",
      converter = OutputFiles.Written.class,
      paramLabel = "FILE",
      description = "Write range-mean counts as CSV.")
  private @Nullable Path matrix;

  @Option(
      names = "--bin-width",
      paramLabel = "WIDTH",
      description = "Of the matrix, in the channel's unit. Default: a round width for each.")
  private @Nullable Double binWidth;

  @Mixin private Printer printer;

  @Mixin private ReadOptionsMixin reading;

  @Override
  public void run() {
    FatigueSettings settings =
        new FatigueSettings(
            slope, cycles, residue, correction(), curve(), channels, section, directions);
    boolean findWidths = matrix != null && binWidth == null;
    require(!findWidths || !record.toString().equals("-"), "standard input needs --bin-width");
    require(matrix != null || binWidth == null, "--bin-width needs --matrix");
    RecordFatigue result = count(settings, channel -> binWidth);
    if (findWidths) {
      result = count(settings, result.roundBinWidths()::get);
    }
    FatigueOutput output = new FatigueOutput(result, settings, correctionName());
    if (matrix != null) {
      output.matrix().writeCsv(matrix);
    }
    Warnings.print(spec.commandLine().getErr(), result.warnings());
    printer.print(output::json, output::text);
  }

  private RecordFatigue count(
      FatigueSettings settings, Function<Channel, @Nullable Double> widths) {
    try (RecordReader reader = reading.open(record)) {
      return RecordFatigue.count(reader, settings, widths);
    }
  }

  private @Nullable SnCurve curve() {
    if (point.isEmpty()) {
      require(knee.isEmpty(), "--knee needs --sn");
      return null;
    }
    require(point.size() == 2, "--sn takes a range and a cycle count, as in --sn 71,2e6");
    require(
        knee.isEmpty() || knee.size() == 2, "--knee takes cycles and slope, as in --knee 5e6,5");
    SnCurve curve = SnCurve.through(point.get(0), point.get(1), slope);
    return knee.isEmpty() ? curve : curve.withKnee(knee.get(0), knee.get(1));
  }

  private MeanCorrection correction() {
    require(goodman == null || gerber == null, "give --goodman or --gerber, not both");
    if (goodman != null) {
      return MeanCorrection.goodman(goodman);
    }
    return gerber != null ? MeanCorrection.gerber(gerber) : MeanCorrection.none();
  }

  private String correctionName() {
    return goodman != null ? "goodman" : gerber != null ? "gerber" : "none";
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
