package io.loadsight.cli;

import io.loadsight.loads.Method;
import io.loadsight.loads.SensorSet;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that designs an estimator. */
final class EstimatorOptions {
  @Option(
      names = "--sensors",
      paramLabel = "S",
      description = "A preset (root, accel, tower, scada, all) or a sensors file. Default: all.")
  private @Nullable String sensors;

  @Option(
      names = "--method",
      paramLabel = "M",
      converter = MethodName.class,
      description =
          "kalman, luenberger, smoother, quasi-static or static-force. Default: kalman, or"
              + " luenberger if the sensors file gives poles.")
  private @Nullable Method method;

  @Option(names = "--no-cache", description = "Neither read nor keep designed gains on disk.")
  private boolean noCache;

  /** Loads the sensor set, with the chosen method as its own. */
  SensorSet sensors() {
    SensorSet set = sensors == null ? SensorSet.all() : SensorSet.load(sensors);
    return method == null ? set : set.withMethod(method);
  }

  /** Returns the folder for designed gains, unless the user wants none. */
  Optional<Path> cache() {
    return noCache ? Optional.empty() : Optional.of(cacheFolder(System.getenv()));
  }

  static Path cacheFolder(Map<String, String> environment) {
    return folder(environment, "LOADSIGHT_CACHE")
        .orElseGet(
            () ->
                folder(environment, "XDG_CACHE_HOME")
                    .or(() -> folder(environment, "LOCALAPPDATA"))
                    .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                    .resolve("loadsight"));
  }

  private static Optional<Path> folder(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  static final class MethodName implements ITypeConverter<Method> {
    @Override
    public Method convert(String name) {
      return Arrays.stream(Method.values())
          .filter(each -> each.toString().equalsIgnoreCase(name))
          .findAny()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + name + "' is not one of " + Arrays.toString(Method.values())));
    }
  }
}
