package io.loadsight.loads.internal.model;

import io.loadsight.internal.channels.Angles;
import io.loadsight.internal.channels.ChannelGroup;
import io.loadsight.internal.channels.Readings;
import io.loadsight.internal.dynamics.Forcing;
import io.loadsight.internal.dynamics.Trim;
import io.loadsight.internal.dynamics.TurbineModel;
import io.loadsight.internal.dynamics.TurbineMotion;
import io.loadsight.observers.model.NonlinearSystem;
import io.loadsight.observers.model.StateLayout;
import io.loadsight.observers.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The turbine with its disturbance states: dx/dt = f(x, u) and y = h(x, u). The blades are in
 * multi-blade coordinates, in which a three-bladed rotor is time-invariant, so that fixed gains
 * serve it. Nothing here allocates.
 */
public final class AugmentedPlant implements NonlinearSystem {
  private static final double SMALL_PITCH = Math.toRadians(0.5);

  /** The known inputs u. */
  public static final List<Variable> INPUTS =
      List.of(
          new Variable("generator torque", "N-m", 1),
          new Variable("pitch, collective", "rad", SMALL_PITCH),
          new Variable("pitch, cosine", "rad", SMALL_PITCH),
          new Variable("pitch, sine", "rad", SMALL_PITCH));

  private static final int SETTLING_ROUNDS = 8;

  /** The wake changes over seconds, so it is stepped only this often, s. */
  private static final double WAKE_STEP = 0.099;

  // The steady wind trails the mean wind by this long, s, and changes no faster than this, m/s².
  private static final double STEADY_WIND_TIME = 2;
  private static final double STEADY_WIND_RATE = 1;

  public final PlantState state;
  public final Forcing forcing;
  public final TurbineMotion motion;
  public final Readings readings;
  public final MeasurementModel measurementModel;

  /** The azimuth and yaw of the last evaluation. */
  public final Angles angles = new Angles();

  /** The x and then the u of the last evaluation. */
  public final double[] evaluatedAt;

  private final StateLayout layout;
  private final TurbineModel model;
  private final DisturbanceForcing disturbances;
  private final SeaForcing sea;
  private final int windIndex;
  private final double[] rotating;
  private final DoubleUnaryOperator torqueInWind = this::aerodynamicTorque;

  /** Creates the workspace for one estimator. */
  public AugmentedPlant(Setup setup) {
    this(setup, List.of());
  }

  /** Creates a plant whose h has further channels after the sensors. */
  public AugmentedPlant(Setup setup, List<ChannelGroup> further) {
    layout = setup.layout();
    model = setup.model();
    forcing = new Forcing(model);
    state = new PlantState(setup, forcing.wake);
    motion = new TurbineMotion(model);
    readings = new Readings(motion, forcing);
    measurementModel = new MeasurementModel(setup, readings, further);
    disturbances = new DisturbanceForcing(setup);
    sea = new SeaForcing(setup);
    windIndex = setup.start(DisturbanceState.Target.MEAN_WIND);
    rotating = new double[model.size()];
    evaluatedAt = new double[layout.size() + INPUTS.size()];
    evaluatedAt[0] = Double.NaN;
  }

  @Override
  public StateLayout layout() {
    return layout;
  }

  @Override
  public List<Variable> inputs() {
    return INPUTS;
  }

  @Override
  public int measurements() {
    return measurementModel.rows();
  }

  @Override
  public void f(double[] x, double[] u, double[] dxdt) {
    evaluateIfNew(x, u);
    motion.rates(dxdt);
    toNonRotating(dxdt);
    // The transform turns with the rotor: dq_c/dt gains -Ω q_s, and dq_s/dt gains Ω q_c.
    double speed = x[model.speedIndex()];
    for (int c = model.bladeIndex(1), s = model.bladeIndex(2); s < model.size(); c++, s++) {
      dxdt[c] -= speed * x[s];
      dxdt[s] += speed * x[c];
    }
  }

  @Override
  public void h(double[] x, double[] u, double[] y) {
    evaluateIfNew(x, u);
    measurementModel.read(x, angles, y);
  }

  @Override
  public void toDesignFrame(double[] y) {
    measurementModel.toNonRotating(state.angles(), y);
  }

  @Override
  public double phase() {
    return state.azimuth;
  }

