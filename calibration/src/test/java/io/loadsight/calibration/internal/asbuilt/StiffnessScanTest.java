package io.loadsight.calibration.internal.asbuilt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StiffnessScanTest {
  @Test
  void findsAWellWithinAndBeyondItsFirstRound() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50; i++) {
      double least = random.nextDouble(-0.25, 0.25);
      assertThat(StiffnessScan.least(x -> Math.hypot(0.1, x - least), 0, 0.05).orElseThrow())
          .isCloseTo(least, within(0.01));
    }
  }

  @Test
  void takesNothingFromRaggedFlatOrEndlessCosts() {
    assertThat(StiffnessScan.least(x -> Math.cos(x * Math.PI / 0.05), 0, 0.05)).isEmpty();
    assertThat(StiffnessScan.least(x -> 1, 0, 0.05)).isEmpty();
    assertThat(StiffnessScan.least(x -> x, 0, 0.05)).isEmpty();
    assertThat(StiffnessScan.least(x -> x > 0 ? Double.NaN : x * x, 0, 0.05)).isEmpty();
  }
}
