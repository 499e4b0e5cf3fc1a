package io.loadsight.models;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Refuses a blade or tower that is too soft to carry itself, as one with its stiffness in kN m² is.
 *
 * <p>The measure is the end's slope if the beam were held level under its weight: ∫ M / EI dz. That
 * is also the sum of 1/λ over the factors λ on the weight at which it would buckle upright, so a
 * tower with a slope under one radian stands.
 */
final class Sag {
  private static final int STEPS_PER_ROW = 16;

  private record Row(double place, double mass, double stiffness) {}

  private Sag() {}

  static void check(String turbine, Blade blade, double gravity) {
    if (blade.flapModes() > 0) {
      require(turbine, "blade", "flap", gravity * slope(blade, BladeSection::flapStiffness));
    }
    if (blade.edgeModes() > 0) {
      require(turbine, "blade", "edge", gravity * slope(blade, BladeSection::edgeStiffness));
    }
  }

  static void check(String turbine, Tower tower, double topMass, double gravity) {
    if (tower.foreAftModes() > 0) {
      require(
          turbine,
          "tower",
          "fore-aft",
          gravity * slope(tower, topMass, TowerSection::foreAftStiffness));
    }
    if (tower.sideSideModes() > 0) {
      require(
          turbine,
          "tower",
          "side-side",
          gravity * slope(tower, topMass, TowerSection::sideSideStiffness));
    }
  }

  private static void require(String turbine, String part, String direction, double slope) {
    Require.that(
        slope < 1,
        "the "
            + part
            + " of "
            + turbine
            + " is too soft for the weight it carries; check its "
            + direction
            + " stiffness and the masses, and their units (N m^2, kg/m and kg)");
  }

  private static double slope(Blade blade, ToDoubleFunction<BladeSection> stiffness) {
    return slope(
        blade.sections().stream()
            .map(at -> new Row(at.span(), at.massPerLength(), stiffness.applyAsDouble(at)))
            .toList(),
        blade.tipMass());
  }

  private static double slope(
      Tower tower, double topMass, ToDoubleFunction<TowerSection> stiffness) {
    return slope(
        tower.sections().stream()
            .map(at -> new Row(at.height(), at.massPerLength(), stiffness.applyAsDouble(at)))
            .toList(),
        topMass);
  }

  /** Returns the slope per unit of gravity, by the midpoint rule from the end inwards. */
  private static double slope(List<Row> rows, double endMass) {
    double shear = endMass;
    double moment = 0;
    double slope = 0;
    for (int i = rows.size() - 1; i > 0; i--) {
      Row outer = rows.get(i);
      Row inner = rows.get(i - 1);
      double step = (outer.place - inner.place) / STEPS_PER_ROW;
      for (int k = 0; k < STEPS_PER_ROW; k++) {
        double share = (k + 0.5) / STEPS_PER_ROW;
        double mass = step * (outer.mass + share * (inner.mass - outer.mass));
        double stiffness = outer.stiffness + share * (inner.stiffness - outer.stiffness);
        double rise = step * (shear + mass / 2);
        slope += step * (moment + rise / 2) / stiffness;
        moment += rise;
        shear += mass;
      }
    }
    return slope;
  }
}
