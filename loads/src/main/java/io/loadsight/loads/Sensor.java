package io.loadsight.loads;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.yaml.YamlText;
import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One measured signal. Its samples, offset, noise and range are in its stated unit, or else in
 * OpenFAST's unit for the channel. Immutable.
 *
 * <p>The true value at time t is gain × reading(t + delay) + offset.
 */
public final class Sensor {
  /** A record is read ahead by the delay, so this bounds the memory, s. */
  private static final double LONGEST_DELAY = 600;

  /** Beyond this angle, in degrees, a sensor is nearer to the other axis. */
  private static final double LARGEST_ANGLE = 45;

  private String channel;
  private String column;
  private Optional<Unit> unit = Optional.empty();
  private OptionalDouble noise = OptionalDouble.empty();
  private OptionalDouble position = OptionalDouble.empty();
  private int rowsPerSample = 1;
  private boolean recovered;
  private double lowest = Double.NEGATIVE_INFINITY;
  private double highest = Double.POSITIVE_INFINITY;
  private double gain = 1;
  private double offset;
  private double delay;
  private double angle;
  private OptionalDouble constant = OptionalDouble.empty();
  private Optional<Origin> origin = Optional.empty();
  private Uncertainty uncertainty = Uncertainty.NONE;
  private Uncertainty sharedUncertainty = Uncertainty.NONE;

  /**
   * The standard deviations of a sensor's corrections, which widen those of the loads.
   *
   * @param gain as a share of it
   * @param offset in the sensor's unit
   * @param angle in degrees
   * @param delay s
   */
  public record Uncertainty(double gain, double offset, double angle, double delay) {
    /** Corrections that are taken as exact. */
    public static final Uncertainty NONE = new Uncertainty(0, 0, 0, 0);

    /** Refuses what is negative or no number. */
    public Uncertainty {
      if (!DoubleStream.of(gain, offset, angle, delay)
          .allMatch(it -> it >= 0 && Double.isFinite(it))) {
        throw new InputException("a standard deviation must be a number, and not negative");
      }
    }

