package io.loadsight.loads.internal.consistency;

import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.text.Digits;
import io.loadsight.loads.Consistency.Cause;
import io.loadsight.loads.internal.consistency.Residuals.Test;
import io.loadsight.loads.internal.consistency.Slots.SensorGroup;
import io.loadsight.models.Turbine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mistakes that a set of sensors allows. */
final class Mistakes {
  // A mistake that leaves a number to be fitted explains more by chance, and so costs more.
  static final double PLAIN = 8;
  private static final double RARE = 10;
  private static final double FITTED = 14;

  /** Giving a sensor up explains anything, and costs this much more for each. */
  private static final double UNEXPLAINED = 6;

  /** Where the readings cannot tell, a sign is laid on few sensors, and a unit on all of a kind. */
  private static final double TIE = 0.01;

  /** The rotor may turn this far within the delay between two loggers, rad. */
  private static final double LOGGER_LAG = 0.5;

  private static final double DEGREE = Math.PI / 180;
  private static final double RPM = Math.PI / 30;
  private static final double GRAVITY = 9.80665;

  private final Slots slots;
  private final double gearRatio;
  private final List<Mistake> discrete = new ArrayList<>();

  Mistakes(Slots slots) {
    this.slots = slots;
    gearRatio = slots.setup.model().turbine().driveTrain().gearRatio();
    for (List<Integer> set : sets()) {
      Role role = slots.role(set.get(0));
      if (role == Role.AZIMUTH) {
        add(Cause.AZIMUTH_DIRECTION, set, "it counts against the rotation", PLAIN, scale(set, -1));
      } else {
        add(Cause.SIGN, set, "the sign is reversed", PLAIN + TIE * set.size(), scale(set, -1));
      }
      addUnits(set, role);
      if (role.isGauge() || role.isAccelerometer() || (set.size() == 1 && hasTwin(set.get(0)))) {
        String claim = "the readings fit no load: raw, scaled wrongly, broken or another channel";
        Consumer<Wiring> drop = wiring -> set.forEach(input -> wiring.slot[input] = Wiring.NOWHERE);
        add(Cause.UNCALIBRATED, set, claim, FITTED + UNEXPLAINED * set.size(), drop);
      }
    }
    addAxes();
    addOrders();
    String claim =
        "the loads or the rating do not fit the description, which may be another turbine's";
    add(Cause.DESCRIPTION, List.of(), claim, FITTED, wiring -> wiring.otherTurbine = true);
  }

  /** Returns those that need no number to be fitted. */
  List<Mistake> discrete() {
    return discrete;
  }

  /** Returns the wrong zeros that would explain the residuals that are left under a wiring. */
  List<Mistake> zeros(Wiring wiring, Residuals left) {
    List<Mistake> fitted = new ArrayList<>();
    for (int input : where(input -> slots.role(input).isGauge())) {
      int slot = wiring.slot[input];
      if (slot != Wiring.NOWHERE) {
        SensorGroup group = slots.group(slot);
        double shared = left.value(group.first(), Test.MEAN);
        double own = left.value(slot, Test.OWN_MEAN);
        long members = members(wiring, group);
        // Its distance from the others, which tells the zero best, or else from the model.
        addZero(fitted, List.of(input), members > 1 ? own : shared);
        addZero(fitted, List.of(input), shared + own * (members - 1) / members);
      }
    }
    for (SensorGroup group : slots.groups) {
      List<Integer> set = where(input -> slots.group(slots.stated[input]).equals(group));
      if (group.role().isGauge() && set.size() > 1 && wiring.slot[set.get(0)] >= 0) {
        int first = slots.group(wiring.slot[set.get(0)]).first();
        addZero(fitted, set, left.value(first, Test.MEAN));
      }
    }
    for (int input : where(input -> slots.role(input) == Role.PITCH)) {
      if (wiring.slot[input] != Wiring.NOWHERE) {
        addZero(fitted, List.of(input), left.value(wiring.slot[input], Test.OWN_MEAN));
      }
    }
    return fitted;
  }

  /** Returns the mistake that adding an angle to the azimuth undoes. */
  Mistake azimuthOffset(int input, double angle) {
    String claim =
        "it reads "
            + Wording.round(Math.abs(Math.toDegrees(angle)), 1)
            + (angle < 0 ? " deg more" : " deg less")
            + " than blade 1's azimuth, which is 0 pointing up"
            + (Math.abs(angle) < LOGGER_LAG
                ? ", or the blades' sensors are logged with a delay"
                : "");
    return new Mistake(
        Cause.AZIMUTH_OFFSET,
        List.of(input),
        "",
        claim,
        PLAIN,
        wiring -> wiring.offset[input] += angle);
  }

