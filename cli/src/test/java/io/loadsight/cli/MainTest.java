package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.loadsight.signals.TimeSeries;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
  @Test
  void everyHelpHasAnExampleOfItsOwnThatParses() {
    List<CommandLine> commands = withDescendants(Main.commandsFor()).toList();
    assertThat(commands).hasSizeGreaterThan(20);
    for (CommandLine command : commands) {
      String name = command.getCommandSpec().qualifiedName();
      Run help = Run.of(Stream.of((name + " --help").split(" ", -1)).skip(1).toArray());
      assertThat(help.status()).as(name).isZero();
      List<String> examples =
          help.out()
              .substring(help.out().indexOf("\nExample") + 1)
              .replaceAll("\\\\\\R", " ")
              .lines()
              .skip(1)
              .map(line -> line.strip().replaceAll("^source <\\((.*)\\)| > .*", "$1"))
              .toList();
      assertThat(examples).as(name).isNotEmpty().allMatch(line -> line.startsWith(name));
      for (String example : examples) {
        Main.commandsFor()
            .parseArgs(Stream.of(example.split(" +", -1)).skip(1).toArray(String[]::new));
      }
    }
  }

  private static Stream<CommandLine> withDescendants(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(MainTest::withDescendants));
  }

  @Test
  void completionKnowsCommandsAndOptions() {
    assertThat(Run.of("completion").out())
        .contains("complete -F _complete_loadsight", "calibrate_idling", "--sensor-status");
  }

  @Test
  void aMissingOptionIsNotBuriedUnderTheHelp() {
    assertThat(Run.of("convert", "a.csv").err().lines())
        .containsExactly(
            "loadsight: Missing required option: '--out=FILE'", "See 'loadsight convert --help'.");
    assertThat(Run.of().err()).contains("estimate", "campaign");
  }

  @Test
  void writesParquetWithoutATemporaryFolder(@TempDir Path folder) throws Exception {
    Path record = Files.write(folder.resolve("a.csv"), SteadyLog.lines(5));
    Path table = folder.resolve("a.parquet");
    Process process =
        java(
                "-Djava.io.tmpdir=" + record.resolve("not-a-folder"),
                "convert",
                record,
                "--out",
                table)
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    assertThat(TimeSeries.read(table).rows()).isEqualTo(5);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskBehindStandardOutputIsAFailureButAClosedPipeIsNot() throws Exception {
    ProcessBuilder template = java("-XX:TieredStopAtLevel=1", "cost", "--template");
    Process piped = template.start();
    piped.getInputStream().close();
    assertThat(piped.waitFor()).isZero();

    Process full = template.redirectOutput(new File("/dev/full")).start();
    assertThat(full.errorReader().readLine()).contains("standard output: cannot write");
    assertThat(full.waitFor()).isOne();
  }

  private static ProcessBuilder java(String option, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(java, option, "-cp", classes, Main.class.getName()),
                Stream.of(arguments).map(Object::toString))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fatigue @ --slope 4 --matrix @",
        "health @ --turbine nrel-5mw --save-baseline @",
        "calibrate idling a.csv --turbine @ --out @",
        "calibrate idling a.csv --turbine nrel-5mw --sensors @ --report @",
        "calibrate apply a.csv --turbine nrel-5mw --with b.csv --with @ --out @",
        "design --turbine nrel-5mw --sensors @ --export @"
      })
  void noOutputReplacesAnInput(String line, @TempDir Path folder) throws Exception {
    Path file = Files.write(folder.resolve("mine"), SteadyLog.lines(5));
    Run run = Run.of(Stream.of(line.split(" ", -1)).map(w -> w.equals("@") ? file : w).toArray());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("mine: this is an input").hasLineCount(1);
    assertThat(Files.readAllLines(file)).isEqualTo(SteadyLog.lines(5));
  }

  @Test
  void everyOptionThatWritesAFileIsGuarded() {
    assertThat(
            withDescendants(Main.commandsFor())
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> option.paramLabel().startsWith("FILE"))
                .filter(option -> option.converters().length == 0)
                .map(option -> option.longestName()))
        .as("options that read a file, or never replace one")
        .containsOnly(
            "--with", "--calibration", "--sensors", "--baseline", "--system", "--draft-sensors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fatigue a.csv --slope NaN                           | 'NaN' is not a number
          inspect a.csv --rate 1d                             | '1d' is not a number
          cost --years 2.5                                    | '2.5' is not a whole number
          inspect a.csv --time-zone Mars                      | 'Mars' is not a zone
          inspect a.csv --encoding Klingon                    | 'Klingon' is not an encoding
          estimate a.csv                                      | Missing required option: '--turbine=T'
          design                                              | give --turbine and --sensors, or
          calibrate pulls a --calibration b --out c --report ./c | two outputs have this name
          """)
  void misuseIsToldInPlainWords(String line, String words) {
    Run run = Run.of((Object[]) line.split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words).doesNotContain("java.");
  }

  @Test
  void badUsageExitsWithTwoAndNoStackTrace() {
    Run run = Run.of("no-such-command");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no-such-command").doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }
}