    private String toYaml() {
      Map<String, Double> stated =
          new TreeMap<>(Map.of("gain", gain, "offset", offset, "angle", angle, "delay", delay));
      return stated.entrySet().stream()
          .filter(it -> it.getValue() > 0)
          .map(it -> it.getKey() + ": " + YamlText.number(it.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }

  /**
   * Where a sensor's entry stands in a sensors file.
   *
   * @param file the sensors file
   * @param line counted from 1
   */
  public record Origin(Path file, int line) {
    @Override
    public String toString() {
      return file + ", line " + line;
    }
  }

  private Sensor(String channel) {
    this.channel = channel;
    column = channel;
  }

  /** Returns a sensor of the channel with this OpenFAST name, with the usual noise. */
  public static Sensor of(String channel) {
    return new Sensor(channel);
  }

  /** Returns this sensor, on the same column, as one of another channel. */
  public Sensor withChannel(String name) {
    return with(
        copy -> {
          copy.channel = name;
          copy.column = constant.isPresent() ? name : column;
        });
  }

  /**
   * Returns this sensor with the standard deviations of its corrections.
   *
   * @param own of the errors that it has for itself
   * @param shared of those that the same channel has on every blade
   */
  public Sensor withUncertainty(Uncertainty own, Uncertainty shared) {
    return with(
        copy -> {
          copy.uncertainty = own;
          copy.sharedUncertainty = shared;
        });
  }

  /** Returns this sensor, read from a record's column of another name. */
  public Sensor withColumn(String name) {
    return with(copy -> copy.column = name);
  }

  /** Returns this sensor in another unit, which a column without one is taken to be in. */
  public Sensor withUnit(Unit columnUnit) {
    return with(copy -> copy.unit = Optional.of(columnUnit));
  }

  /** Returns this sensor with the standard deviation of one corrected sample's noise. */
  public Sensor withNoise(double deviation) {
    require(deviation > 0 && Double.isFinite(deviation), "its noise must be positive");
    return with(copy -> copy.noise = OptionalDouble.of(deviation));
  }

  /**
   * Returns this sensor with its station, such as Spn2, at a place in metres from the blade's root
   * or the tower's base. Every channel of that station moves with it.
   */
  public Sensor withPosition(double metres) {
    require(metres >= 0 && Double.isFinite(metres), "its position must not be negative");
    return with(copy -> copy.position = OptionalDouble.of(metres));
  }

  /** Returns this sensor with the readings, before correction, from which on it is saturated. */
  public Sensor withRange(double low, double high) {
    require(low < high, "its range must run from low to high");
    return with(
        copy -> {
          copy.lowest = low;
          copy.highest = high;
        });
  }

  /** Returns this sensor with the factor on its readings; -1 reverses their sign. */
  public Sensor withGain(double factor) {
    require(factor != 0 && Double.isFinite(factor), "its gain must be a number other than 0");
    return with(copy -> copy.gain = factor);
  }

  /** Returns this sensor with what is added to its readings after the gain. */
  public Sensor withOffset(double added) {
    require(Double.isFinite(added), "its offset must be a number");
    return with(copy -> copy.offset = added);
  }

  /** Returns this sensor logged so many seconds late; early if negative. */
  public Sensor withDelay(double seconds) {
    require(Math.abs(seconds) <= LONGEST_DELAY, "its delay must be from -600 to 600 s");
    return with(copy -> copy.delay = seconds);
  }

  /**
   * Returns this blade gauge or blade accelerometer with its axis turned about the blade's axis, in
   * degrees from x towards y. It then measures x cos a + y sin a, or y cos a - x sin a.
   */
  public Sensor withAngle(double degrees) {
    require(Math.abs(degrees) < LARGEST_ANGLE, "its angle must be between -45 and 45 degrees");
    require(
        degrees == 0 || Aliases.otherAxis(channel).isPresent(),
        "only a blade's gauge or accelerometer takes an angle; correct an angle's zero by 'offset'");
    return with(copy -> copy.angle = degrees);
  }

  /** Returns this known input, other than azimuth, fixed at a value. It then needs no column. */
  public Sensor withConstant(double value) {
    require(Double.isFinite(value), "its constant must be a number");
    require(
        KnownInput.named(channel).filter(input -> input != KnownInput.AZIMUTH).isPresent(),
        "only pitch, yaw, torque, power and air density can be constant");
    return with(copy -> copy.constant = OptionalDouble.of(value));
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

  /** Returns the reading at and below which it is saturated; minus infinity if none is stated. */
  public double lowest() {
    return lowest;
  }

  /** Returns the reading at and above which it is saturated; infinity if none is stated. */
  public double highest() {
    return highest;
  }

  /** Returns the factor on its readings. */
  public double gain() {
    return gain;
  }

  /** Returns what is added to its readings after the gain. */
  public double offset() {
    return offset;
  }

  /** Returns how late it is logged, s. */
  public double delay() {
    return delay;
  }

  /** Returns how far its axis is turned about the blade's, in degrees. */
  public double angle() {
    return angle;
  }

  /** Returns its fixed value, if it has one in place of a column. */
  public OptionalDouble constant() {
    return constant;
  }

  /** Returns the standard deviations of the errors that it has for itself. */
  public Uncertainty uncertainty() {
    return uncertainty;
  }

  /** Returns those of the errors that it shares with the same channel on the other blades. */
  public Uncertainty sharedUncertainty() {
    return sharedUncertainty;
  }

  /** Returns the file and line that it was read from, if it was. */
  public Optional<Origin> origin() {
    return origin;
  }

  /** Returns how many rows of its record were interpolated from each of its samples. */
  public int rowsPerSample() {
    return rowsPerSample;
  }

  /** Tells whether its record did not log it, and it was recovered from other sensors. */
  public boolean recovered() {
    return recovered;
  }

  /** Tells whether a reading is at or beyond an end of the range. */
  public boolean saturatesAt(double reading) {
    return reading <= lowest || reading >= highest;
  }

  /** Returns gain × reading + offset. */
  public double corrected(double reading) {
    return gain * reading + offset;
  }

  /** Returns its entry in a sensors file, on one line and without the list's dash. */
  public String toYaml() {
    List<String> keys = new ArrayList<>(List.of("channel: " + YamlText.quote(channel)));
    if (!column.equals(channel)) {
      keys.add("column: " + YamlText.quote(column));
    }
    unit.ifPresent(stated -> keys.add("unit: " + YamlText.quote(stated.text())));
    corrections().forEach((key, value) -> keys.add(key + ": " + YamlText.number(value)));
    noise.ifPresent(value -> keys.add("noise: " + YamlText.number(value)));
    position.ifPresent(value -> keys.add("position: " + YamlText.number(value)));
    if (hasRange()) {
      // The file has no word for infinity.
      String low = YamlText.number(Math.max(lowest, -Double.MAX_VALUE));
      String high = YamlText.number(Math.min(highest, Double.MAX_VALUE));
      keys.add("range: [" + low + ", " + high + "]");
    }
    keys.addAll(uncertainties());
    return keys.size() == 1 ? YamlText.quote(channel) : "{" + String.join(", ", keys) + "}";
  }

  /** Sensors are equal if their entries in a sensors file are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sensor sensor && toYaml().equals(sensor.toYaml());
  }

  @Override
  public int hashCode() {
    return toYaml().hashCode();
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
        + (hasRange() ? " range=" + lowest + ".." + highest : "")
        + (rowsPerSample > 1 ? " rowsPerSample=" + rowsPerSample : "")
        + (recovered ? " recovered" : "")
        + (corrections().isEmpty() ? "" : " " + corrections())
        + (uncertainties().isEmpty() ? "" : " " + uncertainties());
  }

  private List<String> uncertainties() {
    return Stream.of("sd: " + uncertainty.toYaml(), "shared_sd: " + sharedUncertainty.toYaml())
        .filter(key -> !key.endsWith("{}"))
        .toList();
  }

  Sensor from(Origin place) {
    return with(copy -> copy.origin = Optional.of(place));
  }

  /** Returns this sensor on the record's column that holds it, at the rate that it was logged. */
  Sensor asIn(RecordReader record, Channel found, boolean reversed) {
    return with(
        copy -> {
          copy.column = found.name().equalsIgnoreCase(column) ? column : found.name();
          copy.rowsPerSample = record.rowsPerSample(found.name());
          copy.recovered = record.recoveredNoise(found.name()).isPresent();
          if (reversed) {
            copy.gain = -gain;
            copy.lowest = -highest;
            copy.highest = -lowest;
          }
        });
  }

  private boolean hasRange() {
    return Double.isFinite(lowest) || Double.isFinite(highest);
  }

  /** Returns the corrections that change something, by their keys. */
  private Map<String, Double> corrections() {
    Map<String, Double> stated = new LinkedHashMap<>();
    if (gain != 1) {
      stated.put("gain", gain);
    }
    stated.put("offset", offset);
    stated.put("delay", delay);
    stated.put("angle", angle);
    stated.values().removeIf(value -> value == 0);
    constant.ifPresent(value -> stated.put("constant", value));
    return stated;
  }

  private void require(boolean condition, String cause) {
    if (!condition) {
      throw new InputException("sensor " + channel + ": " + cause);
    }
  }

  private Sensor with(Consumer<Sensor> change) {
    Sensor copy = new Sensor(channel);
    copy.column = column;
    copy.unit = unit;
    copy.noise = noise;
    copy.position = position;
    copy.rowsPerSample = rowsPerSample;
    copy.recovered = recovered;
    copy.lowest = lowest;
    copy.highest = highest;
    copy.gain = gain;
    copy.offset = offset;
    copy.delay = delay;
    copy.angle = angle;
    copy.constant = constant;
    copy.origin = origin;
    copy.uncertainty = uncertainty;
    copy.sharedUncertainty = sharedUncertainty;
    change.accept(copy);
    require(
        copy.constant.isEmpty()
            || (copy.column.equals(copy.channel)
                && copy.corrections().size() == 1
                && !copy.hasRange()),
        "a constant has no column, gain, offset, delay or range");
    return copy;
  }
}