  /** Returns the mistake of a description whose gear ratio is too small by a factor. */
  Mistake gearRatio(double factor) {
    int speed =
        IntStream.range(0, slots.stated.length)
            .filter(input -> slots.stated[input] == slots.generatorSpeed)
            .findAny()
            .orElseThrow();
    List<Integer> torque = where(input -> slots.role(input) == Role.TORQUE);
    String claim =
        ("the gear ratio is " + Digits.text(factor * gearRatio, 4))
            + (" and not the description's " + Digits.text(gearRatio, 4))
            + ", which is best mended there";
    List<Integer> both = new ArrayList<>(List.of(speed));
    both.addAll(torque);
    return new Mistake(
        Cause.GEAR_RATIO,
        both,
        "",
        claim,
        FITTED,
        scale(List.of(speed), 1 / factor).andThen(scale(torque, factor)));
  }

  private void addZero(List<Mistake> fitted, List<Integer> set, double excess) {
    if (!Double.isNaN(excess)) {
      String claim = "the zero is off by " + Wording.amount(slots, set.get(0), excess);
      Consumer<Wiring> mend = wiring -> set.forEach(input -> wiring.offset[input] -= excess);
      fitted.add(new Mistake(Cause.ZERO, set, "", claim, FITTED, mend));
    }
  }

  private long members(Wiring wiring, SensorGroup group) {
    return IntStream.range(group.first(), group.first() + group.members())
        .filter(slot -> wiring.inputAt(slot) >= 0)
        .count();
  }

  /** Returns the sensors that are apt to share a mistake: each alone, and those of a kind. */
  private Set<List<Integer>> sets() {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (int input :
        where(input -> !Set.of(Role.YAW, Role.SEA, Role.AIR).contains(slots.role(input)))) {
      SensorGroup group = slots.group(slots.stated[input]);
      sets.add(List.of(input));
      sets.add(where(other -> slots.group(slots.stated[other]).equals(group)));
      sets.add(withRole(role -> role == group.role()));
    }
    for (Predicate<Role> kind : bladeKinds()) {
      sets.add(withRole(kind));
      for (int blade = 0; blade < Turbine.BLADES; blade++) {
        sets.add(onBlade(withRole(kind), blade));
      }
    }
    sets.remove(List.<Integer>of());
    return sets;
  }

  private static List<Predicate<Role>> bladeKinds() {
    return List.of(Role::isBladeGauge, role -> role.isOnBlade() && role.isAccelerometer());
  }

  private void addUnits(List<Integer> set, Role role) {
    if (role.isGauge() || role == Role.TORQUE || role == Role.POWER) {
      addUnit(set, 1e3, 1e-3, "1000 times too large, as if in N-m or W for kN-m or kW");
      addUnit(set, 1, 1e3, "1000 times too small, as if in kN-m or kW for N-m or W");
    } else if (role.isAccelerometer()) {
      addUnit(set, 1, GRAVITY, "in g, not m/s^2");
      addUnit(set, GRAVITY, 1 / GRAVITY, "in m/s^2, not g");
    } else if (role == Role.SPEED) {
      addUnit(set, RPM, 1 / RPM, "in rad/s, not rpm");
      addUnit(set, 1, RPM, "in rpm, not rad/s");
      addUnit(set, RPM, 60, "in revolutions per second, not rpm");
      addUnit(set, RPM, DEGREE / RPM, "in deg/s, not rpm");
    } else {
      addUnit(set, DEGREE, Block.AZIMUTH_GAINS[1], "in radians, not degrees");
      addUnit(set, 1, Block.AZIMUTH_GAINS[2], "in degrees, not radians");
    }
    int slot = slots.stated[set.get(0)];
    boolean fast = role == Role.TORQUE || slot == slots.generatorSpeed;
    boolean slow = role == Role.SHAFT_TORQUE || slot == slots.rotorSpeed;
    if (gearRatio != 1 && set.size() == 1 && (fast || slow)) {
      String claim = "the readings are those of the " + (fast ? "low" : "high") + "-speed shaft";
      double gain = fast == (role == Role.SPEED) ? gearRatio : 1 / gearRatio;
      add(Cause.UNIT, set, claim, PLAIN, scale(set, gain));
    }
  }

  /**
   * Adds the mistake that a gain undoes.
   *
   * @param premise the SI factor of the unit that the readings would have been taken to be in
   */
  private void addUnit(List<Integer> set, double premise, double gain, String words) {
    double stated = slots.setup.sensorLayout().channels().get(set.get(0)).unit().factor();
    // A column's own unit, which is not known here, may meet a premise that the sensor's does not.
    double cost = Math.abs(stated / premise - 1) < 1e-3 ? PLAIN : PLAIN + RARE;
    add(Cause.UNIT, set, "the readings are " + words, cost - TIE * set.size(), scale(set, gain));
  }