  /**
   * Steps the wake, the steady wind, the waves' heading and the azimuth, from the last evaluation.
   */
  @Override
  public double advance(double[] x, double dt) {
    advanceWake(dt);
    sea.follow(evaluatedAt, dt, angles.yaw, state.waveHeading);
    double lead = (evaluatedAt[windIndex] - state.steadyWind) / STEADY_WIND_TIME;
    state.steadyWind += dt * Math.max(-STEADY_WIND_RATE, Math.min(STEADY_WIND_RATE, lead));
    double turn = (motion.rotorSpeed() + x[model.speedIndex()]) / 2 * dt;
    state.azimuth += turn;
    return turn;
  }

  /** Lets the wake follow the flow of the last evaluation for some seconds. */
  public void advanceWake(double dt) {
    state.wakeAge += dt;
    if (state.wakeAge >= WAKE_STEP) {
      motion.advanceWake(forcing, state.wakeAge);
      state.wakeAge = 0;
    }
  }

  /** Finds every force and acceleration in the plant's own state. */
  public void evaluate() {
    evaluate(state.x, state.u);
  }

  /** Moves the deflections towards static equilibrium, and finds the forces without inertia. */
  public void relax() {
    state.steadyWind = state.x[windIndex];
    prepare(state.x, state.u);
    evaluatedAt[0] = Double.NaN;
    motion.relax(rotating, forcing);
    toNonRotating(rotating);
    System.arraycopy(rotating, 0, state.x, 0, rotating.length);
  }

  /** Brings deflections and wake to their equilibrium in the state's wind. */
  public void settle() {
    state.wakeAge = 0;
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      relax();
      motion.settleWake(forcing);
    }
  }

  /**
   * Returns the even wind, m/s, that gives a torque at the state's speed and pitch; see {@link
   * Trim}.
   */
  public double windFor(double torque, double lowest, double highest) {
    return Trim.wind(torqueInWind, torque, lowest, highest);
  }

  /** Returns the steady aerodynamic torque in an even wind, N·m, and leaves that wind in x. */
  public double aerodynamicTorque(double meanWind) {
    state.x[windIndex] = meanWind;
    relax();
    motion.settleWake(forcing);
    relax();
    return aerodynamicTorque();
  }

  /** Returns the aerodynamic torque at the last evaluation, N·m. */
  public double aerodynamicTorque() {
    return motion.shaftFrame().x.dot(motion.loads().air().moment);
  }

  /** The outputs are read in the corrected state, so the next prediction finds its forces ready. */
  private void evaluateIfNew(double[] x, double[] u) {
    if (forcing.azimuth != state.azimuth
        || forcing.yaw != state.yaw
        || !Arrays.equals(x, 0, x.length, evaluatedAt, 0, x.length)
        || !Arrays.equals(u, 0, u.length, evaluatedAt, x.length, evaluatedAt.length)) {
      evaluate(x, u);
    }
  }

  private void evaluate(double[] x, double[] u) {
    prepare(x, u);
    motion.evaluate(rotating, forcing);
    System.arraycopy(x, 0, evaluatedAt, 0, x.length);
    System.arraycopy(u, 0, evaluatedAt, x.length, u.length);
  }

  private void prepare(double[] x, double[] u) {
    angles.set(state.azimuth, state.yaw);
    forcing.azimuth = state.azimuth;
    forcing.yaw = state.yaw;
    forcing.densityRatio = state.densityRatio;
    forcing.hubWind.x = state.steadyWind;
    forcing.generatorTorque = u[PlantState.TORQUE];
    System.arraycopy(u, PlantState.PITCH, forcing.pitch, 0, forcing.pitch.length);

    disturbances.apply(x, angles.rotor, forcing);
    sea.apply(x, state.waveHeading, angles.yaw, forcing);
    System.arraycopy(x, 0, rotating, 0, rotating.length);
    int stride = model.bladeIndex(1) - model.bladeIndex(0);
    for (int i = model.bladeIndex(0); i < model.bladeIndex(1); i++) {
      angles.rotor.toRotating(rotating, i, stride);
    }
  }

  private void toNonRotating(double[] values) {
    int stride = model.bladeIndex(1) - model.bladeIndex(0);
    for (int i = model.bladeIndex(0); i < model.bladeIndex(1); i++) {
      angles.rotor.toNonRotating(values, i, stride);
    }
  }
}
