package io.loadsight.models;

import java.util.List;
import java.util.Optional;

/**
 * A three-bladed turbine: immutable, in SI units and radians, with OpenFAST's signs. {@link
 * Turbines} loads one.
 *
 * @param name what reports call it
 * @param rotor the hub
 * @param blade each of the blades
 * @param nacelle the nacelle
 * @param driveTrain shaft, gearbox and generator
 * @param tower the tower
 * @param environment gravity and air
 * @param stations where numbered channels lie
 * @param rating rated power and speed, where known
 * @param warnings what the source holds that is not modelled, and what was assumed
 */
public record Turbine(
    String name,
    Rotor rotor,
    Blade blade,
    Nacelle nacelle,
    DriveTrain driveTrain,
    Tower tower,
    Environment environment,
    Stations stations,
    Optional<Rating> rating,
    List<String> warnings) {
  /** Refuses values no turbine can have. */
  public Turbine {
    warnings = List.copyOf(warnings);
    Require.that(!name.isBlank(), "the turbine's name is empty");
    stations.bladeGauges().forEach(span -> Require.within("a blade gauge", span, blade.length()));
    stations
        .aeroNodes()
        .forEach(span -> Require.within("an aerodynamic node", span, blade.length()));
    stations
        .towerGauges()
        .forEach(height -> Require.within("a tower gauge", height, tower.length()));
    Sag.check(name, blade, environment.gravity());
    Sag.check(name, tower, topMass(rotor, blade, nacelle), environment.gravity());
  }

  /** The number of blades. */
  public static final int BLADES = 3;

  /** Returns the distance from the rotor apex to a blade tip, along the blade, in m. */
  public double tipRadius() {
    return rotor.hubRadius() + blade.length();
  }

  /** Returns the rotor apex's height above the ground or sea level, in m. */
  public double hubHeight() {
    return tower.baseHeight()
        + tower.length()
        + nacelle.towerToShaft()
        + nacelle.overhang() * Math.sin(nacelle.shaftTilt());
  }

  /** Returns the mass of hub and blades, in kg. */
  public double rotorMass() {
    return rotorMass(rotor, blade);
  }

  private static double rotorMass(Rotor rotor, Blade blade) {
    return rotor.hubMass() + BLADES * blade.mass();
  }

  /** Returns the inertia of hub and blades about the shaft, in kg m². */
  public double rotorInertia() {
    // J = J_hub + 3 cos²(cone) ∫ r² dm
    double cosine = Math.cos(rotor.precone());
    return rotor.hubInertia() + BLADES * cosine * cosine * blade.massMoment(2, rotor.hubRadius());
  }

  /** Returns the mass on the tower: rotor, nacelle and yaw bearing, in kg. */
  public double topMass() {
    return topMass(rotor, blade, nacelle);
  }

  private static double topMass(Rotor rotor, Blade blade, Nacelle nacelle) {
    return rotorMass(rotor, blade) + nacelle.mass() + nacelle.yawBearingMass();
  }
}
