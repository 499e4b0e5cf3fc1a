package io.loadsight.internal.sensors;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.models.Turbine;
import io.loadsight.signals.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The known inputs u, as opposed to the measurements y. */
public enum KnownInput {
  AZIMUTH("Azimuth", "deg"),
  PITCH1("BldPitch1", "deg"),
  PITCH2("BldPitch2", "deg"),
  PITCH3("BldPitch3", "deg"),
  TORQUE("GenTq", "kN-m"),
  POWER("GenPwr", "kW"),
  YAW("NacYaw", "deg"),
  AIR_DENSITY("AirDens", "kg/m^3");

  /** The pitch of each blade in turn. */
  public static final List<KnownInput> PITCHES = List.of(PITCH1, PITCH2, PITCH3);

  private final String channel;
  private final String unit;

  KnownInput(String channel, String unit) {
    this.channel = channel;
    this.unit = unit;
  }

  /** Returns the signal that has this OpenFAST name or alias, in any letter case. */
  public static Optional<KnownInput> named(String name) {
    String canonical = Aliases.canonical(name);
    return Arrays.stream(values())
        .filter(each -> each.channel.equalsIgnoreCase(canonical))
        .findAny();
  }

  /** Returns the electric power for a unit of generator torque and of rotor speed. */
  public static double powerPerTorque(Turbine turbine) {
    return turbine.driveTrain().generatorEfficiency() * turbine.driveTrain().gearRatio();
  }

  /** Tells whether a turbine could stand in air of a density, kg/m³. */
  public static boolean isAirDensity(double density) {
    return density > 0.6 && density < 1.7;
  }

  /** Returns its OpenFAST name. */
  public String channel() {
    return channel;
  }

  /** Returns its OpenFAST unit. */
  public Unit unit() {
    return Unit.parse(unit);
  }
}
