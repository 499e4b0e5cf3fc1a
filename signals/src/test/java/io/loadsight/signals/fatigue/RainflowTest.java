package io.loadsight.signals.fatigue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RainflowTest {
  /** The history of ASTM E1049, figure 6. */
  static final double[] STANDARD = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  private static Map<Double, Double> byRange(ResiduePolicy policy, double... signal) {
    Map<Double, Double> counts = new HashMap<>();
    Rainflow counter = new Rainflow((range, mean, n) -> counts.merge(range, n, Double::sum));
    counter.addAll(signal);
    counter.finish(policy);
    assertThat(counter.residue()).isEmpty();
    return counts;
  }

  private static CycleSink into(Map<List<Double>, Double> counts) {
    return (range, mean, n) -> counts.merge(List.of(range, mean), n, Double::sum);
  }

  /** Every other signal is coarsely quantised, for ties and plateaus; all have gaps. */
  private static double[] randomSignal(Random random) {
    boolean coarse = random.nextBoolean();
    double[] signal = new double[1 + random.nextInt(400)];
    double level = 0;
    for (int i = 0; i < signal.length; i++) {
      level = 0.9 * level + random.nextGaussian();
      signal[i] = random.nextInt(30) == 0 ? Double.NaN : coarse ? Math.round(level) : level;
    }
    return signal;
  }

  @Test
  void countsTheStandardsExample() {
    assertThat(byRange(ResiduePolicy.HALF, STANDARD))
        .isEqualTo(Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5));
  }

  @Test
  void countsTheStandardsRepeatingExample() {
    assertThat(byRange(ResiduePolicy.REPEAT, STANDARD))
        .isEqualTo(Map.of(3.0, 1.0, 4.0, 1.0, 7.0, 1.0, 9.0, 1.0));
  }

  @Test
  void fullAndDiscardBoundTheCount() {
    assertThat(byRange(ResiduePolicy.DISCARD, STANDARD)).isEqualTo(Map.of(4.0, 1.0));
    assertThat(byRange(ResiduePolicy.FULL, STANDARD))
        .isEqualTo(Map.of(3.0, 1.0, 4.0, 2.0, 6.0, 1.0, 8.0, 2.0, 9.0, 1.0));
  }

  @Test
  void flatMonotonicAndSteppedSignals() {
    assertThat(byRange(ResiduePolicy.HALF)).isEmpty();
    assertThat(byRange(ResiduePolicy.HALF, 2, 2, 2)).isEmpty();
    assertThat(byRange(ResiduePolicy.HALF, 1, 2, 2, 3, 3, 7)).isEqualTo(Map.of(6.0, 0.5));
    assertThat(byRange(ResiduePolicy.REPEAT, 1, 2, 7)).isEqualTo(Map.of(6.0, 1.0));
    assertThat(byRange(ResiduePolicy.HALF, 0, 0, 5, 5, 0, 0, 5, 5, 0)).isEqualTo(Map.of(5.0, 2.0));
  }

  @Test
  void gapsAreBridged() {
    assertThat(byRange(ResiduePolicy.HALF, Double.NaN, 0, Double.NaN, 4, 1 / 0.0, 0))
        .isEqualTo(Map.of(4.0, 1.0));
  }

  @Test
  void aRingDownIsAllResidue() {
    Rainflow counter = new Rainflow(into(new HashMap<>()));
    double[] signal = new double[1000];
    Arrays.setAll(signal, i -> Math.pow(-0.99, i));
    counter.addAll(signal);
    assertThat(counter.residue()).isEqualTo(signal);
  }

  @Test
  void windowsAndRestartsCountExactlyAsOnePass() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double[] signal = randomSignal(random);
      Map<List<Double>, Double> expected = new HashMap<>();
      Rainflow whole = new Rainflow(into(expected));
      whole.addAll(signal);

      Map<List<Double>, Double> actual = new HashMap<>();
      double[] saved = {};
      for (int start = 0, end; start < signal.length; start = end) {
        end = Math.min(signal.length, start + 1 + random.nextInt(60));
        Rainflow window = new Rainflow(into(actual));
        window.addAll(Arrays.copyOfRange(signal, start, end));
        Rainflow across = new Rainflow(into(actual));
        across.addAll(saved);
        assertThat(across.residue()).isEqualTo(saved);
        across.addAll(window.residue());
        saved = across.residue();
      }
      assertThat(actual).isEqualTo(expected);
      assertThat(saved).isEqualTo(whole.residue());
    }
  }

  @Test
  void halfCyclesAddUpToTheDistanceTravelled() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      double[] signal = Arrays.stream(randomSignal(random)).map(Math::rint).toArray();
      double[] finite = Arrays.stream(signal).filter(Double::isFinite).toArray();
      double distance = 0;
      for (int i = 1; i < finite.length; i++) {
        distance += Math.abs(finite[i] - finite[i - 1]);
      }
      assertThat(
              byRange(ResiduePolicy.HALF, signal).entrySet().stream()
                  .mapToDouble(entry -> 2 * entry.getKey() * entry.getValue())
                  .sum())
          .isEqualTo(distance);
    }
  }

  @Test
  void anArrayCountsAsItsSamplesDoOneByOne() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      double[] signal = randomSignal(random);
      int from = random.nextInt(signal.length);
      int to = random.nextInt(from, signal.length + 1);
      List<List<Double>> expected = new ArrayList<>();
      Rainflow single = new Rainflow((range, mean, n) -> expected.add(List.of(range, mean, n)));
      Arrays.stream(signal, from, to).forEach(single::add);
      List<List<Double>> actual = new ArrayList<>();
      Rainflow bulk = new Rainflow((range, mean, n) -> actual.add(List.of(range, mean, n)));
      bulk.addAll(signal, from, to);
      assertThat(actual).isEqualTo(expected);
      assertThat(bulk.residue()).isEqualTo(single.residue());
    }
  }
}
