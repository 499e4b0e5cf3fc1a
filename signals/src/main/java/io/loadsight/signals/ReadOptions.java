package io.loadsight.signals;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user states about a file that the file leaves open. Immutable. */
public final class ReadOptions {
  /** States nothing. */
  public static final ReadOptions DEFAULT = new ReadOptions();

  /** How a date such as 01/02/2024 is read. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY
  }

  /** The character between a number's whole part and its fraction. */
  public enum DecimalMark {
    /** As in 1.5. */
    POINT,
    /** As in 1,5. */
    COMMA
  }

  private OptionalDouble rate = OptionalDouble.empty();
  private @Nullable String timeColumn;
  private @Nullable DateOrder dateOrder;
  private @Nullable DecimalMark decimalMark;
  private @Nullable Charset encoding;
  private ZoneId zone = ZoneOffset.UTC;
  private final Map<String, Unit> units = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private ReadOptions() {}

  /** States the sample rate, in Hz, of a record that has no time axis. */
  public ReadOptions withRate(double hertz) {
    if (!Double.isFinite(hertz) || hertz <= 0) {
      throw new InputException("the sample rate must be above 0 Hz, not " + hertz);
    }
    return with(copy -> copy.rate = OptionalDouble.of(hertz));
  }

  /** Names the column that holds time; {@code none} says that none does. */
  public ReadOptions withTimeColumn(String name) {
    return with(copy -> copy.timeColumn = name);
  }

  /** States the order of day and month in a text file's dates. */
  public ReadOptions withDateOrder(DateOrder order) {
    return with(copy -> copy.dateOrder = order);
  }

  /** States a text file's decimal mark. The other mark may then group thousands. */
  public ReadOptions withDecimalMark(DecimalMark mark) {
    return with(copy -> copy.decimalMark = mark);
  }

  /** States the encoding of text without a byte-order mark, a binary file's labels included. */
  public ReadOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = charset);
  }

  /** States the time zone of dates that name none. UTC otherwise. */
  public ReadOptions withZone(ZoneId timeZone) {
    return with(copy -> copy.zone = timeZone);
  }

  /** States a column's unit, replacing the file's. Values are not converted. */
  public ReadOptions withUnit(String column, Unit unit) {
    if (!unit.isKnown()) {
      throw new InputException("unknown unit '" + unit + "' stated for column '" + column + "'");
    }
    return with(copy -> copy.units.put(column, unit));
  }

  /** Returns the stated sample rate in Hz. */
  public OptionalDouble rate() {
    return rate;
  }

  /** Returns the stated time column. */
  public Optional<String> timeColumn() {
    return Optional.ofNullable(timeColumn);
  }

  /** Returns the stated order of day and month. */
  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(dateOrder);
  }

  /** Returns the stated decimal mark. */
  public Optional<DecimalMark> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  /** Returns the stated encoding. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the time zone of dates that name none. */
  public ZoneId zone() {
    return zone;
  }

  /** Returns the stated units by column name, in any letter case. */
  public Map<String, Unit> units() {
    return Collections.unmodifiableMap(units);
  }

  /** Lists every setting. Stored results hash this text, so its wording is fixed. */
  @Override
  public String toString() {
    return String.join(
        ", ",
        "rate=" + (rate.isPresent() ? String.valueOf(rate.getAsDouble()) : null),
        "time=" + timeColumn,
        "dates=" + dateOrder,
        "decimal=" + decimalMark,
        "encoding=" + encoding,
        "zone=" + zone,
        "units=" + units);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.rate = rate;
    copy.timeColumn = timeColumn;
    copy.dateOrder = dateOrder;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.zone = zone;
    copy.units.putAll(units);
    change.accept(copy);
    return copy;
  }
}
