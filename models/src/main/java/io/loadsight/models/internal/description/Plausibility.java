package io.loadsight.models.internal.description;

import io.loadsight.internal.text.Digits;
import io.loadsight.models.AeroSection;
import io.loadsight.models.BladeSection;
import io.loadsight.models.DriveTrain;
import io.loadsight.models.Rating;
import io.loadsight.models.Turbine;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Questions values that a turbine could have but none does, as a wrong unit gives them. The ranges
 * are wide, and follow the turbine's size.
 */
public final class Plausibility {
  private static final String QUESTION = "Is this right? ";
  private static final String ANGLE_UNIT = "degrees and radians may be mixed up";
  private static final String PERCENT = "a percentage and a fraction may be mixed up";
  private static final String UNIT = "check its unit";
  private static final double RPM = Decimals.RPM.doubleValue();

  private final Turbine turbine;
  private final double radius;
  private final List<String> questions = new ArrayList<>();

  private Plausibility(Turbine turbine) {
    this.turbine = turbine;
    radius = turbine.tipRadius();
  }

  /** Returns the turbine with a warning for each such value, and without those since mended. */
  public static Turbine questioned(Turbine turbine) {
    Plausibility check = new Plausibility(turbine);
    turbine.rating().ifPresent(check::rating);
    check.driveTrain(turbine.driveTrain());
    check.geometry();
    check.structure();
    check.within(
        "air density (AirDens)", turbine.environment().airDensity(), 0.6, 1.6, "kg/m3", UNIT);
    check.within("gravity", turbine.environment().gravity(), 9.7, 10, "m/s2", UNIT);
    List<String> warnings = new ArrayList<>(turbine.warnings());
    warnings.removeIf(warning -> warning.startsWith(QUESTION));
    warnings.addAll(check.questions);
    return turbine.withWarnings(warnings);
  }

  private void rating(Rating rating) {
    // Tip speeds of 30 to 150 m/s, and 50 to 1500 W for each square metre swept
    double rpm = rating.rotorSpeed() / RPM;
    within(
        "rated rotor speed",
        rpm,
        30 / radius / RPM,
        150 / radius / RPM,
        "rpm",
        "check its unit and the gear ratio");
    double area = Math.PI * radius * radius;
    within("rated power", rating.power() / 1e3, 0.05 * area, 1.5 * area, "kW", UNIT);
  }

  private void driveTrain(DriveTrain train) {
    double inertia = turbine.rotorInertia();
    if (train.flexible()) {
      // k = J ω², for a rotor on a held shaft; ω R is 300 m/s on the NREL 5 MW.
      double perSpeed = inertia / (radius * radius);
      within(
          "drive-train stiffness (DTTorSpr)",
          train.stiffness(),
          3e3 * perSpeed,
          3e9 * perSpeed,
          "N m/rad",
          "it is taken on the low-speed shaft");
    }
    double geared = inertia / Math.pow(train.gearRatio(), 2);
    within(
        "generator inertia (GenIner)",
        train.generatorInertia(),
        0,
        10 * geared,
        "kg m2",
        "it is taken on the high-speed shaft");
    within("gearbox efficiency (GBoxEff)", 100 * train.gearboxEfficiency(), 70, 100, "%", PERCENT);
    within(
        "generator efficiency (GenEff)", 100 * train.generatorEfficiency(), 70, 100, "%", PERCENT);
  }

  private void geometry() {
    angle("precone", turbine.rotor().precone(), 0.2, 20);
    angle("shaft tilt (ShftTilt)", turbine.nacelle().shaftTilt(), 0.2, 15);
    List<AeroSection> shape = turbine.blade().aeroSections();
    angle(
        "range of aerodynamic twist (BlTwist)",
        range(shape.stream().mapToDouble(AeroSection::twist)),
        1,
        60);
    angle(
        "range of structural twist (StrcTwst)",
        range(turbine.blade().sections().stream().mapToDouble(BladeSection::structuralTwist)),
        1,
        180);
    double chord = shape.stream().mapToDouble(AeroSection::chord).max().orElseThrow();
    within("largest chord (BlChord)", chord, 0.015 * radius, 0.3 * radius, "m", UNIT);
    within(
        "hub height",
        turbine.hubHeight(),
        0.9 * radius,
        20 * radius,
        "m",
        "check the tower's height and the blade's length");
  }

  private void structure() {
    // Blades of 7 to 140 m weigh 0.3 to 1 kg times their tip radius in m to the power of 2.5.
    double size = Math.pow(radius, 2.5);
    within("blade mass", turbine.blade().mass(), 0.05 * size, 5 * size, "kg", UNIT);
    within("nacelle mass (NacMass)", turbine.nacelle().mass(), 0.3 * size, 100 * size, "kg", UNIT);
    within("tower mass", turbine.tower().mass(), 0.5 * size, 500 * size, "kg", UNIT);
    damping("flapwise", turbine.blade().flapDamping());
    damping("edgewise", turbine.blade().edgeDamping());
    damping("fore-aft", turbine.tower().foreAftDamping());
    damping("side-side", turbine.tower().sideSideDamping());
  }

  private void damping(String direction, double ratio) {
    if (ratio != 0) {
      within(direction + " damping", 100 * ratio, 0.05, 30, "%", PERCENT);
    }
  }

  private void angle(String name, double radians, double leastDegrees, double mostDegrees) {
    if (radians != 0) {
      within(name, Math.abs(Math.toDegrees(radians)), leastDegrees, mostDegrees, "deg", ANGLE_UNIT);
    }
  }

  private void within(
      String name, double value, double least, double most, String unit, String hint) {
    if (value < least || value > most) {
      questions.add(
          (QUESTION + "The " + name + " is " + Digits.text(value, 3) + " " + unit)
              + (", where "
                  + Digits.text(least, 2)
                  + " to "
                  + Digits.text(most, 2)
                  + " is plausible; "
                  + hint
                  + "."));
    }
  }

  private static double range(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
