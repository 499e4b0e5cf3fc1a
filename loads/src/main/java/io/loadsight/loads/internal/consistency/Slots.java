package io.loadsight.loads.internal.consistency;

import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Instrument;
import io.loadsight.internal.channels.MountingFrame;
import io.loadsight.internal.dynamics.FirstFrequencies;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.loads.Sensor;
import io.loadsight.loads.internal.model.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every channel that a sensor is said to measure, or might measure by mistake. The slots are the
 * rows of h, then those of blade axes that have no sensor, then the known inputs. Immutable.
 */
final class Slots {
  /**
   * Slots that should read alike, each at its own azimuth, or a slot alone.
   *
   * @param size the unit of the role's spreads, in SI units
   */
  record SensorGroup(Role role, int first, int members, double size) {
    /** Returns how far a member leads the first round the shaft, rad. */
    double phase(int member) {
      return member * (role == Role.SHAFT_BENDING ? Math.PI / 2 : 2 * Math.PI / members);
    }
  }

  private static final double TYPICAL_GRAVITY = 10;

  final Setup setup;
  final SensorGroup[] groups;

  /** The groups that follow the sensors' own in h. */
  final List<ChannelGroup> further = new ArrayList<>();

  /** By input, its slot as stated. */
  final int[] stated;

  /** The number of slots that the model predicts. */
  final int predicted;

  /** The first, rad/s; NaN for a rigid tower. */
  final double towerFrequency;

  final int rotorSpeed;
  final int generatorSpeed;

  private final List<SensorGroup> bySlot = new ArrayList<>();
  private final List<ChannelGroup> channelGroups = new ArrayList<>();
  private final int[] otherAxis;

  Slots(Setup setup) {
    this.setup = setup;
    towerFrequency = 2 * Math.PI * FirstFrequencies.tower(setup.model());
    SensorLayout layout = setup.sensorLayout();
    stated = new int[layout.sensors().size()];
    otherAxis = new int[stated.length];
    Arrays.fill(otherAxis, -1);
    for (int g = 0; g < layout.groups().size(); g++) {
      int group = g;
      SensorLayout.Measurement any =
          layout.measurements().stream().filter(it -> it.group() == group).findAny().orElseThrow();
      add(layout.groups().get(g).channelGroup(), sensor(any.input()).channel());
    }
    for (SensorLayout.Measurement each : layout.measurements()) {
      stated[each.input()] = layout.groups().get(each.group()).row() + each.quantity().member();
      Optional<String> other = Aliases.otherAxis(sensor(each.input()).channel());
      other.ifPresent(name -> otherAxis[each.input()] = firstOf(name));
    }
    predicted = bySlot.size();
    for (KnownInput known : KnownInput.values()) {
      add(known);
      if (layout.input(known) >= 0) {
        stated[layout.input(known)] = of(known);
      }
    }
    groups = bySlot.stream().distinct().toArray(SensorGroup[]::new);
    rotorSpeed =
        channelGroups.stream()
            .map(it -> it.instrument())
            .toList()
            .indexOf(Instrument.ROTOR_ENCODER);
    generatorSpeed =
        channelGroups.stream()
            .map(it -> it.instrument())
            .toList()
            .indexOf(Instrument.GENERATOR_ENCODER);
  }

  int size() {
    return bySlot.size();
  }

  @SuppressWarnings("EnumOrdinal") // An index that is never stored.
  int of(KnownInput known) {
    return predicted + known.ordinal();
  }

  SensorGroup group(int slot) {
    return bySlot.get(slot);
  }

  int member(int slot) {
    return slot - group(slot).first;
  }

  /** Returns the group of a slot that the model predicts. */
  ChannelGroup channelGroup(int slot) {
    return channelGroups.get(slot);
  }

  Role role(int input) {
    return group(stated[input]).role;
  }

  Sensor sensor(int input) {
    return setup.sensorLayout().sensors().get(input);
  }

  /** Returns the first slot of the other axis of a blade's sensor; -1 for any other sensor. */
  int otherAxis(int input) {
    return otherAxis[input];
  }

