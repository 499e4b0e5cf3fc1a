package io.loadsight.loads;

import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Unit;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One measured signal. Its samples, noise and range are in its stated unit, or else in OpenFAST's
 * unit for the channel. Immutable.
 */
public final class Sensor {
  private final String channel;
  private String column;
  private Optional<Unit> unit = Optional.empty();
  private OptionalDouble noise = OptionalDouble.empty();
  private OptionalDouble position = OptionalDouble.empty();
  private int rowsPerSample = 1;
  private double lowest = Double.NEGATIVE_INFINITY;
  private double highest = Double.POSITIVE_INFINITY;

  private Sensor(String channel) {
    this.channel = channel;
    column = channel;
  }

  /** Returns a sensor of the channel with this OpenFAST name, with the usual noise. */
  public static Sensor of(String channel) {
    return new Sensor(channel);
  }

  /** Returns this sensor, read from a record's column of another name. */
  public Sensor withColumn(String name) {
    Sensor copy = copy();
    copy.column = name;
    return copy;
  }

  /** Returns this sensor in another unit, which a column without one is taken to be in. */
  public Sensor withUnit(Unit columnUnit) {
    Sensor copy = copy();
    copy.unit = Optional.of(columnUnit);
    return copy;
  }

  /** Returns this sensor with the standard deviation of one sample's noise. */
  public Sensor withNoise(double deviation) {
    require(deviation > 0 && Double.isFinite(deviation), "its noise must be positive");
    Sensor copy = copy();
    copy.noise = OptionalDouble.of(deviation);
    return copy;
  }

  /**
   * Returns this sensor with its station, such as Spn2, at a place in metres from the blade's root
   * or the tower's base. Every channel of that station moves with it.
   */
  public Sensor withPosition(double metres) {
    require(metres >= 0 && Double.isFinite(metres), "its position must not be negative");
    Sensor copy = copy();
    copy.position = OptionalDouble.of(metres);
    return copy;
  }

  /** Returns this sensor with the readings at and beyond which it is saturated. */
  public Sensor withRange(double low, double high) {
    require(low < high, "its range must run from low to high");
    Sensor copy = copy();
    copy.lowest = low;
    copy.highest = high;
    return copy;
  }

  /** Returns the channel's OpenFAST name. */
  public String channel() {
    return channel;
  }

  /** Returns the name of the record's column. */
  public String column() {
    return column;
  }

  /** Returns the unit, if it is stated. */
  public Optional<Unit> unit() {
    return unit;
  }

  /** Returns the noise, if it is stated. */
  public OptionalDouble noise() {
    return noise;
  }

  /** Returns the station's place in metres, if it is stated. */
  public OptionalDouble position() {
    return position;
  }

  /** Returns how many rows of its record were interpolated from each of its samples. */
  public int rowsPerSample() {
    return rowsPerSample;
  }

  /** Tells whether a reading is at or beyond an end of the range. */
  public boolean saturatesAt(double reading) {
    return reading <= lowest || reading >= highest;
  }

  @Override
  public String toString() {
    return channel;
  }

  /** Lists all that is stated about the sensor. */
  String settings() {
    return channel
        + (column.equals(channel) ? "" : " column=" + column)
        + unit.map(stated -> " unit=" + stated).orElse("")
        + (noise.isPresent() ? " noise=" + noise.getAsDouble() : "")
        + (position.isPresent() ? " position=" + position.getAsDouble() : "")
        + (Double.isFinite(lowest) || Double.isFinite(highest)
            ? " range=" + lowest + ".." + highest
            : "")
        + (rowsPerSample > 1 ? " rowsPerSample=" + rowsPerSample : "");
  }

  /** Returns this sensor at the rate that a record logged it at. */
  Sensor asIn(RecordReader record) {
    Sensor copy = copy();
    copy.rowsPerSample = record.rowsPerSample(column);
    return copy;
  }

  private void require(boolean condition, String cause) {
    if (!condition) {
      throw new InputException("sensor " + channel + ": " + cause);
    }
  }

  private Sensor copy() {
    Sensor copy = new Sensor(channel);
    copy.column = column;
    copy.unit = unit;
    copy.noise = noise;
    copy.position = position;
    copy.rowsPerSample = rowsPerSample;
    copy.lowest = lowest;
    copy.highest = highest;
    return copy;
  }
}
