package io.loadsight.signals.internal;

import io.loadsight.signals.Channel;
import io.loadsight.signals.RecordReader;
import java.util.List;

/** A base for readers that make their own rows: {@code next} sets the time and fills the values. */
public abstract class RowReader implements RecordReader {
  protected final double[] values;
  protected double time = Double.NaN;
  private final String source;
  private final List<Channel> channels;

  protected RowReader(String source, List<Channel> channels) {
    this.source = source;
    this.channels = List.copyOf(channels);
    values = new double[channels.size()];
  }

  @Override
  public final String source() {
    return source;
  }

  @Override
  public final List<Channel> channels() {
    return channels;
  }

  @Override
  public final double time() {
    return time;
  }

  @Override
  public final double[] values() {
    return values;
  }
}
