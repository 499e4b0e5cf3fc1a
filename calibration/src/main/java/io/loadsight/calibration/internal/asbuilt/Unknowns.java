package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.calibration.internal.asbuilt.Unknown.Kind;
import io.loadsight.calibration.internal.asbuilt.Unknown.Part;
import io.loadsight.calibration.internal.asbuilt.Unknown.Spread;
import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.MountingFrame;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import io.loadsight.signals.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lists what can be fitted with a set of sensors. The priors are judgements of a careful campaign
 * on a turbine with a good description, and the floors of how true the model is.
 */
final class Unknowns {
  private static final double DEGREE = Math.toRadians(1);
  private static final Unit PERCENT = Unit.parse("%");
  private static final Unit DEGREES = Unit.parse("deg");
  private static final String STOP = "a record with a stop or with feathered idling";

  private static final String OWN_DESCRIPTION =
      "the turbine's own description in place of a scaled one";

  /** Slower samples than this, s, show no delay that the loads would feel. */
  private static final double LONGEST_STEP = 0.21;

  /** Blade accelerometers feel the modes and the quick air loads that the model has least right. */
  private static final double ACCELEROMETER_MISFIT = 3;

  /** A description scaled from another turbine's has the wrong shapes, which no factor mends. */
  private static final double ROUGH_MISFIT = 5;

  /** The likelihood would bend these far from the truth, to make up for such wrong shapes. */
  private static final Set<Parameter> UNFIT_IF_ROUGH =
      Set.of(Parameter.EDGE_STIFFNESS, Parameter.SHAFT_STIFFNESS, Parameter.GENERATOR_INERTIA);

  /** Such a description states a greater deviation than this for its blades' stiffness or lift. */
  private static final double ROUGH = 0.12;

  /** A record shorter than this, s, sees too few winds for the model's errors to even out. */
  private static final double ENOUGH_SECONDS = 300;

  private final List<Unknown> all = new ArrayList<>();
  private final Turbine turbine;
  private final Selection data;
  private final SensorLayout layout;

  /** The factor on the floors of parameters and gains. */
  private final double misfit;

  /** The factor on the floors of what the sensors share. */
  private final double roughness;

  /**
   * Whether only accelerometers on loaded blades show the blades' angles. A steady yaw or tilt
   * moment then bends the blades at 1P, and looks like gravity on a turned sensor.
   */
  private final boolean anglesConfounded;

  /** Whether any stretch is of a start, a stop or idling. */
  private final boolean hasStop;

  private record Known(double prior, double floor, String remedy) {}

  private Unknowns(Turbine turbine, Selection data) {
    this.turbine = turbine;
    this.data = data;
    layout = data.layout();
    boolean accelerometers = layout.has(kind -> kind == Instrument.BLADE_ACCELEROMETER);
    roughness = isRough(turbine) ? ROUGH_MISFIT : 1;
    misfit = Math.max(roughness, accelerometers ? ACCELEROMETER_MISFIT : 1);
    hasStop = data.producing().size() < data.stretches().size();
    anglesConfounded =
        accelerometers && !layout.has(kind -> kind == Instrument.BLADE_GAUGE) && !hasStop;
  }

  static List<Unknown> of(Turbine turbine, Selection data) {
    Unknowns list = new Unknowns(turbine, data);
    Arrays.stream(Parameter.values()).forEach(list::addParameter);
    list.addKnownInputs();
    list.addImbalance();
    list.layout.measurements().stream()
        .filter(it -> !instrument(it).isEncoder())
        .forEach(list::addSensor);
    list.addDelays();
    double brevity = Math.max(1, ENOUGH_SECONDS / Stretch.seconds(data.stretches()));
    return list.all.stream().map(unknown -> unknown.withFloorWidened(brevity)).toList();
  }

  /** A prior of 0 leaves a parameter out, unless the description states a deviation for it. */
  private static Known usual(Parameter parameter) {
    return switch (parameter) {
      case TOWER_STIFFNESS -> new Known(0.1, 0.015, "a nacelle accelerometer or a tower gauge");
      // Soil is known far less well than steel, and scour takes some of it away.
      case FOUNDATION_STIFFNESS ->
          new Known(0.3, 0.03, "the tower's own stiffness, or a gauge or inclinometer at its base");
      case TOWER_MASS -> new Known(0, 0.1, "the tower's drawings");
      case FLAP_STIFFNESS -> new Known(0.08, 0.03, "blade gauges or accelerometers, and " + STOP);
      case EDGE_STIFFNESS -> new Known(0.08, 0.015, "edgewise gauges or blade accelerometers");
      case BLADE_MASS -> new Known(0.01, 0.03, "the blades' weighing certificates");
      case NACELLE_MASS ->
          new Known(0.03, 0.05, "calibrated tower gauges, or the nacelle's weight");
      case SHAFT_STIFFNESS ->
          new Known(0.2, 0.04, "both speeds or a shaft gauge, at 10 Hz or more");
      case GENERATOR_INERTIA -> new Known(0.1, 0.02, "generator speed and torque at 10 Hz or more");
      case AIR_DENSITY -> new Known(0, 0, "");
      case AERODYNAMIC_SCALE ->
          new Known(0.04, 0.05, "a measured power curve, with the air temperature and pressure");
      case YAW_STIFFNESS -> new Known(0, 0.05, "an IMU away from the tower's axis");
      case TORSIONAL_STIFFNESS ->
          new Known(0.15, 0.08, "blade gauges, and winds both below and above rated");
    };
  }

