package io.loadsight.workbench.internal.design;

import io.loadsight.internal.channels.Angles;
import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.Quantity;
import io.loadsight.internal.dynamics.ModelState;
import io.loadsight.internal.plots.Numbers;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.internal.text.Words;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.internal.model.AugmentedPlant;
import io.loadsight.loads.internal.model.DisturbanceState;
import io.loadsight.loads.internal.model.OperatingGrid;
import io.loadsight.loads.internal.model.PlantState;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.models.Turbine;
import io.loadsight.observers.GainSchedule;
import io.loadsight.observers.Gains;
import io.loadsight.observers.ObserverDesign;
import io.loadsight.observers.StateSpace;
import io.loadsight.observers.schedule.Grid;
import io.loadsight.signals.InputException;
import io.loadsight.workbench.internal.Labels;
import io.loadsight.workbench.internal.Speeds;
import io.loadsight.workbench.internal.export.TurbineObserver;
import io.loadsight.workbench.internal.export.TurbineObserver.Along;
import io.loadsight.workbench.internal.export.TurbineObserver.Facts;
import io.loadsight.workbench.internal.export.TurbineObserver.GridPoint;
import io.loadsight.workbench.internal.export.TurbineObserver.Line;
import io.loadsight.workbench.internal.export.TurbineObserver.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Turns the estimator's design into a linear observer for a controller. */
final class ControllerExport {
  // Along one variable, the other may be this far from where it is held: a share, and rad.
  private static final double HELD_SPEED_MARGIN = 0.35;
  private static final double HELD_PITCH_MARGIN = Math.toRadians(3);

  // An estimate settles for at least and at most this long, s, from this error at the tower top, m.
  private static final int SHORTEST_SETTLING = 10;
  private static final int LONGEST_SETTLING = 120;
  private static final double TOWER_ERROR = 0.1;

  /** The gate allows accelerometers this much more, since they also see the modes left out. */
  private static final double ACCELEROMETER_LENIENCE = 5;

  private final Setup setup;
  private final SensorLayout sensors;

  private ControllerExport(Setup setup) {
    this.setup = setup;
    sensors = setup.sensorLayout();
  }

  /** Schedules on the whole grid, or on one of its axes with the other held at the point's. */
  static TurbineObserver of(Point point, Along along) {
    Setup setup = point.setup();
    if (!setup.sensorLayout().isComplete()) {
      throw new InputException(
          "an exported observer has steady gains, and these need the same sensors on all three blades, and both axes of a shaft or a yawing tower");
    }
    double speed = point.at().speed();
    double pitch = point.at().pitch();
    OperatingGrid whole = setup.grid();
    Grid grid =
        Grid.of(
            along == Along.PITCH ? new double[] {speed} : whole.speeds(),
            along == Along.SPEED ? new double[] {pitch} : whole.pitches());
    double[] served = whole.served();
    String alongSpeed =
        "RotSpeed, at " + Numbers.significant(Math.toDegrees(pitch), 3) + " deg of pitch [rad/s]";
    String variable = "rotor speed and mean pitch";
    if (along == Along.PITCH) {
      served[0] = (1 - HELD_SPEED_MARGIN) * speed;
      served[1] = (1 + HELD_SPEED_MARGIN) * speed;
      variable = "mean pitch, at " + Speeds.text(speed) + " [rad]";
    } else if (along == Along.SPEED) {
      served[2] = pitch - HELD_PITCH_MARGIN;
      served[3] = pitch + HELD_PITCH_MARGIN;
      variable = alongSpeed;
    }
    List<Point> points = design(point, grid);
    List<GridPoint> observers =
        points.parallelStream()
            .map(at -> ExportTables.gridPoint(at, at.design().observer()))
            .toList();
    ControllerExport export = new ControllerExport(setup);
    Line line =
        along == Along.PITCH
            ? export.line(variable, grid.axis(1), points)
            : export.line(
                alongSpeed,
                grid.axis(0),
                along == Along.SPEED
                    ? points
                    : design(point, Grid.of(grid.axis(0), new double[] {pitch})));
    return new TurbineObserver(
        along,
        variable,
        grid,
        served,
        observers,
        ExportTables.offsets(grid, points, observers),
        ExportTables.products(setup),
        export.readings(),
        export.loads(point.loads()),
        export.facts(point),
        line);
  }

