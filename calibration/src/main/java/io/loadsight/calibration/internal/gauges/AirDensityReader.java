package io.loadsight.calibration.internal.gauges;

import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.signals.Channel;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Adds the density of dry air to a record that has the air's temperature and pressure. */
public final class AirDensityReader extends ExtendedReader {
  private static final KnownInput DENSITY = KnownInput.AIR_DENSITY;

  /** Of dry air, J/(kg K). */
  private static final double GAS_CONSTANT = 287.05;

  private static final Pattern TEMPERATURE =
      Pattern.compile(
          "(?i)(air|amb(ient)?|outdoor)[ _]?temp.*|temp(erature)?([ _]?(air|amb.*|\\d+m))?");
  private static final Pattern PRESSURE =
      Pattern.compile(
          "(?i)(air|amb(ient)?|atm|baro(metric)?)[ _]?press.*|press(ure)?([ _]?(air|\\d+m))?");

  private final int temperature;
  private final int pressure;
  private final Channel thermometer;
  private final Channel barometer;

  private AirDensityReader(RecordReader record, int temperature, int pressure) {
    super(record, List.of(new Channel(DENSITY.channel(), DENSITY.unit())));
    this.temperature = temperature;
    this.pressure = pressure;
    thermometer = record.channels().get(temperature);
    barometer = record.channels().get(pressure);
  }

  /** Returns the record with a density; as it is if it has one, or lacks what that needs. */
  public static RecordReader wherePossible(RecordReader record) {
    int temperature = find(record, TEMPERATURE, "K");
    int pressure = find(record, PRESSURE, "Pa");
    return temperature < 0 || pressure < 0 || record.indexOf(DENSITY.channel()) >= 0
        ? record
        : new AirDensityReader(record, temperature, pressure);
  }

  @Override
  protected void extend(double[] row, double[] out) {
    // ρ = p / (R T)
    out[0] =
        barometer.unit().toSi(row[pressure])
            / (GAS_CONSTANT * thermometer.unit().toSi(row[temperature]));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(super.warnings());
    warnings.add(
        DENSITY.channel()
            + " is that of dry air, from "
            + thermometer.name()
            + " and "
            + barometer.name());
    return warnings;
  }

  private static int find(RecordReader record, Pattern name, String unit) {
    return record.channels().stream()
        .map(it -> name.matcher(it.name()).matches() && it.unit().convertsTo(Unit.parse(unit)))
        .toList()
        .indexOf(true);
  }
}
