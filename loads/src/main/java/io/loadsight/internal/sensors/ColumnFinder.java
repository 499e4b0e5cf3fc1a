package io.loadsight.internal.sensors;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.loads.Sensor;
import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the column that holds a sensor: the one it names, or an alias with either sign. */
public final class ColumnFinder {
  private ColumnFinder() {}

  /**
   * A sensor's column.
   *
   * @param reversed whether the column's name has a prefix that reverses the channel's sign
   */
  public record Found(int index, boolean reversed) {}

  /** Finds a sensor's column. One that the sensor states is taken as it stands. */
  public static Optional<Found> find(Sensor sensor, List<Channel> columns) {
    int named = Channel.indexOf(columns, sensor.column());
    if (named >= 0 && !Aliases.isInvalid(columns.get(named))) {
      return Optional.of(new Found(named, false));
    }
    if (!sensor.column().equals(sensor.channel())) {
      return Optional.empty();
    }
    String wanted = Aliases.canonical(sensor.channel());
    Optional<Found> reversed = Optional.empty();
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      if (!Aliases.isInvalid(columns.get(i))) {
        if (Aliases.canonical(name).equals(wanted)) {
          return Optional.of(new Found(i, false));
        }
        if (Aliases.unsigned(name).map(Aliases::canonical).filter(wanted::equals).isPresent()) {
          reversed = Optional.of(new Found(i, true));
        }
      }
    }
    return reversed;
  }

  /** Tells whether a channel is among the columns, under any of its names. */
  public static boolean has(String channel, List<Channel> columns) {
    return find(Sensor.of(channel), columns).isPresent();
  }

  /** Finds a sensor's column, or refuses the record. */
  public static Found require(Sensor sensor, RecordReader record) {
    return find(sensor, record.channels())
        .orElseThrow(
            () ->
                new InputException(
                    record.source()
                        + (record.indexOf(sensor.column()) < 0
                            ? ": there is no channel '"
                            : ": OpenFAST marked as INVALID the channel '")
                        + sensor.column()
                        + "' for sensor "
                        + sensor
                        + sensor.origin().map(origin -> " (" + origin + ")").orElse("")
                        + (Aliases.same(sensor.column(), KnownInput.AIR_DENSITY.channel())
                            ? ", nor the air's temperature and pressure with their units"
                            : "")
                        + SensorLayout.ELSEWHERE));
  }

  /**
   * Returns a sensor for each name that the columns may stand for, be it a channel's or not. A name
   * with a sign prefix stands for itself too, as MB1Fx does.
   */
  public static List<Sensor> candidates(List<Channel> columns) {
    return columns.stream()
        .filter(column -> !Aliases.isInvalid(column))
        .map(Channel::name)
        .flatMap(name -> Stream.concat(Stream.of(name), Aliases.unsigned(name).stream()))
        .distinct()
        .map(Sensor::of)
        .toList();
  }

  /** Tells whether a channel only restates, in other axes or without gravity, a column. */
  public static boolean isRestated(String channel, List<Channel> columns) {
    String name = Aliases.canonical(channel);
    String withGravity = name.replaceFirst("(al|ta)([xy])", "$1g$2");
    if (!withGravity.equals(name) && has(withGravity, columns)) {
      return true;
    }
    if (name.startsWith("ncimuta")) {
      // The tower top's own acceleration needs no lever arm.
      String axis = name.substring(name.length() - 2, name.length() - 1);
      return Stream.of("YawBrTA*p", "YawBrTAg*p", "YawBrTA*n", "YawBrTAg*n")
          .anyMatch(top -> has(top.replace("*", axis), columns));
    }
    String blade = name.substring(name.length() - 1);
    return name.matches("rootm[xy]c[123]")
        && has("RootMxb" + blade, columns)
        && has("RootMyb" + blade, columns);
  }
}