  /** Names the sensors whose corrections an export leaves to its caller. */
  static void warn(SensorLayout sensors, Consumer<String> warnings) {
    List<String> corrected =
        sensors.sensors().stream()
            .filter(
                each ->
                    each.gain() != 1
                        || each.offset() != 0
                        || each.delay() != 0
                        || each.constant().isPresent())
            .map(Sensor::channel)
            .toList();
    if (sensors.has(kind -> kind == Instrument.WAVE_RADAR)) {
      warnings.accept(
          "the export does not follow the waves' heading as the estimator does, so a wave radar misleads it in waves across the wind");
    }
    if (sensors.input(KnownInput.AIR_DENSITY) >= 0) {
      warnings.accept("the export keeps the description's air density, and takes no AirDens");
    }
    if (!corrected.isEmpty()) {
      warnings.accept(
          "the export takes true values, so its caller must apply the gain, offset, delay or constant of "
              + Words.list(corrected));
    }
  }

  private static List<Point> design(Point like, Grid grid) {
    return IntStream.range(0, grid.size())
        .parallel()
        .mapToObj(i -> Point.of(like.setup(), like.loads(), grid.value(0, i), grid.value(1, i)))
        .toList();
  }

  private Facts facts(Point point) {
    return new Facts(
        setup.model().speedIndex(),
        setup.start(DisturbanceState.Target.MEAN_WIND),
        setup.start(DisturbanceState.Target.GENERATOR_TORQUE),
        sensors.knowsTorque(),
        sensors.input(KnownInput.AZIMUTH) >= 0,
        setup.model().turbine().rotor().azimuthBladeOneUp(),
        setup.typical().speed(),
        settlingTime(point));
  }

  /**
   * Returns for how many seconds a wrong start of the tower outweighs a load's steady error. That
   * is long without a sensor on the tower or in the nacelle.
   */
  private int settlingTime(Point point) {
    ObserverDesign design = point.design().observer();
    StateSpace system = design.system();
    // e ← (A - L C) e
    SimpleMatrix step = system.a().minus(design.predictorGain().mult(system.c()));
    List<ModelState> states = setup.model().states();
    SimpleMatrix error = new SimpleMatrix(setup.size(), 1);
    for (int i = 0; i < states.size(); i++) {
      boolean first = states.get(i).name().matches("tower .* 1");
      error.set(i, first ? TOWER_ERROR / states.get(i).reach() : 0);
    }
    SimpleMatrix rows = point.loadRows();
    SimpleMatrix steady = rows.mult(point.posterior()).mult(rows.transpose()).diag();
    double last = SHORTEST_SETTLING;
    for (double time = 0; time < Math.min(LONGEST_SETTLING, 2 * last); time += system.dt()) {
      last =
          rows.mult(error).elementPower(2).minus(steady).elementMax() > 0
              ? Math.max(last, time)
              : last;
      error = step.mult(error);
    }
    return (int) Math.ceil(last);
  }

  private Line line(String variable, double[] values, List<Point> points) {
    List<String> inputs = new ArrayList<>(Labels.of(AugmentedPlant.INPUTS));
    inputs.add("the constant 1 [-]");
    int size = setup.size();
    int end = size + inputs.size();
    List<Gains> gains = new ArrayList<>();
    List<SimpleMatrix> loadRows = new ArrayList<>();
    for (Point point : points) {
      ObserverDesign design = point.design().observer();
      AffineModel model = AffineModel.of(setup, point.linear(), design);
      StateSpace system =
          new StateSpace(
              model.next().cols(0, size),
              model.next().cols(size, end),
              model.sensors().cols(0, size),
              model.sensors().cols(size, end),
              setup.sampleTime(),
              Labels.of(setup.layout().states()),
              inputs,
              Labels.ofRows(sensors));
      gains.add(Gains.ofFilter(system, design.filterGain()));
      loadRows.add(model.loads());
    }
    return new Line(
        new GainSchedule(variable, values, gains),
        loadRows,
        points.stream()
            .map(point -> new SimpleMatrix(point.linear().state()).transpose())
            .toList());
  }

