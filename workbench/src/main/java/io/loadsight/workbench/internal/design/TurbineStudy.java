package io.loadsight.workbench.internal.design;

import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.Method;
import io.loadsight.loads.SensorSet;
import io.loadsight.loads.Tuning;
import io.loadsight.loads.internal.design.DesignPoint;
import io.loadsight.loads.internal.model.OperatingGrid;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import io.loadsight.observers.Observability;
import io.loadsight.observers.ObserverDesign;
import io.loadsight.observers.schedule.Schedule;
import io.loadsight.signals.InputException;
import io.loadsight.workbench.internal.DataFile;
import io.loadsight.workbench.internal.Json;
import io.loadsight.workbench.internal.Study;
import io.loadsight.workbench.internal.design.ExportOptions.Order;
import io.loadsight.workbench.internal.export.SwapArray;
import io.loadsight.workbench.internal.export.TurbineFiles;
import io.loadsight.workbench.internal.export.TurbineObserver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a set of sensors can see of a turbine, and how well, in the design that the estimator runs.
 */
public final class TurbineStudy implements Study {
  private static final double WRONG = 0.1;

  /** The usual model, missing none of the loads. */
  static final Tuning EXACT = Tuning.DEFAULT.withModelError(0);

  /** The usual model with one more mode in each direction. */
  private static final Tuning RICHER =
      Tuning.DEFAULT
          .withFlapModes(Tuning.DEFAULT.flapModes() + 1)
          .withEdgeModes(Tuning.DEFAULT.edgeModes() + 1)
          .withTowerModes(Tuning.DEFAULT.towerModes() + 1);

  final Setup setup;
  final Schedule schedule;
  final Point point;
  final ObserverDesign observer;
  final Observability observability;
  final List<Visibility> visibility;
  final List<Stability> stability;
  final List<Mismatch> mismatches = new ArrayList<>();
  final List<Bode> responses;
  final Point richerTruth;
  final List<Chapter> chapters = new ArrayList<>();
  private final SensorSet sensors;
  private final StudyOptions options;

  private TurbineStudy(Turbine turbine, SensorSet sensors, StudyOptions options) {
    this.sensors = sensors;
    this.options = options;
    setup = setup(turbine, sensors, options);
    Loads loads = Loads.of(setup, options.loads());
    OperatingGrid grid = OperatingGrid.of(turbine, sensors.tuning());
    options.requireWithin(grid, turbine);
    schedule = DesignPoint.schedule(setup);
    double speed = options.speedIn(grid, turbine);
    double pitch = options.pitchIn(grid);
    point = Point.of(setup, loads, speed, pitch);
    observer = point.design().observer();
    observability = Observability.of(observer.system());
    visibility =
        Arrays.stream(grid.speeds())
            .mapToObj(each -> Visibility.of(Point.of(setup, loads, each, pitch)))
            .toList();
    stability = Stability.over(setup, schedule);

    Point truth = truePlant(turbine, sensors, Tuning.DEFAULT, point);
    richerTruth = truePlant(turbine, sensors, RICHER, point);
    responses = Bode.of(point, observer, richerTruth);
    mismatches.add(Mismatch.of("as modelled", point, observer, truth));
    mismatches.add(Mismatch.of("more modes", point, observer, richerTruth));
    for (boolean stiffness : new boolean[] {true, false}) {
      for (double factor : new double[] {1 - WRONG, 1 + WRONG}) {
        Turbine other =
            turbine.scaled(
                stiffness
                    ? Map.of(
                        Parameter.TOWER_STIFFNESS,
                        factor,
                        Parameter.FLAP_STIFFNESS,
                        factor,
                        Parameter.EDGE_STIFFNESS,
                        factor)
                    : Map.of(Parameter.TOWER_MASS, factor, Parameter.BLADE_MASS, factor));
        String name =
            String.format(
                Locale.ROOT, "%s %+.0f %%", stiffness ? "stiffness" : "mass", 100 * (factor - 1));
        mismatches.add(
            Mismatch.of(name, point, observer, truePlant(other, sensors, Tuning.DEFAULT, point)));
      }
    }
    mismatches.add(
        Mismatch.of("exact", point, observer, truePlant(turbine, sensors, EXACT, point)));
  }

