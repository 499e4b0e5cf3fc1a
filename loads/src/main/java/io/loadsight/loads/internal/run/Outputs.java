package io.loadsight.loads.internal.run;

import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.MountingFrame;
import io.loadsight.internal.channels.Quantity;
import io.loadsight.internal.channels.UsualChannels;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.internal.model.AugmentedPlant;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.observers.schedule.Schedule;
import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import io.loadsight.signals.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The channels that an estimator gives: loads, and what it knows of itself. Immutable. */
public final class Outputs {
  private static final String STATUS = "Status";
  private static final Unit PLAIN = Unit.parse("-");

  private final Setup setup;
  private final List<Output> outputs = new ArrayList<>();

  private enum Kind {
    LOAD,
    DEVIATION,
    INNOVATION,
    SENSOR_STATUS,
    HOLD,
    STATUS
  }

  private record Output(Channel channel, Kind kind, @Nullable Quantity quantity, int input) {
    Quantity load() {
      return Objects.requireNonNull(quantity);
    }
  }

  /** Looks up channels by name, and refuses those that the sensors cannot support. */
  public Outputs(Setup setup, List<String> names) {
    this.setup = setup;
    for (String name : names) {
      if (Channel.indexOf(channels(), name) >= 0) {
        throw new InputException("channel " + name + " is asked for twice");
      }
      outputs.add(named(name));
    }
  }

  /** Returns the usual loads that the sensors support, and the status. */
  public static List<String> usual(Setup setup) {
    return Stream.concat(
            UsualChannels.of(setup.model().turbine()).stream()
                .filter(name -> lack(setup.sensorLayout(), setup.catalogue().get(name)).isEmpty()),
            Stream.of(STATUS))
        .toList();
  }

  /** Returns the names and units. */
  public List<Channel> channels() {
    return outputs.stream().map(Output::channel).toList();
  }

  /** Designs what the standard deviations need. */
  public Binder prepare(@Nullable Schedule schedule) {
    Map<String, ChannelGroup> channelGroups = new LinkedHashMap<>();
    outputs.stream()
        .filter(output -> output.kind() == Kind.DEVIATION)
        .forEach(
            output ->
                channelGroups.put(
                    output.load().channelGroup().key(), output.load().channelGroup()));
    return new Binder(
        schedule == null
            ? null
            : new Deviations(setup, schedule, List.copyOf(channelGroups.values())));
  }

  /** Ties the outputs to running estimators. */
  public final class Binder {
    private final @Nullable Deviations deviations;

    private Binder(@Nullable Deviations deviations) {
      this.deviations = deviations;
    }

    /** Returns a reader of every output, with the loads taken from this plant. */
    public Reader on(CausalEstimator tracker, AugmentedPlant plant) {
      DoubleSupplier[] readers = new DoubleSupplier[outputs.size()];
      for (int i = 0; i < readers.length; i++) {
        Output output = outputs.get(i);
        readers[i] =
            switch (output.kind()) {
              case LOAD -> output.load().on(plant.readings);
              case DEVIATION ->
                  Objects.requireNonNull(deviations).of(output.load(), (TurbineFilter) tracker);
              case INNOVATION -> () -> tracker.innovation(output.input());
              case SENSOR_STATUS -> () -> tracker.sensorState(output.input()).code();
              case HOLD -> () -> tracker.hold(output.input());
              case STATUS -> tracker::status;
            };
      }
      return new Reader(outputs, readers);
    }
  }

  /** Reads the outputs into a row, each in its own unit. Allocates nothing. */
  public static final class Reader {
    private final Column[] loads;
    private final Column[] diagnostics;

    /** One output's place in a row, and whether it means anything while there is no estimate. */
    private record Column(int at, DoubleSupplier reader, double scale, boolean always) {}