  private List<Signal> readings() {
    List<Signal> readings = new ArrayList<>();
    String torque = "GenTq" + (sensors.knowsTorque() ? "" : ", not used: give 0") + " [N-m]";
    double typical = setup.typical().torque() / setup.model().shaftTorque(1);
    readings.add(known(torque, PlantState.TORQUE, typical, angles -> new double[] {1}));
    for (int b = 0; b < Turbine.BLADES; b++) {
      int blade = b;
      Function<Angles, double[]> weights =
          angles -> {
            double[] pitch = new double[Turbine.BLADES];
            pitch[blade] = 1;
            angles.rotor.toNonRotating(pitch, 0, 1);
            return pitch;
          };
      String label = KnownInput.PITCHES.get(b).channel() + " [rad]";
      readings.add(known(label, PlantState.PITCH, Math.PI / 4, weights));
    }
    int[] partners = ExportTables.partners(sensors);
    for (int i = 0; i < partners.length; i++) {
      SensorLayout.Measurement each = sensors.measurements().get(i);
      ChannelGroup group = each.quantity().channelGroup();
      Instrument kind = group.instrument();
      readings.add(
          new Signal(
              Labels.inSi(sensors.sensors().get(each.input()).channel(), group),
              sensors.groups().get(each.group()).row(),
              parts(angles -> Loads.weights(each.quantity(), angles)),
              group.typical() * (kind.isAccelerometer() ? ACCELEROMETER_LENIENCE : 1),
              each.noise() * each.noise(),
              kind.isEncoder() ? group.typical() / setup.typical().speed() : 0,
              kind,
              partners[i] < 0 ? -1 : TurbineObserver.KNOWN + partners[i],
              each.quantity().member(),
              ExportTables.turn(sensors, i)));
    }
    return readings;
  }

  private Signal known(
      String label, int first, double typical, Function<Angles, double[]> weights) {
    return new Signal(label, first, parts(weights), typical);
  }

  private List<Signal> loads(Loads loads) {
    List<Signal> signals = new ArrayList<>();
    for (int i = 0; i < loads.count(); i++) {
      Quantity load = loads.quantities().get(i);
      signals.add(
          new Signal(
              Labels.inSi(loads.names().get(i), load.channelGroup()),
              loads.firstRow(i),
              parts(angles -> Loads.weights(load, angles)),
              load.channelGroup().typical()));
    }
    return signals;
  }

  /** Splits weights into their parts that go with 1, cos ψ, sin ψ, cos γ and sin γ, as columns. */
  private SimpleMatrix parts(Function<Angles, double[]> weights) {
    double zero = setup.model().turbine().rotor().azimuthBladeOneUp();
    BiFunction<Double, Double, SimpleMatrix> at =
        (azimuth, yaw) -> new SimpleMatrix(weights.apply(new Angles().set(azimuth - zero, yaw)));
    double right = Math.PI / 2;
    SimpleMatrix first = at.apply(0.0, 0.0);
    SimpleMatrix cos = first.minus(at.apply(Math.PI, 0.0)).scale(0.5);
    SimpleMatrix sin = at.apply(right, 0.0).minus(at.apply(-right, 0.0)).scale(0.5);
    SimpleMatrix cosYaw = first.minus(at.apply(0.0, Math.PI)).scale(0.5);
    SimpleMatrix sinYaw = at.apply(0.0, right).minus(at.apply(0.0, -right)).scale(0.5);
    return first
        .minus(cos)
        .minus(cosYaw)
        .concatColumns(cos, sin, cosYaw, sinYaw)
        .elementOp((int row, int column, double value) -> Math.abs(value) < 1e-14 ? 0 : value);
  }
}
