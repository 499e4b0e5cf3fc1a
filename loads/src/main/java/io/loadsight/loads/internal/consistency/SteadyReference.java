package io.loadsight.loads.internal.consistency;

import io.loadsight.loads.internal.model.AugmentedPlant;
import io.loadsight.loads.internal.model.DisturbanceState;
import io.loadsight.loads.internal.model.PlantState;
import io.loadsight.loads.internal.model.Setup;
import java.util.Arrays;

/** What each slot would read in an even, steady wind. It owes nothing to the filter. */
final class SteadyReference {
  private static final double LOWEST_WIND = 2;
  private static final double HIGHEST_WIND = 45;

  /** Three azimuths tell a mean and a 1P harmonic. */
  private static final int AZIMUTHS = 3;

  private final Setup setup;
  private final AugmentedPlant plant;
  private final double[] y;
  private final Harmonics expected;

  SteadyReference(Slots slots) {
    setup = slots.setup;
    plant = new AugmentedPlant(setup, slots.further);
    plant.forcing.towerBlocksFlow = false;
    y = new double[slots.predicted];
    expected = new Harmonics(y.length);
  }

  /** Returns the readings by slot in blade 1's azimuth, in an object that is reused. */
  Harmonics at(Operation at) {
    PlantState state = plant.state;
    Arrays.fill(state.x, 0);
    state.wake.clear();
    state.x[setup.model().speedIndex()] = at.speed;
    state.u[PlantState.PITCH] = at.pitch;
    state.u[PlantState.TORQUE] = at.generatorTorque();
    state.azimuth = 0;
    state.yaw = at.yaw;
    state.densityRatio = at.densityRatio;
    double aerodynamicTorque = at.aerodynamicTorque();
    if (Double.isNaN(aerodynamicTorque)) {
      plant.aerodynamicTorque(DisturbanceState.USUAL_WIND);
    } else {
      plant.windFor(aerodynamicTorque, LOWEST_WIND, HIGHEST_WIND);
    }
    for (int slot = 0; slot < y.length; slot++) {
      expected.set(slot, 0, 0, 0);
    }
    for (int k = 0; k < AZIMUTHS; k++) {
      state.azimuth = 2 * Math.PI * k / AZIMUTHS;
      plant.relax();
      plant.motion.spinUp(at.showsWind() ? at.acceleration : 0);
      plant.measurementModel.read(state.x, plant.angles, y);
      for (int slot = 0; slot < y.length; slot++) {
        expected.mean[slot] += y[slot] / AZIMUTHS;
        expected.cos[slot] += 2 * y[slot] * plant.angles.rotor.cos(0) / AZIMUTHS;
        expected.sin[slot] += 2 * y[slot] * plant.angles.rotor.sin(0) / AZIMUTHS;
      }
    }
    return expected;
  }
}
