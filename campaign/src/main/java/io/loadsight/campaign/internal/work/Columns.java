package io.loadsight.campaign.internal.work;

import io.loadsight.loads.Sensor;
import io.loadsight.loads.internal.channels.StatedUnit;
import io.loadsight.signals.Channel;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the few columns of a record that a campaign needs, so that only they are kept. */
final class Columns {
  private final RecordReader record;
  private final List<Sensor> sensors;
  private final List<Integer> picked = new ArrayList<>();

  /** Reads one of the picked columns in another unit. */
  record Tap(int index, double factor) {
    static final Tap NONE = new Tap(-1, Double.NaN);

    double read(double[] row) {
      return index < 0 ? Double.NaN : factor * row[index];
    }

    boolean isPresent() {
      return index >= 0;
    }
  }

  Columns(RecordReader record, List<Sensor> sensors) {
    this.record = record;
    this.sensors = sensors;
  }

  /** Picks a column, and returns its place among those picked. */
  int pick(String name) {
    Integer column = record.require(name);
    if (!picked.contains(column)) {
      picked.add(column);
    }
    return picked.indexOf(column);
  }

  /** Taps a channel under its sensor's column or its own name, or refuses the record. */
  Tap require(String name, Unit unit) {
    Channel found = find(name).orElseGet(() -> record.channels().get(record.require(name)));
    double factor = found.requireUnit(unit, record.source()).factor() / unit.factor();
    return new Tap(pick(found.name()), factor);
  }

  /** Taps a channel if the record has it in a unit that fits. */
  Tap optional(String name, Unit unit) {
    return find(name).filter(found -> found.unit().measures(unit.dimension())).isPresent()
        ? require(name, unit)
        : Tap.NONE;
  }

  /** Returns where the picked columns are in the record. */
  int[] picked() {
    return picked.stream().mapToInt(Integer::intValue).toArray();
  }

  private Optional<Channel> find(String name) {
    Sensor sensor =
        sensors.stream()
            .filter(each -> each.channel().equalsIgnoreCase(name))
            .findFirst()
            .orElse(Sensor.of(name));
    int column = record.indexOf(sensor.column());
    return column < 0
        ? Optional.empty()
        : Optional.of(StatedUnit.apply(sensor, record.channels().get(column), record.source()));
  }
}