  /**
   * Designs the estimator by the sensor set's method, and studies it.
   *
   * @throws InputException if a name is unknown, or the method has no observer
   * @throws io.loadsight.observers.DesignException if the poles asked for cannot be had
   */
  public static TurbineStudy of(Turbine turbine, SensorSet sensors, StudyOptions options) {
    if (sensors.method().isCrossCheck()) {
      throw new InputException(
          "the "
              + sensors.method()
              + " method is a cross-check, with no design to study: use kalman or luenberger");
    }
    return new TurbineStudy(turbine, sensors, options);
  }

  /**
   * Adds a study of the individual pitch loop to the findings.
   *
   * @throws InputException if the sensors cannot show tilt and yaw, or the rotor idles
   */
  public void addPitchLoop(PitchController controller) {
    chapters.add(new PitchLoopReport(new PitchLoop(point, richerTruth, controller)));
  }

  /**
   * Writes the observer, adds the cost of each form of it to the findings, and returns the files.
   */
  public List<Path> export(ExportOptions choice, Path file, Consumer<String> warnings) {
    TurbineObserver exported = ControllerExport.of(pointOf(choice.order()), choice.along());
    ControllerExport.warn(setup.sensorLayout(), warnings);
    List<String> lacking =
        DataFile.extension(file).equals(".c") ? SwapArray.lacking(exported) : List.of();
    chapters.add(new ExportCost(this, this::pointOf, exported.grid(), choice, lacking));
    return TurbineFiles.write(exported, choice.precision(), file);
  }

  /** Returns the study's operating point for an observer of some order. */
  Point pointOf(Order order) {
    if (order == Order.FULL) {
      return point;
    }
    Turbine turbine = setup.model().turbine();
    Tuning reduced = order.of(sensors.tuning());
    List<String> kept =
        setup(turbine, sensors.withTuning(reduced.withProcessNoise(Map.of())), options)
            .noisyStates();
    Map<String, Double> noise = new HashMap<>(reduced.processNoise());
    noise.keySet().retainAll(kept);
    Setup other = setup(turbine, sensors.withTuning(reduced.withProcessNoise(noise)), options);
    return Point.of(other, point.loads(), point.at().speed(), point.at().pitch());
  }

  @Override
  public String text() {
    return DesignReport.of(this).text();
  }

  @Override
  public String json() {
    return Json.text(TurbineJson.of(this));
  }

  @Override
  public Path writePage(Path folder) {
    return DesignReport.of(this).write(folder, "design.html");
  }

  boolean isOnGrid() {
    OperatingGrid grid = setup.grid();
    return IntStream.range(0, grid.size())
        .anyMatch(i -> grid.speed(i) == point.at().speed() && grid.pitch(i) == point.at().pitch());
  }

  /** Returns the groups that lack a member. */
  List<String> incompleteGroups() {
    SensorLayout sensorLayout = setup.sensorLayout();
    return IntStream.range(0, sensorLayout.groups().size())
        .filter(
            g ->
                sensorLayout.measurements().stream().filter(each -> each.group() == g).count()
                    < sensorLayout.groups().get(g).channelGroup().mount().members())
        .mapToObj(g -> sensorLayout.groups().get(g).name())
        .toList();
  }

  /**
   * The true turbine and its wind do not follow the tuning, or a crude observer would look good.
   */
  static Point truePlant(Turbine turbine, SensorSet sensors, Tuning fixed, Point like) {
    Setup setup =
        Setup.of(turbine, sensors.withTuning(fixed), Method.KALMAN, like.setup().sampleTime());
    return Point.of(setup, like.loads(), like.at().speed(), like.at().pitch());
  }

  private static Setup setup(Turbine turbine, SensorSet sensors, StudyOptions options) {
    return Setup.of(turbine, sensors, sensors.method(), 1 / options.sampleRate());
  }
}