    private Reader(List<Output> outputs, DoubleSupplier[] readers) {
      List<Column> ofLoads = new ArrayList<>();
      List<Column> others = new ArrayList<>();
      for (int i = 0; i < readers.length; i++) {
        Kind kind = outputs.get(i).kind();
        double scale = 1 / outputs.get(i).channel().unit().factor();
        boolean always = kind == Kind.STATUS || kind == Kind.SENSOR_STATUS || kind == Kind.HOLD;
        (kind == Kind.LOAD ? ofLoads : others).add(new Column(i, readers[i], scale, always));
      }
      loads = ofLoads.toArray(Column[]::new);
      diagnostics = others.toArray(Column[]::new);
    }

    /** Reads the loads; NaN while there is no estimate. */
    public void readLoads(boolean running, double[] row) {
      for (Column load : loads) {
        row[load.at] = running ? load.scale * load.reader.getAsDouble() : Double.NaN;
      }
    }

    /** Reads all but the loads. */
    public void readDiagnostics(boolean running, double[] row) {
      for (Column each : diagnostics) {
        row[each.at] = running || each.always ? each.scale * each.reader.getAsDouble() : Double.NaN;
      }
    }
  }

  private Output named(String name) {
    if (name.equalsIgnoreCase(STATUS)) {
      return new Output(new Channel(name, PLAIN), Kind.STATUS, null, -1);
    }
    int cut = name.lastIndexOf('_');
    String stem = cut < 0 ? name : name.substring(0, cut);
    return switch (cut < 0 ? "" : name.substring(cut).toLowerCase(Locale.ROOT)) {
      case "_sd" -> {
        if (setup.method().isCrossCheck()) {
          throw new InputException(
              "channel " + name + ": the " + setup.method() + " method has no standard deviations");
        }
        yield load(name, stem, Kind.DEVIATION);
      }
      case "_status" ->
          new Output(new Channel(name, PLAIN), Kind.SENSOR_STATUS, null, sensor(name, stem));
      case "_hold" ->
          new Output(new Channel(name, Unit.parse("s")), Kind.HOLD, null, sensor(name, stem));
      case "_innovation" -> {
        int input = sensor(name, stem);
        if (KnownInput.named(stem).isPresent()) {
          throw new InputException(
              "channel " + name + ": " + stem + " is a known input, and so has no innovation");
        }
        Unit unit = setup.sensorLayout().channels().get(input).unit();
        yield new Output(new Channel(name, unit), Kind.INNOVATION, null, input);
      }
      default -> load(name, name, Kind.LOAD);
    };
  }

  private Output load(String name, String stem, Kind kind) {
    if (KnownInput.named(stem).isPresent()) {
      throw new InputException("channel " + stem + " is a known input, and is not estimated");
    }
    Quantity quantity = setup.catalogue().get(stem);
    Optional<String> lack = lack(setup.sensorLayout(), quantity);
    if (lack.isPresent()) {
      throw new InputException(
          "channel " + stem + " cannot be estimated from these sensors: it needs " + lack.get());
    }
    return new Output(new Channel(name, quantity.unit()), kind, quantity, -1);
  }

  private int sensor(String name, String stem) {
    int input = Channel.indexOf(setup.sensorLayout().channels(), stem);
    if (input < 0) {
      throw new InputException("channel " + name + ": " + stem + " is not one of the sensors");
    }
    return input;
  }

  private static Optional<String> lack(SensorLayout sensorLayout, Quantity quantity) {
    if (quantity.channelGroup().asymmetric() && !sensorLayout.has(Instrument::seesAsymmetry)) {
      return Optional.of(
          "blade-root gauges (RootMyb1 to RootMyb3), blade accelerometers (such as Spn3ALgxb1) or"
              + " shaft bending gauges (LSSGagMya, LSSGagMza)");
    }
    Predicate<Instrument> radar = kind -> kind == Instrument.WAVE_RADAR;
    if (radar.test(quantity.channelGroup().instrument()) && !sensorLayout.has(radar)) {
      return Optional.of("a wave radar (Wave1Elev)");
    }
    MountingFrame mount = quantity.channelGroup().mount();
    boolean turns = mount == MountingFrame.BLADES || mount == MountingFrame.SHAFT;
    return turns && sensorLayout.input(KnownInput.AZIMUTH) < 0
        ? Optional.of("Azimuth")
        : Optional.empty();
  }
}
