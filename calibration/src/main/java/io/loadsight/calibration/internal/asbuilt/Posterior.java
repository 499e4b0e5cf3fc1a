package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.calibration.internal.asbuilt.Unknown.Part;
import io.loadsight.calibration.internal.asbuilt.Unknown.Spread;
import io.loadsight.signals.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * The unknowns given their priors and the evidence, linearised at trial values. Inside, each is
 * counted in the size of its prior. A prior may be singular, so none is inverted.
 */
final class Posterior {
  /** A stated value is disproved once the records are e to this power likelier if it is wrong. */
  private static final double DISPROOF = 2;

  /** An unknown that keeps more than this share of its prior variance is not identifiable. */
  private static final double MOST_KEPT = 0.5;

  /** Far from the optimum a curvature may be negative. It takes at most this share of ψᵀψ. */
  private static final double MOST_BENT = 0.75;

  /** This share of a floor's variance acts on its own unknown alone. */
  private static final double OFF_RIDGE = 0.5;

  /** The same of an angle. Gravity fixes sums of angles, whatever the model misses. */
  private static final double ANGLE_OFF_RIDGE = 0.02;

  private static final double TINY = 1e-9;
  private static final double ROUNDING = 1e-14;

  private final List<Unknown> unknowns;
  private final List<Component> components;
  private final SimpleMatrix prior;

  // The log-likelihood is ηᵀθ - ½ θᵀΛθ.
  private final SimpleMatrix information;
  private final SimpleMatrix pull;

  /** One term of a covariance: a group's mean, or its members' differences. */
  private record Component(Unknown first, boolean shared, SimpleMatrix covariance) {
    Part part() {
      return first.part();
    }

    boolean needsProof() {
      return shared && first.prior().needsProof();
    }
  }

  /**
   * The values to use.
   *
   * @param errors the expected product of the values' errors, in their own units
   * @param fitted the parts whose stated values were disproved
   * @param separable by unknown, the share of its prior variance that the records can tell apart
   */
  record Verdict(
      double[] values, SimpleMatrix errors, double[] priors, Set<Part> fitted, double[] separable) {
    boolean isHeld(int unknown) {
      return separable[unknown] < 1e-6;
    }

    boolean isPartlyHeld(int unknown) {
      return separable[unknown] < 1 - 1e-6;
    }

    double deviation(int unknown) {
      return Math.sqrt(Math.max(0, errors.get(unknown, unknown)));
    }
  }

  /**
   * Takes the evidence, and what the true Hessian has beyond its Gauss-Newton one.
   *
   * @param symmetric whether the model errs alike for the sensors of all blades
   */
  Posterior(
      List<Unknown> unknowns,
      Evidence evidence,
      SimpleMatrix curvature,
      double[] trial,
      boolean symmetric) {
    this.unknowns = unknowns;
    components = components(Unknown::prior);
    prior = sum(components);
    SimpleMatrix sizes = sizes();
    SimpleMatrix squares = sizes.mult(evidence.hessian()).mult(sizes);
    SimpleMatrix h = bent(squares, sizes.mult(curvature).mult(sizes));
    SimpleMatrix at = new SimpleMatrix(trial).elementDiv(sizes.diag());
    SimpleMatrix b = h.mult(at).minus(sizes.mult(evidence.gradient()));

    // b = H (θ + m) + e. The model's error m has the floors' covariance F. The noise e has at
    // least the covariance ψᵀψ, and the blocks' scatter about the plain estimate shows what more.
    SimpleMatrix plainCovariance = symmetric(identity().plus(prior.mult(h)).solve(prior));
    SimpleMatrix plain = plainCovariance.mult(b);
    SimpleMatrix scatter = sizes.mult(evidence.scatter(sizes.mult(plain.minus(at)))).mult(sizes);
    SimpleMatrix noise =
        squares.plus(scatter).plus(h.mult(floors(plainCovariance, symmetric)).mult(h));
    noise = noise.plus(noise.diag().diag().scale(ROUNDING)).plus(identity().scale(TINY));
    // Λ = H N⁻¹ H,  η = H N⁻¹ b
    information = symmetric(h.mult(noise.solve(h)));
    pull = h.mult(noise.solve(b));
  }

  /** Returns the posterior mean. */
  double[] mean() {
    return inOwnUnits(covariance(prior).mult(pull));
  }

