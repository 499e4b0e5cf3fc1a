package io.loadsight.signals.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.loadsight.signals.InputException;
import io.loadsight.signals.fatigue.RangeMeanMatrix.Cell;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DamageTest {
  @Test
  void aOneHertzWaveIsItsOwnEquivalentRangeAtAnyScale() {
    for (double amplitude : new double[] {1e-30, 3, 1e30}) {
      double[] wave = new double[1001];
      Arrays.setAll(wave, i -> amplitude * Math.cos(2 * Math.PI * i / 10));
      for (double slope : new double[] {3, 4.5, 40}) {
        assertThat(EquivalentLoad.of(wave, slope, 100).range())
            .isCloseTo(2 * amplitude, withinPercentage(1e-10));
      }
    }
    assertThat(EquivalentLoad.of(new double[] {1, 1}, 4, 1).range()).isZero();
    assertThat(new EquivalentLoad(6, 4, 10).atCycles(160).range()).isCloseTo(3, within(1e-12));
  }

  @Test
  void sinksShareOneCount() {
    RangeSum sum = new RangeSum(2);
    MinerSum miner = new MinerSum(SnCurve.through(10, 1000, 2));
    RangeMeanMatrix matrix = new RangeMeanMatrix(5, 1);
    Rainflow counter = new Rainflow(sum.and(miner).and(matrix));
    counter.addAll(RainflowTest.STANDARD);
    counter.finish(ResiduePolicy.HALF);

    double squares = 0.5 * 9 + 1.5 * 16 + 0.5 * 36 + 64 + 0.5 * 81;
    assertThat(sum.value()).isCloseTo(squares, within(1e-10));
    assertThat(sum.cycleCount()).isEqualTo(4);
    assertThat(sum.largestRange()).isEqualTo(9);
    assertThat(miner.damage()).isCloseTo(squares / 1e5, within(1e-15));
    assertThat(matrix.cells())
        .containsExactly(
            new Cell(0, 5, -1, 0, 1),
            new Cell(0, 5, 1, 2, 1),
            new Cell(5, 10, 0, 1, 1),
            new Cell(5, 10, 1, 2, 1));
  }

  @Test
  void twoSlopesGiveEurocodeDetail71() {
    // EN 1993-1-9: 71 MPa at 2e6 cycles, 0.737 of it at the knee, 0.549 of that at 1e8.
    SnCurve curve = SnCurve.through(71, 2e6, 3).withKnee(5e6, 5);
    assertThat(curve.cyclesToFailure(71)).isCloseTo(2e6, withinPercentage(1e-9));
    assertThat(curve.cyclesToFailure(71 * 0.737)).isCloseTo(5e6, withinPercentage(0.2));
    assertThat(curve.cyclesToFailure(71 * 0.737 * 0.549)).isCloseTo(1e8, withinPercentage(0.5));
    assertThat(curve.cyclesToFailure(0)).isInfinite();
  }

  @Test
  void meanCorrections() {
    assertThat(MeanCorrection.none().rangeAtZeroMean(3, 50)).isEqualTo(3);
    assertThat(MeanCorrection.goodman(100).rangeAtZeroMean(3, -50)).isEqualTo(6);
    assertThat(MeanCorrection.gerber(100).rangeAtZeroMean(3, 50)).isEqualTo(4);
    assertThatThrownBy(() -> MeanCorrection.goodman(100).rangeAtZeroMean(3, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ultimate");
  }

  @Test
  void directionsResolveTheMoment() {
    assertThat(BendingDirection.halfTurn(4).stream().mapToDouble(d -> d.moment(1, 1)).toArray())
        .containsExactly(new double[] {1, Math.sqrt(2), 1, 0}, within(1e-12));
  }

  @Test
  void refusesBadSettings() {
    assertThatThrownBy(() -> new RangeSum(0)).hasMessageContaining("slope");
    assertThatThrownBy(() -> new RangeSum(4).equivalentLoad(0)).hasMessageContaining("cycle count");
    assertThatThrownBy(() -> BendingDirection.halfTurn(0)).isInstanceOf(InputException.class);
  }

  @Test
  void wholeSlopesSumAsAnyOther() {
    for (double slope : new double[] {1, 3, 4, 4.5, 10, 13}) {
      RangeSum sum = new RangeSum(slope);
      sum.cycle(3, 0, 1);
      sum.cycle(2, 0, 0.5);
      assertThat(sum.value() / (Math.pow(3, slope) + 0.5 * Math.pow(2, slope)))
          .isBetween(1 - 1e-14, 1 + 1e-14);
    }
  }
}
