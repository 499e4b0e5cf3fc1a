package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.models.Parameter;
import io.loadsight.models.Turbine;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The air's density in the stretches of a fit.
 *
 * @param mean kg/m³
 */
record AirDensity(double mean) {
  /** Humidity, which is not measured, changes the density by about this share. */
  private static final double HUMIDITY = 0.005;

  /** Returns the density, if it is among the sensors and most of its readings are possible. */
  static Optional<AirDensity> of(Selection data) {
    int input = data.layout().input(KnownInput.AIR_DENSITY);
    if (input < 0) {
      return Optional.empty();
    }
    double[] readings =
        data.stretches().stream()
            .flatMapToDouble(it -> Arrays.stream(it.columns()[input]))
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics possible =
        Arrays.stream(readings).filter(KnownInput::isAirDensity).summaryStatistics();
    return 2 * possible.getCount() > readings.length
        ? Optional.of(new AirDensity(possible.getAverage()))
        : Optional.empty();
  }

  /** Returns a turbine in this air, for which its gains are then designed. */
  Turbine on(Turbine described) {
    double factor = mean / described.environment().airDensity();
    Turbine scaled = described.scaled(Map.of(Parameter.AIR_DENSITY, factor));
    return scaled.withDetails(
        scaled.details().withDeviations(Map.of(Parameter.AIR_DENSITY, HUMIDITY)));
  }

  String note() {
    return String.format(
        Locale.ROOT,
        "The air's density follows the sensor AirDens, whose mean is %.3f kg/m³.",
        mean);
  }
}