  /** Returns how far the mean is from some values: the most of any unknown, in its deviations. */
  double distance(double[] from) {
    double[] mean = mean();
    double[] deviations = inOwnUnits(covariance(prior).diag().elementPower(0.5));
    return IntStream.range(0, mean.length)
        .mapToDouble(i -> Math.abs(mean[i] - from[i]) / deviations[i])
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /**
   * Returns the values to use. The model's errors would move even a true description a little, and
   * make the loads worse. So a part moves only if the records disprove something in it.
   */
  Verdict verdict() {
    List<Component> disproved = disproved();
    Set<Part> fitted = disproved.stream().map(Component::part).collect(Collectors.toSet());
    SimpleMatrix free =
        sum(
            components.stream()
                .filter(it -> it.needsProof() ? disproved.contains(it) : fitted.contains(it.part()))
                .toList());
    SimpleMatrix separable = prior;

    for (SimpleMatrix combination : unidentifiable()) {
      free = holding(free, combination);
      separable = holding(separable, combination);
    }
    double[] shares = separable.diag().elementDiv(prior.diag()).getDDRM().data;
    SimpleMatrix values = covariance(free).mult(pull);
    for (int i = 0; i < unknowns.size(); i++) {
      values.set(i, free.get(i, i) > TINY ? values.get(i) : 0);
    }
    // E[(θ - v)(θ - v)ᵀ] = C + (μ - v)(μ - v)ᵀ, where nothing is held.
    SimpleMatrix covariance = covariance(prior);
    SimpleMatrix miss = covariance.mult(pull).minus(values);
    SimpleMatrix errors = sizes().mult(covariance.plus(miss.mult(miss.transpose()))).mult(sizes());
    return new Verdict(
        inOwnUnits(values), errors, inOwnUnits(prior.diag().elementPower(0.5)), fitted, shares);
  }

  /**
   * Returns F. A model's error moves the unknowns along the likelihood's ridges: it may make the
   * nacelle heavier, but then the tower stiffer too, so that their frequency stays right. Floors
   * without that correlation would let a prior pull one of the two back, and leave the other.
   */
  private SimpleMatrix floors(SimpleMatrix covariance, boolean symmetric) {
    List<Component> terms = components(Unknown::floor);
    // If the model errs alike on all blades, a ridge leaves their differences alone.
    SimpleMatrix alike = identity();
    for (Component each : terms) {
      SimpleMatrix c = each.covariance;
      boolean differences = !each.shared && c.elementSum() < c.trace() / 2;
      if (symmetric && differences) {
        // Their covariance is a multiple of the projector on them.
        alike = alike.minus(c.scale(c.trace() / c.mult(c).trace()));
      }
    }
    SimpleMatrix floors = identity().createLike();
    for (Component each : terms) {
      SimpleMatrix own = each.covariance;
      if (each.shared) {
        // With the floor's covariance u uᵀ, the ridge is v = C u (uᵀu) / (uᵀC u).
        SimpleMatrix cu = covariance.mult(own);
        double scale = own.trace() / cu.trace();
        SimpleMatrix ridge = alike.mult(cu).mult(covariance).mult(alike).scale(scale * scale);
        double offRidge = each.first.unit().measures(Dimension.ANGLE) ? ANGLE_OFF_RIDGE : OFF_RIDGE;
        own = own.scale(offRidge).plus(cu.trace() > 0 ? ridge : own);
      }
      floors = floors.plus(own);
    }
    return floors;
  }

  /** Adds as much of a curvature as leaves some of the squares in every direction. */
  private SimpleMatrix bent(SimpleMatrix squares, SimpleMatrix curvature) {
    SimpleMatrix relative = squares.plus(identity()).solve(curvature);
    double lowest =
        relative.eig().getEigenvalues().stream().mapToDouble(it -> it.real).min().orElse(0);
    return squares.plus(curvature.scale(lowest < -MOST_BENT ? -MOST_BENT / lowest : 1));
  }

  /** Drops the components that the records do not ask for, the least wanted first. */
  private List<Component> disproved() {
    List<Component> kept = new ArrayList<>(components);
    while (!kept.isEmpty()) {
      SimpleMatrix all = sum(kept);
      double[] without =
          kept.stream().mapToDouble(it -> logEvidence(all.minus(it.covariance))).toArray();
      int weakest = largest(without);
      if (logEvidence(all) - without[weakest] > DISPROOF) {
        break;
      }
      kept.remove(weakest);
    }
    return kept;
  }

  /**
   * Returns the combinations of unknowns to hold at zero. It holds the least identifiable until the
   * others are identifiable, so one of a confounded pair still moves.
   */
  private List<SimpleMatrix> unidentifiable() {
    List<SimpleMatrix> open = new ArrayList<>();
    // A group's mean may be unknown while its members' differences are clear.
    for (Component component : components) {
      IntStream.range(0, unknowns.size())
          .filter(i -> component.covariance.get(i, i) > TINY)
          .mapToObj(i -> component.covariance.getColumn(i))
          .forEach(column -> open.add(column.divide(column.normF())));
    }
    List<SimpleMatrix> held = new ArrayList<>();
    SimpleMatrix free = prior;
    while (!open.isEmpty()) {
      SimpleMatrix before = free;
      SimpleMatrix after = covariance(free);
      double[] kept =
          open.stream()
              .mapToDouble(w -> variance(after, w) / (variance(before, w) + TINY))
              .toArray();
      int worst = largest(kept);
      if (kept[worst] <= MOST_KEPT) {
        break;
      }
      held.add(open.remove(worst));
      free = holding(free, held.get(held.size() - 1));
    }
    return held;
  }

  /** Returns ½ ηᵀCη - ½ ln |I + PΛ|: the log of the records' likelihood under a prior P. */
  private double logEvidence(SimpleMatrix p) {
    double determinant = identity().plus(p.mult(information)).determinant();
    return (pull.dot(covariance(p).mult(pull)) - Math.log(determinant)) / 2;
  }

  /** Returns C = (I + PΛ)⁻¹ P. */
  private SimpleMatrix covariance(SimpleMatrix p) {
    return symmetric(identity().plus(p.mult(information)).solve(p));
  }

  /** Returns a prior given that a combination of the unknowns is zero. */
  private static SimpleMatrix holding(SimpleMatrix p, SimpleMatrix w) {
    SimpleMatrix pw = p.mult(w);
    return w.dot(pw) > TINY ? p.minus(pw.mult(pw.transpose()).divide(w.dot(pw))) : p;
  }

  private static double variance(SimpleMatrix covariance, SimpleMatrix w) {
    return w.dot(covariance.mult(w));
  }

  private List<Component> components(Function<Unknown, Spread> spread) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < unknowns.size(); i++) {
      groups
          .computeIfAbsent(spread.apply(unknowns.get(i)).group(), unused -> new ArrayList<>())
          .add(i);
    }
    List<Component> found = new ArrayList<>();
    for (List<Integer> members : groups.values()) {
      Unknown first = unknowns.get(members.get(0));
      double shared = Math.pow(spread.apply(first).shared(), 2);
      double own = Math.pow(spread.apply(first).own(), 2);
      SimpleMatrix mean = identity().createLike();
      SimpleMatrix differences = mean.createLike();
      // A member that stands alone keeps its own part.
      double centring = members.size() > 1 ? 1.0 / members.size() : 0;
      for (int i : members) {
        for (int j : members) {
          double sizes = unknowns.get(i).size() * unknowns.get(j).size();
          mean.set(i, j, shared / sizes);
          differences.set(i, j, own * ((i == j ? 1 : 0) - centring) / sizes);
        }
      }
      Stream.of(new Component(first, true, mean), new Component(first, false, differences))
          .filter(it -> it.covariance.trace() > 0)
          .forEach(found::add);
    }
    return found;
  }

  private SimpleMatrix sum(List<Component> terms) {
    return terms.stream()
        .map(Component::covariance)
        .reduce(identity().createLike(), SimpleMatrix::plus);
  }

  private double[] inOwnUnits(SimpleMatrix values) {
    return sizes().mult(values).getDDRM().data;
  }

  private SimpleMatrix sizes() {
    return SimpleMatrix.diag(unknowns.stream().mapToDouble(Unknown::size).toArray());
  }

  private SimpleMatrix identity() {
    return SimpleMatrix.identity(unknowns.size());
  }

  private static SimpleMatrix symmetric(SimpleMatrix matrix) {
    return matrix.plus(matrix.transpose()).scale(0.5);
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> values[i]))
        .orElseThrow();
  }
}
