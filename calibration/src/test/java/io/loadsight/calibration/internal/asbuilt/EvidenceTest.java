package io.loadsight.calibration.internal.asbuilt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  @Test
  void aSpikeInADerivativeDoesNotHoldTheUnknownAtItsTrialValue() {
    for (float spike : new float[] {0, 1000}) {
      Random random = new Random(1);
      float[][][] values = new float[5000][1][];
      for (float[][] sample : values) {
        // ν = e + 0.3 ψ, so the step to take is -0.3.
        float slope = (float) random.nextGaussian();
        sample[0] = new float[] {(float) random.nextGaussian() + 0.3f * slope, slope};
      }
      values[2500][0][1] += spike;
      boolean[] counts = new boolean[values.length];
      Arrays.fill(counts, true);
      Evidence evidence = Evidence.of(new Innovations(0.02, values, counts, new double[1], 0));
      assertThat(-evidence.gradient().get(0) / evidence.hessian().get(0))
          .isCloseTo(-0.3, within(0.05));
    }
  }

  @Test
  void whatTheAutoregressionWouldTakeUpIsNoInformation() {
    Random random = new Random(2);
    float[][][] values = new float[5000][1][3];
    for (int k = 1; k < values.length; k++) {
      // The first unknown only colours the innovations, and the second is driven from outside.
      values[k][0] =
          new float[] {
            (float) random.nextGaussian(), values[k - 1][0][0], (float) random.nextGaussian()
          };
    }
    boolean[] counts = new boolean[values.length];
    Arrays.fill(counts, true);
    Evidence evidence = Evidence.of(new Innovations(0.02, values, counts, new double[1], 0));
    assertThat(evidence.hessian().get(0, 0)).isLessThan(0.01 * values.length);
    assertThat(evidence.hessian().get(1, 1)).isCloseTo(values.length, within(0.1 * values.length));

    Evidence measured = evidence.withMeasured(1, 0.2, 0.01);
    assertThat(measured.hessian().get(1, 1)).isCloseTo(1e4, within(1e-6));
    assertThat(measured.gradient().get(1) / measured.hessian().get(1, 1))
        .isCloseTo(0.2, within(1e-9));
  }
}
