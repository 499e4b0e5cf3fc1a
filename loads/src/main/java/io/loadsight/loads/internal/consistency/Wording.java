package io.loadsight.loads.internal.consistency;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.text.Digits;
import io.loadsight.internal.text.Words;
import io.loadsight.loads.Sensor;
import io.loadsight.signals.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** Puts sensors, amounts and residuals into words. */
final class Wording {
  private Wording() {}

  static String round(double value, int decimals) {
    return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
  }

  /** Returns an amount in SI units as one in a sensor's own unit. */
  static String amount(Slots slots, int input, double si) {
    Unit unit = slots.setup.sensorLayout().channels().get(input).unit();
    return Digits.text(si / unit.factor(), 3) + " " + unit.text();
  }

  static List<String> channels(Slots slots, List<Integer> inputs) {
    return inputs.stream().map(input -> slots.sensor(input).channel()).toList();
  }

  /** Returns the sensors' names and what is wrong with them. */
  static String claim(Slots slots, Mistake mistake) {
    String names = Words.list(channels(slots, mistake.inputs()));
    return (names.isEmpty() ? "" : names + ": ") + mistake.claim();
  }

  /** Returns the inputs that a residual is about. */
  static List<Integer> inputs(Slots slots, Wiring wiring, int index) {
    int slot = Residuals.slot(index);
    boolean shared = !Residuals.test(index).isOwn();
    return IntStream.range(0, wiring.slot.length)
        .filter(input -> wiring.slot[input] != Wiring.NOWHERE)
        .filter(
            input ->
                wiring.slot[input] == slot
                    || (shared && slots.group(wiring.slot[input]).first() == slot))
        .boxed()
        .toList();
  }

  /** Says what a residual shows. */
  static String evidence(Slots slots, Wiring wiring, int index, double value) {
    List<Integer> inputs = inputs(slots, wiring, index);
    String names = Words.list(channels(slots, inputs));
    int slot = Residuals.slot(index);
    String by = amount(slots, inputs.get(0), Math.abs(value));
    String side = by + (value > 0 ? " above " : " below ");
    return switch (Residuals.test(index)) {
      case MEAN ->
          "the mean of " + names + " is " + side + "the model's at this speed, pitch and torque";
      case COSINE, SINE -> "the 1P harmonic of " + names + " is " + by + " from what gravity gives";
      case OWN_MEAN -> "the mean of " + names + " is " + side + "that of the other blades";
      case OWN_COSINE, OWN_SINE ->
          "the 1P harmonic of " + names + " is " + by + " from the other blades'";
      case RANGE -> names + " is beyond what a running turbine shows";
      case RATING -> names + " is beyond the description's rating";
      case AZIMUTH_RATE -> names + " is " + side + "the azimuth's rate";
      case RATIO ->
          names
              + " is "
              + side
              + (slots.group(slot).role() == Role.POWER
                  ? "torque times speed"
                  : "the rotor's speed times the gear ratio");
      case TOP_FORCE -> names + " does not follow the rotor's force on the tower";
      case BASE_MOMENT -> names + " does not follow the tower's base moment";
      case CROSS_AXIS -> names + " follows the thrust, as a fore-aft acceleration would";
      case SIZE ->
          names + " is far too " + (value > 0 ? "large" : "small") + " for the tower's loads";
      case FREQUENCY ->
          names
              + " shows a tower frequency of "
              + Digits.text(Math.exp(value), 2)
              + " times the description's";
    };
  }

  /** Returns a sensor as a wiring has it. */
  static Sensor mended(Slots slots, Wiring wiring, int input) {
    Sensor stated = slots.sensor(input);
    int slot = wiring.slot[input];
    if (slot == Wiring.NOWHERE || stated.constant().isPresent() || stated.recovered()) {
      return stated;
    }
    Unit unit = slots.setup.sensorLayout().channels().get(input).unit();
    double gain = wiring.gain[input];
    double offset = gain * stated.offset() + wiring.offset[input] / unit.factor();
    Sensor mended =
        stated
            .withGain(gain == 1 ? stated.gain() : Digits.rounded(gain * stated.gain(), 6))
            .withOffset(offset == stated.offset() ? offset : Digits.rounded(offset, 4));
    if (slot == slots.stated[input]) {
      return mended;
    }
    String channel = channel(slots, input, slot);
    // An alias may have had a unit of its own.
    boolean aliased = Aliases.unit(stated.channel()).isPresent();
    return (aliased ? mended.withUnit(unit) : mended).withChannel(channel);
  }

  /** Returns the name of the slot that an input was moved to. */
  private static String channel(Slots slots, int input, int slot) {
    for (int other = 0; other < slots.stated.length; other++) {
      String name = slots.sensor(other).channel();
      if (slots.stated[other] == slot && Aliases.unit(name).isEmpty()) {
        return name;
      }
    }
    String name = Aliases.canonical(slots.sensor(input).channel());
    if (!slots.group(slot).equals(slots.group(slots.stated[input]))) {
      name = Aliases.otherAxis(name).orElseThrow();
    }
    return name.replaceFirst("[123](?=@|$)", "" + (slots.member(slot) + 1))
        .replace("bldpitch", "BldPitch")
        .replace("rootm", "RootM")
        .replace("rootf", "RootF")
        .replace("spn", "Spn")
        .replace("ml", "ML")
        .replace("fl", "FL")
        .replace("al", "AL");
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