  private void addParameter(Parameter parameter) {
    Known usual = usual(parameter);
    double prior = Math.max(usual.prior, turbine.details().deviation(parameter));
    boolean acts = !turbine.scaled(Map.of(parameter, 2.0)).equals(turbine);
    // An error of the air density looks just like one of the aerodynamic scale.
    if (prior > 0 && acts && parameter != Parameter.AIR_DENSITY) {
      String name = parameter.key();
      if (isRough(turbine) && UNFIT_IF_ROUGH.contains(parameter)) {
        usual = new Known(prior, 2 * prior / misfit(parameter), OWN_DESCRIPTION);
      }
      all.add(
          new Unknown(
              name,
              Part.TURBINE,
              Kind.FACTOR,
              parameter,
              List.of(),
              PERCENT,
              new Spread(name, prior, 0),
              new Spread(name, misfit(parameter) * usual.floor, 0),
              usual.remedy));
    }
  }

  private double misfit(Parameter parameter) {
    return switch (parameter) {
      // The tower's frequency shows as clearly whatever the blades' model misses.
      case TOWER_STIFFNESS -> 1;

      case FLAP_STIFFNESS -> roughness * productionMisfit(turbine, layout);
      default -> misfit;
    };
  }

  private void addKnownInputs() {
    List<Integer> azimuth = inputs(List.of(KnownInput.AZIMUTH));
    if (!data.isRecovered("Azimuth") && !azimuth.isEmpty()) {
      // The blades' passing of the tower, which is all that the nacelle feels, misleads by degrees.
      double prior = (turnsWithRotor() ? 10 : 3) * DEGREE;
      double floor = (turnsWithRotor() ? 0.5 : 6) * DEGREE;
      Known zero = new Known(prior, floor, "edgewise gauges or blade accelerometers");
      addAlone(name(azimuth) + " offset", Kind.OFFSET, azimuth, DEGREES, zero);
    }
    List<Integer> pitches = inputs(KnownInput.PITCHES);
    // A constant stands in for a pitch that was not logged, and is a rough guess.
    boolean guessed = layout.sensors().get(pitches.get(0)).constant().isPresent();
    Known pitch =
        new Known(
            (guessed ? 2 : 0.5) * DEGREE,
            (turnsWithRotor() && !anglesConfounded ? 0.5 : 1) * roughness * DEGREE,
            "a survey of the blades' angles");
    addAlone("BldPitch offset", Kind.OFFSET, pitches, DEGREES, pitch);
    List<Integer> torque = inputs(List.of(KnownInput.TORQUE, KnownInput.POWER));
    if (!torque.isEmpty()) {
      Known gain = new Known(0.02, 0.04, "a calibrated shaft gauge");
      addAlone(name(torque) + " gain", Kind.GAIN, torque, PERCENT, gain);
    }
  }

  private void addImbalance() {
    String remedy = "a nacelle accelerometer, and each blade's own pitch signal";
    for (int blade = 0; blade < Turbine.BLADES && showsImbalance(layout); blade++) {
      String name = "blade " + (blade + 1);
      all.add(
          new Unknown(
              name + " pitch error",
              Part.IMBALANCE,
              Kind.OFFSET,
              null,
              inputs(List.of(KnownInput.PITCHES.get(blade))),
              DEGREES,
              new Spread("pitch error", 0, DEGREE),
              new Spread("pitch error", 0, 0.05 * DEGREE),
              remedy));
      all.add(
          new Unknown(
              name + " added mass",
              Part.IMBALANCE,
              Kind.BLADE_FACTOR,
              Parameter.BLADE_MASS,
              List.of(blade),
              PERCENT,
              new Spread("added mass", 0, 0.015),
              new Spread("added mass", 0, 0.001),
              "a side-side accelerometer in the nacelle"));
    }
  }

