package io.loadsight.loads.internal.design;

import io.loadsight.internal.dynamics.ModelState;
import io.loadsight.internal.dynamics.TurbineModel;
import io.loadsight.loads.internal.model.Roughness;
import io.loadsight.loads.internal.model.Setup;
import io.loadsight.models.Parameter;
import org.ejml.simple.SimpleMatrix;

/** The white noise on the turbine's own states: errors of the known inputs, and modal forces. */
final class ProcessNoise {
  /** A broadband force on every mode, as a share of the typical load, and its correlation time. */
  private static final double FORCE_SHARE = 0.003;

  private static final double FORCE_TIME = 0.05;

  /** The shaft's torque swings by about this share of its typical size. */
  private static final double TORQUE_SWING = 0.05;

  // The edgewise modes couple with the drive train. If that is a guess, they are as rough as this,
  // however well the clamped blade's frequency is known.
  private static final double UNKNOWN_SHAFT = 0.5;
  private static final double EDGEWISE_ON_UNKNOWN_SHAFT = 0.39;

  private ProcessNoise() {}

  /** Returns the noise's spectral density, given B = ∂f/∂u. */
  static SimpleMatrix of(Setup setup, SimpleMatrix b) {
    TurbineModel model = setup.model();
    double pitch = setup.pitchError();
    // A rough drive train passes on the torque's changes wrongly.
    double passed =
        TORQUE_SWING
            * setup.typical().torque()
            / model.shaftTorque(1)
            * Roughness.of(model.turbine(), Parameter.SHAFT_STIFFNESS, Parameter.GENERATOR_INERTIA);
    double torque =
        Math.hypot(setup.torqueError(), passed * Math.sqrt(2 * FORCE_TIME / setup.sampleTime()));
    SimpleMatrix byInput = b.mult(SimpleMatrix.diag(torque, pitch, pitch, pitch));
    // An input's error lasts for a whole sample.
    SimpleMatrix q = byInput.mult(byInput.transpose()).scale(setup.sampleTime());

    double edgewise = Roughness.of(model.turbine(), Parameter.EDGE_STIFFNESS);
    if (model.turbine().details().deviation(Parameter.SHAFT_STIFFNESS) > UNKNOWN_SHAFT) {
      edgewise = Math.max(edgewise, EDGEWISE_ON_UNKNOWN_SHAFT);
    }
    for (int i = 0; i < model.size(); i++) {
      ModelState state = model.states().get(i);
      // Other modes have the turbulence's far larger force to put a wrong stiffness down to.
      double share = Math.hypot(FORCE_SHARE, state.freedom().contains("edge") ? edgewise : 0);
      double acceleration = share * setup.typical().thrust() * state.processNoise();
      q.set(i, i, q.get(i, i) + 2 * FORCE_TIME * acceleration * acceleration);
      Double own = setup.tuning().processNoise().get(state.multiBladeName());
      if (own != null) {
        q.setRow(i, 0, new double[model.size()]);
        q.setColumn(i, 0, new double[model.size()]);
        q.set(i, i, own);
      }
    }
    return q;
  }
}
