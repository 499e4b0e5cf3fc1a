package io.loadsight.signals.internal.bladed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.loadsight.signals.Channel;
import io.loadsight.signals.Dimension;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Records;
import io.loadsight.signals.TimeSeries;
import io.loadsight.signals.Unit;
import io.loadsight.signals.internal.binary.Fuzz;
import io.loadsight.testkit.Shared;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BladedReaderTest {
  private static final String STATIONS =
      """
      ACCESS\tS
      FORMAT\tR*4
      NDIMENS\t3
      DIMENS\t2\t2\t0
      VARIAB\t'Blade 1 Mx'
      EI
      VARUNIT\tFL
      FLL
      AXISLAB\t'Distance along blade'
      AXIUNIT\tL
      AXIMETH\t3
      AXIVAL\t0.0000000E+000
       1.2300000E+001
      AXISLAB\t'Time'
      AXIUNIT\tT
      AXIMETH\t2
      MIN \t1.0000000E+001
      STEP\t5.0000001E-002
      NVARS\t0
      """;

  @TempDir Path folder;

  @Test
  void readsTheBinarySampleAsItsHeaderSummarisesIt() {
    TimeSeries run = TimeSeries.read(Shared.path("samples/bladed/Bladed_out_binary.$04"));
    assertThat(run.channels().stream().map(channel -> channel.unit().text()))
        .containsExactly("s", "W", "W", "rad/s", "rad/s", "rad", "N-m", "m/s", "W");
    assertThat(run.time()).hasSize(600).startsWith(0, 0.05);
    // ULOADS and MAXTIME: 1.8195375E+006 at 16.35 s
    double[] power = run.column("Measured power");
    assertThat(power[327]).isEqualTo(1.8195375e6).isEqualTo(Arrays.stream(power).max().orElse(0));
  }

  @Test
  void readsTheTextSample() {
    TimeSeries run = TimeSeries.read(Shared.path("samples/bladed/Bladed_out_ascii.%04"));
    assertThat(run.rows()).isEqualTo(200);
    assertThat(run.column("Measured generator speed")[0]).isEqualTo(92.043343);
    assertThat(run.column("Measured power")[191]).isEqualTo(1.8194994e6);
  }

  private Path stations(String data) throws IOException {
    Files.writeString(folder.resolve("run.$41"), data);
    return Files.writeString(folder.resolve("run.%41"), STATIONS);
  }

  @Test
  void warnsOfNamesInACodePage() throws IOException {
    Path header = stations("1 2\n3 4\n");
    Files.writeString(header, STATIONS.replace("EI", "Böe"), StandardCharsets.ISO_8859_1);
    try (RecordReader record = Records.open(header)) {
      assertThat(record.warnings()).singleElement().asString().contains("Böe", "Windows-1252");
    }
    Files.writeString(header, STATIONS.replace("EI", "Böe"));
    try (RecordReader record = Records.open(header)) {
      assertThat(record.warnings()).isEmpty();
    }
  }

  @Test
  void givesEachStationItsChannels() throws IOException {
    TimeSeries run = TimeSeries.read(stations("1 2\n3 4\n5 6\n1.5-100 NaN\n"));
    assertThat(run.channels().stream().map(Channel::header))
        .containsExactly(
            "Blade 1 Mx @ 0m [N-m]",
            "EI @ 0m [N-m^2]",
            "Blade 1 Mx @ 12.3m [N-m]",
            "EI @ 12.3m [N-m^2]");
    assertThat(run.time()).containsExactly(10, 10.05);
    assertThat(run.column(2)).containsExactly(3, 1.5e-100);
  }

  @Test
  void readsTextThatAnEditorSaved() throws IOException {
    assertThat(TimeSeries.read(stations("\uFEFF  1 2\r\n3 4\r\n\r\n")).column(0))
        .containsExactly(1);
  }

  @Test
  void dimensionsBecomeUnits() {
    assertThat(Unit.parse(BladedUnits.spelling("L/TT")).measures(Dimension.ACCELERATION)).isTrue();
    assertThat(Unit.parse(BladedUnits.spelling("ML/TT")).measures(Dimension.FORCE)).isTrue();
    assertThat(Unit.parse(BladedUnits.spelling("FL/LT")).dimension())
        .isEqualTo(Dimension.FORCE.times(Dimension.TIME, -1));
    assertThat(Unit.parse(BladedUnits.spelling("1/T")).measures(Dimension.FREQUENCY)).isTrue();
    assertThat(Unit.parse(BladedUnits.spelling("K")).isKnown()).isFalse();
  }

  @Test
  void namesTheLineOfBadText() throws IOException {
    Path wrong = stations("1 2\n3 1.5d\n");
    assertThatThrownBy(() -> TimeSeries.read(wrong)).hasMessageContainingAll("line 2", "'1.5d'");
    Path uneven = stations("1 2\n3\n");
    assertThatThrownBy(() -> TimeSeries.read(uneven))
        .hasMessageContainingAll("line 2", "1 numbers");
  }

  @Test
  void survivesCorruption() throws IOException {
    Path header = stations("1.0e+000 2.0e+000\n3.0e+000 4.0e+000\n5 6\n7 8\n");
    Fuzz.corrupt(header, header);
    Fuzz.corrupt(folder.resolve("run.$41"), header);
    Path data = Fuzz.copy("bladed/Bladed_out_binary.$04", folder);
    Fuzz.corrupt(Fuzz.copy("bladed/Bladed_out_binary.%04", folder), data);
  }

  @Test
  void warnsOfALastLineThatMayBeCut() throws IOException {
    assertThat(TimeSeries.read(stations("1 2\n3 4")).warnings())
        .singleElement()
        .asString()
        .contains("no ending");
  }
}
