package io.loadsight.signals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.loadsight.testkit.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutbTest {
  @TempDir Path folder;

  /** Format 1, laid out by hand: two rows of two channels, the second with a NaN scale. */
  private static byte[] formatOne() {
    ByteBuffer file = ByteBuffer.allocate(122).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 1).putInt(2).putInt(2).putDouble(100).putDouble(-50);
    file.putFloat(4).putFloat(Float.NaN).putFloat(2).putFloat(Float.NaN).putInt(0);
    file.put("Time      RootMyb1  RootMyb1  (s)       (kN·m)    (kN·m)    ".getBytes(ISO_8859_1));
    file.putInt(-50).putInt(25);
    file.putShort((short) 10).putShort((short) 0).putShort((short) -2).putShort((short) 0);
    return file.array();
  }

  private TimeSeries read(byte[] content) throws IOException {
    return TimeSeries.read(Files.write(folder.resolve("a.outb"), content));
  }

  @Test
  void readsPackedTimesRepeatedNamesAndANanScale() throws IOException {
    TimeSeries series = read(formatOne());
    assertThat(series.time()).containsExactly(0, 0.75);
    assertThat(series.channels().get(0)).isEqualTo(Channel.of("RootMyb1", "kN·m"));
    assertThat(series.column("RootMyb1")).containsExactly(2, -1);
    assertThat(series.column("RootMyb1#2")).containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void agreesWithTheTextOutputOfTheSameRun() {
    TimeSeries text = TimeSeries.read(Shared.path("samples/openfast/AOC_WSt.out"));
    TimeSeries binary = TimeSeries.read(Shared.path("samples/openfast/AOC_WSt.outb"));
    assertThat(binary.channels()).isEqualTo(text.channels());
    assertThat(binary.time()).containsExactly(text.time(), within(1e-9));
    for (int c = 0; c < text.channels().size(); c++) {
      double largest = Arrays.stream(text.column(c)).map(Math::abs).max().orElseThrow();
      assertThat(binary.column(c)).containsExactly(text.column(c), within(5e-4 * largest + 1e-30));
    }
  }

  @Test
  void readsThePackedSamples() {
    TimeSeries two = TimeSeries.read(Shared.path("samples/openfast/FASTOutBin.outb"));
    assertThat(two.column("GenPwr")[200]).isCloseTo(40.5766319, within(1e-6));
    TimeSeries four = TimeSeries.read(Shared.path("samples/openfast/FASTOutBin_ID4.outb"));
    assertThat(four.channels()).hasSize(235);
    assertThat(four.column("RootMyb1")[10]).isCloseTo(506.5446376, within(1e-6));
  }

  @Test
  void refusesEveryCutOffFile() {
    byte[] whole = formatOne();
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void readsOrRefusesDamagedFiles() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] content = formatOne();
      for (int hit = 0; hit < 3; hit++) {
        content[random.nextInt(content.length)] = (byte) random.nextInt(trial % 2 == 0 ? 5 : 256);
      }
      try {
        assertThat(read(content).rows()).isLessThan(content.length);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("a.outb");
      }
    }
  }

  @Test
  void packsEachChannelToOnePartIn130000OfItsRange() {
    List<Channel> channels =
        List.of(
            Channel.of("A rather long name", "kN-m"), Channel.of("B", ""), Channel.of("C", "m"));
    double[][] columns = {{-500, 123.456, 800}, {1550.001, 1550.002, 1550.0015}, {0, 0, 0}};
    Path file = folder.resolve("a.outb");
    new TimeSeries("test", channels, new double[] {5, 5.1, 5.2}, columns).write(file);
    TimeSeries back = TimeSeries.read(file);
    assertThat(back.channels()).isEqualTo(channels);
    assertThat(back.time()).containsExactly(new double[] {5, 5.1, 5.2}, within(1e-12));
    assertThat(back.column(0)).containsExactly(columns[0], within(0.01));
    assertThat(back.column(1)).containsExactly(columns[1], within(1e-6));
    assertThat(back.column(2)).containsExactly(0, 0, 0);
    assertThat(folder.toFile().list()).containsExactly("a.outb");
  }

  @Test
  void keepsMissingValuesAndRefusesGaps() {
    List<Channel> channels = List.of(Channel.of("A", "m"));
    double[][] columns = {{1, Double.NaN, Math.PI}};
    Path file = folder.resolve("a.outb");
    TimeSeries uneven = new TimeSeries("test", channels, new double[] {0, 1, 5}, columns);
    assertThatThrownBy(() -> uneven.write(file)).hasMessageContaining("uneven time steps");
    assertThat(folder).isEmptyDirectory();
    new TimeSeries("test", channels, new double[] {0, 1, 2}, columns).write(file);
    assertThat(TimeSeries.read(file).column(0)).containsExactly(columns[0]);
  }

  @Test
  void warnsOfANameInACodePageUnlessThatIsStated() throws IOException {
    assertThat(read(formatOne()).warnings()).noneMatch(warning -> warning.contains("1252"));
    String renamed = new String(formatOne(), ISO_8859_1).replace("RootMyb1", "Böe     ");
    TimeSeries guessed = read(renamed.getBytes(ISO_8859_1));
    assertThat(guessed.warnings())
        .anyMatch(warning -> warning.contains("'Böe' were read as Windows-1252"));
    ReadOptions cyrillic = ReadOptions.DEFAULT.withEncoding(Charset.forName("windows-1251"));
    try (RecordReader stated = Records.open(folder.resolve("a.outb"), cyrillic)) {
      assertThat(stated.channels().get(0).name()).isEqualTo("Bцe");
      assertThat(stated.warnings()).noneMatch(warning -> warning.contains("1252"));
    }
  }
}
