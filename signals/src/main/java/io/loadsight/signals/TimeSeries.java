package io.loadsight.signals;

import io.loadsight.signals.internal.RowReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A whole record in memory, by column, in the channels' own units. Arrays are never copied. */
public final class TimeSeries {
  private final String source;
  private final List<Channel> channels;
  private final double[] times;
  private final double[][] columns;
  private final @Nullable Instant start;
  private final List<String> warnings;

  /**
   * Wraps columns, indexed {@code [channel][row]}.
   *
   * @param times seconds; all NaN for a table without a time axis
   */
  public TimeSeries(String source, List<Channel> channels, double[] times, double[][] columns) {
    this(source, channels, times, columns, null, List.of());
  }

  private TimeSeries(
      String source,
      List<Channel> channels,
      double[] times,
      double[][] columns,
      @Nullable Instant start,
      List<String> warnings) {
    if (columns.length != channels.size()
        || Arrays.stream(columns).anyMatch(column -> column.length != times.length)) {
      throw new IllegalArgumentException("each channel needs one column as long as the time axis");
    }
    this.source = source;
    this.channels = List.copyOf(channels);
    this.times = times;
    this.columns = columns;
    this.start = start;
    this.warnings = List.copyOf(warnings);
  }

  /** Reads a whole file. See {@link #warnings()} for what the reading assumed or left out. */
  public static TimeSeries read(Path file) {
    try (RecordReader reader = Records.open(file)) {
      return from(reader);
    }
  }

  /** Reads the remaining rows, leaving the reader open. */
  public static TimeSeries from(RecordReader reader) {
    double[] times = new double[0];
    double[][] columns = new double[reader.channels().size()][0];
    int rows = 0;
    while (reader.next()) {
      if (rows == times.length) {
        times = Arrays.copyOf(times, 2 * rows + 64);
        resize(columns, times.length);
      }
      times[rows] = reader.time();
      double[] values = reader.values();
      for (int c = 0; c < columns.length; c++) {
        columns[c][rows] = values[c];
      }
      rows++;
    }
    resize(columns, rows);
    Instant start = reader.start().orElse(null);
    return new TimeSeries(
        reader.source(),
        reader.channels(),
        Arrays.copyOf(times, rows),
        columns,
        start,
        reader.warnings());
  }

  private static void resize(double[][] columns, int rows) {
    Arrays.setAll(columns, c -> Arrays.copyOf(columns[c], rows));
  }

  /** Returns the same data with the instant at which time is zero. */
  public TimeSeries startingAt(Instant zero) {
    return new TimeSeries(source, channels, times, columns, zero, warnings);
  }

  /** Returns the record's name for messages. */
  public String source() {
    return source;
  }

  /** Returns the channels, time not among them. */
  public List<Channel> channels() {
    return channels;
  }

  /** Returns the number of rows. */
  public int rows() {
    return times.length;
  }

  /** Returns each row's time in seconds. */
  public double[] time() {
    return times;
  }

  /** Returns the instant at which time is zero, if the record has a calendar clock. */
  public Optional<Instant> start() {
    return Optional.ofNullable(start);
  }

  /** Returns what the user should know of how the record was read. */
  public List<String> warnings() {
    return warnings;
  }

  /** Finds a channel by name in any letter case; -1 if there is none. */
  public int indexOf(String name) {
    return Channel.indexOf(channels, name);
  }

  /** Returns a channel's values. */
  public double[] column(int channel) {
    return columns[channel];
  }

  /** Returns a channel's values by name in any letter case, or throws {@link InputException}. */
  public double[] column(String name) {
    return columns[reader().require(name)];
  }

  /** Writes the record in the format that the file's extension names. */
  public void write(Path file) {
    Records.write(reader(), file);
  }

  /** Returns a new reader placed before the first row. */
  public RecordReader reader() {
    return new Rows();
  }

  private final class Rows extends RowReader {
    private int row = -1;

    Rows() {
      super(source, channels);
    }

    @Override
    public boolean next() {
      if (row + 1 == times.length) {
        return false;
      }
      time = times[++row];
      for (int c = 0; c < values.length; c++) {
        values[c] = columns[c][row];
      }
      return true;
    }

    @Override
    public String position() {
      return source() + ", row " + (row + 1);
    }

    @Override
    public boolean hasTime() {
      return times.length == 0 || !Double.isNaN(times[0]);
    }

    @Override
    public Optional<Instant> start() {
      return Optional.ofNullable(start);
    }

    @Override
    public List<String> warnings() {
      return warnings;
    }

    @Override
    public void close() {}
  }
}
