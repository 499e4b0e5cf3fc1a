package io.loadsight.scenarios;

import io.loadsight.internal.channels.Catalogue;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.Quantity;
import io.loadsight.internal.channels.Readings;
import io.loadsight.internal.channels.Typical;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.models.Turbine;
import io.loadsight.signals.Channel;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;

/**
 * A channel of the plant, and the errors that a sensor of it usually has. All are in SI units.
 *
 * @param noise the standard deviation of one sample
 * @param largestOffset the bound of a constant error
 */
record Signal(
    Channel channel,
    double noise,
    double largestOffset,
    BiFunction<Plant, Readings, DoubleSupplier> probe) {
  private static final double ANGLE_NOISE = Math.toRadians(0.02);
  private static final double GENERATOR_NOISE = 0.003;
  private static final double OFFSET_IN_NOISES = 4;

  static Signal named(String name, Turbine turbine, Catalogue catalogue) {
    Optional<KnownInput> operation = KnownInput.named(name);
    if (operation.isPresent()) {
      return operating(operation.get(), turbine);
    }
    Quantity quantity = catalogue.get(name);
    Instrument instrument = quantity.channelGroup().instrument();
    double noise = instrument.usualNoise(quantity.channelGroup().typical());
    return new Signal(
        new Channel(name, quantity.unit()),
        noise,
        instrument.isAccelerometer() ? OFFSET_IN_NOISES * noise : 0,
        (plant, readings) -> quantity.on(readings));
  }

  private static Signal operating(KnownInput operation, Turbine turbine) {
    Typical typical = Typical.of(turbine);
    double noise =
        switch (operation) {
          case TORQUE -> GENERATOR_NOISE * typical.torque() / turbine.driveTrain().gearRatio();
          case POWER -> GENERATOR_NOISE * typical.torque() * typical.speed();
          case YAW, AIR_DENSITY -> 0;
          default -> ANGLE_NOISE;
        };
    return new Signal(
        new Channel(operation.channel(), operation.unit()),
        noise,
        0,
        (plant, readings) -> () -> read(operation, plant, turbine));
  }

  private static double read(KnownInput operation, Plant plant, Turbine turbine) {
    return switch (operation) {
      case AZIMUTH -> plant.forcing.azimuth + turbine.rotor().azimuthBladeOneUp();
      case PITCH1 -> plant.loggedPitch[0];
      case PITCH2 -> plant.loggedPitch[1];
      case PITCH3 -> plant.loggedPitch[2];
      case TORQUE -> plant.forcing.generatorTorque;
      case POWER -> {
        double shaft = plant.forcing.generatorTorque * plant.motion.generatorSpeed();
        double efficiency = turbine.driveTrain().generatorEfficiency();
        yield shaft >= 0 ? shaft * efficiency : shaft / efficiency;
      }
      case YAW -> plant.forcing.yaw;
      case AIR_DENSITY -> turbine.environment().airDensity();
    };
  }
}