  private void addAxes() {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (Predicate<Role> kind : bladeKinds()) {
      List<Integer> all = withRole(kind);
      sets.add(all);
      IntStream.range(0, Turbine.BLADES).forEach(blade -> sets.add(onBlade(all, blade)));
    }
    for (List<Integer> set : sets) {
      Consumer<Wiring> mend =
          wiring ->
              set.stream()
                  .filter(input -> wiring.slot[input] != Wiring.NOWHERE)
                  .forEach(
                      in -> wiring.slot[in] = slots.otherAxis(in) + slots.member(wiring.slot[in]));
      add(Cause.AXES, set, "flapwise and edgewise are exchanged", PLAIN, mend);
    }
    for (int input : where(input -> slots.twinAxis(input) > input)) {
      int twin = slots.twinAxis(input);
      Consumer<Wiring> mend =
          wiring -> {
            int slot = wiring.slot[input];
            wiring.slot[input] = wiring.slot[twin];
            wiring.slot[twin] = slot;
          };
      add(Cause.AXES, List.of(input, twin), "the two axes are exchanged", PLAIN, mend);
    }
  }

  private void addOrders() {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    sets.add(withRole(role -> role.isOnBlade() || role == Role.PITCH));
    sets.add(withRole(Role::isOnBlade));
    bladeKinds().forEach(kind -> sets.add(withRole(kind)));
    int wholeKinds = sets.size();
    for (SensorGroup group : slots.groups) {
      if (group.members() == Turbine.BLADES) {
        sets.add(where(input -> slots.group(slots.stated[input]).equals(group)));
      }
    }
    // An azimuth that is recovered from the gauges follows whichever blade is called 1.
    int azimuth = slots.setup.sensorLayout().input(KnownInput.AZIMUTH);
    boolean recovered = azimuth >= 0 && slots.sensor(azimuth).recovered();
    int index = 0;
    for (List<Integer> set : sets) {
      // Both axes of a blade come down one cable, so one axis alone is seldom out of order.
      double cost = index++ < wholeKinds ? PLAIN : RARE;
      // Pitch moves with the gauges only where it shows that it must.
      cost += index == 1 ? 1 : 0;
      for (int shift = 0;
          shift < (index <= wholeKinds && recovered ? 1 : Turbine.BLADES);
          shift++) {
        int by = shift;
        addOrder(set, cost + TIE * by, blade -> (Turbine.BLADES + by - blade) % Turbine.BLADES);
        addOrder(set, cost + RARE, blade -> (blade + by) % Turbine.BLADES);
      }
    }
  }

  private void addOrder(List<Integer> set, double cost, IntUnaryOperator actual) {
    List<Integer> moved =
        set.stream().filter(input -> actual.applyAsInt(blade(input)) != blade(input)).toList();
    String claim =
        moved.stream()
            .map(this::blade)
            .distinct()
            .sorted()
            .map(blade -> "blade " + (blade + 1) + " is blade " + (actual.applyAsInt(blade) + 1))
            .collect(Collectors.joining(" and ", "what is called ", ""));
    Consumer<Wiring> mend =
        wiring ->
            moved.stream()
                .filter(input -> wiring.slot[input] != Wiring.NOWHERE)
                .forEach(
                    input ->
                        wiring.slot[input] =
                            slots.group(wiring.slot[input]).first()
                                + actual.applyAsInt(blade(input)));
    add(Cause.BLADE_ORDER, moved, claim + "; blade 2 is 120 deg ahead of blade 1", cost, mend);
  }

  private void add(
      Cause cause, List<Integer> set, String claim, double cost, Consumer<Wiring> mend) {
    Mistake mistake = new Mistake(cause, set, claim, claim, cost, mend);
    boolean concernsSome = !set.isEmpty() || cause == Cause.DESCRIPTION;
    if (concernsSome && discrete.stream().noneMatch(known -> known.key().equals(mistake.key()))) {
      discrete.add(mistake);
    }
  }

  /** Tells whether the estimator could do without a speed or a pitch. */
  private boolean hasTwin(int input) {
    Role role = slots.role(input);
    return (role == Role.SPEED || role == Role.PITCH) && withRole(it -> it == role).size() > 1;
  }

  private int blade(int input) {
    return slots.member(slots.stated[input]);
  }

  private List<Integer> onBlade(List<Integer> set, int blade) {
    return set.stream().filter(input -> blade(input) == blade).toList();
  }

  private List<Integer> withRole(Predicate<Role> kind) {
    return where(input -> kind.test(slots.role(input)));
  }

  /** Returns those inputs that come from a column and pass a test. */
  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, slots.stated.length)
        .filter(
            input -> slots.sensor(input).constant().isEmpty() && !slots.sensor(input).recovered())
        .filter(test)
        .boxed()
        .toList();
  }

  private static Consumer<Wiring> scale(List<Integer> set, double factor) {
    return wiring -> set.forEach(input -> wiring.scale(input, factor));
  }
}