  /** Returns the input on the other horizontal axis of a tower's sensor; -1 if there is none. */
  int twinAxis(int input) {
    String name = Aliases.canonical(sensor(input).channel());
    String twin =
        name.replaceFirst("x(?=[tpns](@|$))", "#")
            .replaceFirst("y(?=[tpns](@|$))", "x")
            .replace('#', 'y');
    boolean onTower = role(input) == Role.TOWER_GAUGE || role(input) == Role.TOWER_ACCELEROMETER;
    return IntStream.range(0, stated.length)
        .filter(other -> onTower && other != input && Aliases.same(sensor(other).channel(), twin))
        .findAny()
        .orElse(-1);
  }

  /** Returns the share of a typical load that a typical acceleration at 1P stands for. */
  double loadPerAcceleration() {
    // The filter takes it for a deflection a / Ω², and a blade's is typically 1/15 of its length.
    double speed = setup.typical().speed();
    return TYPICAL_GRAVITY / (speed * speed) / (setup.typical().bladeLength() / 15);
  }

  private int firstOf(String channel) {
    SensorLayout layout = setup.sensorLayout();
    ChannelGroup nominal = setup.catalogue().get(channel).channelGroup();
    for (SensorLayout.Measurement each : layout.measurements()) {
      if (each.quantity().channelGroup().key().equals(nominal.key())) {
        return layout.groups().get(each.group()).row();
      }
    }
    List<String> keys = channelGroups.stream().map(ChannelGroup::key).toList();
    if (keys.contains(nominal.key())) {
      return keys.indexOf(nominal.key());
    }
    further.add(nominal);
    add(nominal, channel);
    return keys.size();
  }

  private void add(ChannelGroup group, String channel) {
    int members = group.mount().members();
    boolean alike = group.mount() != MountingFrame.TOWER;
    Role role = role(group.instrument(), channel);
    int first = bySlot.size();
    for (int member = 0; member < members; member++) {
      channelGroups.add(group);
      bySlot.add(
          new SensorGroup(
              role, alike ? first : first + member, alike ? members : 1, group.typical()));
    }
  }

  private void add(KnownInput known) {
    double torque = setup.typical().torque() / setup.model().shaftTorque(1);
    double power = torque * setup.powerPerTorque() * setup.typical().speed();
    bySlot.add(
        switch (known) {
          case PITCH1, PITCH2, PITCH3 ->
              new SensorGroup(
                  Role.PITCH, of(KnownInput.PITCH1), KnownInput.PITCHES.size(), Math.toRadians(1));
          case AZIMUTH -> new SensorGroup(Role.AZIMUTH, of(known), 1, 1);
          case TORQUE -> new SensorGroup(Role.TORQUE, of(known), 1, torque);
          case POWER -> new SensorGroup(Role.POWER, of(known), 1, power);
          case YAW -> new SensorGroup(Role.YAW, of(known), 1, 1);
          case AIR_DENSITY -> new SensorGroup(Role.AIR, of(known), 1, 1);
        });
  }

  private static Role role(Instrument instrument, String channel) {
    // A flapwise load is a force along x, and a moment about y.
    boolean moment = Aliases.canonical(channel).matches("(root|spn\\d*)m.*");
    boolean flapwise = Aliases.isAlongX(channel) != moment;
    return switch (instrument) {
      case BLADE_GAUGE -> flapwise ? Role.FLAP_GAUGE : Role.EDGE_GAUGE;
      case BLADE_ACCELEROMETER -> flapwise ? Role.FLAP_ACCELEROMETER : Role.EDGE_ACCELEROMETER;
      case PITCH_GAUGE -> Role.PITCH_GAUGE;
      case SHAFT_BENDING_GAUGE -> Role.SHAFT_BENDING;
      case SHAFT_TORQUE_GAUGE -> Role.SHAFT_TORQUE;
      case TOWER_GAUGE -> Role.TOWER_GAUGE;
      case TOWER_ACCELEROMETER -> Role.TOWER_ACCELEROMETER;
      case ROTOR_ENCODER, GENERATOR_ENCODER -> Role.SPEED;
      case INCLINOMETER -> channel.matches("(?i).*yaw") ? Role.SEA : Role.INCLINOMETER;
      case POSITION_SENSOR, WAVE_RADAR -> Role.SEA;
      case NONE -> throw new IllegalArgumentException(channel + " is no sensor");
    };
  }
}