  private void addSensor(SensorLayout.Measurement sensor) {
    ChannelGroup group = sensor.quantity().channelGroup();
    boolean accelerometer = group.instrument().isAccelerometer();
    boolean onBlade = group.mount() == MountingFrame.BLADES;
    String channel = layout.sensors().get(sensor.input()).channel();
    Unit unit = layout.channels().get(sensor.input()).unit();
    String groupName = onBlade ? group.key() : channel;
    String remedy =
        accelerometer
            ? "turning it over against gravity"
            : onBlade ? STOP : "a pull test, or a turn of the nacelle in a calm";

    // Gravity, which is known exactly, rules a blade's bending gauges and its edgewise
    // acceleration.
    boolean byGravity =
        onBlade
            && group.instrument() != Instrument.PITCH_GAUGE
            && !(accelerometer && Aliases.isAlongX(channel));
    double gainFloor = byGravity ? roughness * 0.01 : misfit * 0.02;
    Spread gain = new Spread(groupName + " gain", 0.02, onBlade ? 0.025 : 0);
    add(
        sensor,
        Kind.GAIN,
        PERCENT,
        gain,
        new Spread(gain.group(), gainFloor, gainFloor / 10),
        remedy);

    // An accelerometer's zero drifts, and the estimator follows that by a state of its own.
    double zero = accelerometer ? (onBlade ? 0.1 : 0.05) : 0.02 * group.typical();
    // In production a gauge's zero shows only against the model's mean load.
    Spread offset = new Spread(groupName + " offset", zero, onBlade ? 1.25 * zero : 0, !hasStop);

    double drift = accelerometer ? 1 : hasStop ? 0.25 : 0.5;
    Spread offsetFloor =
        new Spread(offset.group(), roughness * drift * zero, (accelerometer ? 1 : 0.05) * zero);
    add(sensor, Kind.OFFSET, unit, offset, offsetFloor, remedy);

    Optional<String> other = Aliases.otherAxis(channel);
    if (other.isPresent()) {
      // A sensor's two axes are mostly turned together.
      String pair = Aliases.isAlongX(channel) ? Aliases.canonical(channel) : other.get();
      Spread angle = new Spread(pair + " angle", 2 * DEGREE, 0.5 * DEGREE);
      // A rough description's twist and modes couple flap and edge as a turned sensor does.
      Spread angleFloor =
          isRough(turbine)
              ? new Spread(groupName + " angle", 10 * DEGREE, 10 * DEGREE)
              : new Spread(groupName + " angle", (anglesConfounded ? 4 : 0.5) * DEGREE, 0);
      add(
          sensor,
          Kind.ANGLE,
          DEGREES,
          angle,
          angleFloor,
          isRough(turbine) ? OWN_DESCRIPTION : STOP);
    }
  }

  /** The sensors of one kind are taken to share a logger. The turbine's own signals keep time. */
  private void addDelays() {
    Map<Instrument, List<Integer>> loggers = new EnumMap<>(Instrument.class);
    for (SensorLayout.Measurement each : layout.measurements()) {
      boolean clock =
          instrument(each).isEncoder()
              || (instrument(each) == Instrument.BLADE_GAUGE && data.isRecovered("RotSpeed"));
      if (!clock && data.step() < LONGEST_STEP && !data.isSlow(each.input())) {
        loggers.computeIfAbsent(instrument(each), unused -> new ArrayList<>()).add(each.input());
      }
    }
    String remedy = "generator speed and pitch at the same rate";
    loggers.forEach(
        (kind, members) ->
            addAlone(
                kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " delay",
                Kind.DELAY,
                members,
                Unit.parse("s"),
                new Known(0.1, kind.seesAsymmetry() ? 0.003 : 0.006, remedy)));
  }

  private void add(
      SensorLayout.Measurement sensor,
      Kind kind,
      Unit unit,
      Spread prior,
      Spread floor,
      String remedy) {
    List<Integer> members = List.of(sensor.input());
    String name = name(members) + " " + kind.name().toLowerCase(Locale.ROOT);
    all.add(new Unknown(name, Part.SENSORS, kind, null, members, unit, prior, floor, remedy));
  }

  private void addAlone(String name, Kind kind, List<Integer> members, Unit unit, Known known) {
    Spread prior = new Spread(name, known.prior, 0);
    Spread floor = new Spread(name, known.floor, 0);
    all.add(new Unknown(name, Part.SENSORS, kind, null, members, unit, prior, floor, known.remedy));
  }

  /**
   * Returns how many times worse production shows the flapwise stiffness than idling does. The air
   * then damps the modes so heavily that their peaks move with its lag and the wind's spectrum.
   * Accelerometers also see the deflection against gravity.
   */
  static double productionMisfit(Turbine turbine, SensorLayout layout) {
    if (isRough(turbine)) {
      return ROUGH_MISFIT;
    }
    return layout.has(kind -> kind == Instrument.BLADE_ACCELEROMETER) ? 1.5 : 3;
  }

  static boolean isRough(Turbine turbine) {
    return Stream.of(Parameter.FLAP_STIFFNESS, Parameter.AERODYNAMIC_SCALE)
        .anyMatch(it -> turbine.details().deviation(it) > ROUGH);
  }

  /** Tells whether a real imbalance can be told from a difference between the blades' sensors. */
  static boolean showsImbalance(SensorLayout layout) {
    return layout.has(Instrument::seesAsymmetry)
        && layout.has(
            kind -> kind == Instrument.TOWER_ACCELEROMETER || kind == Instrument.TOWER_GAUGE);
  }

  private boolean turnsWithRotor() {
    return layout.has(Instrument::seesAsymmetry);
  }

  private List<Integer> inputs(List<KnownInput> signals) {
    return signals.stream().map(layout::input).filter(input -> input >= 0).toList();
  }

  private String name(List<Integer> inputs) {
    return layout.sensors().get(inputs.get(0)).channel();
  }

  private static Instrument instrument(SensorLayout.Measurement sensor) {
    return sensor.quantity().channelGroup().instrument();
  }
}
