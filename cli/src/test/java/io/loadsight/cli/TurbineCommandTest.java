package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurbineCommandTest {
  @TempDir Path folder;

  @Test
  void summarisesTheBuiltIn() {
    Run run = Run.of("turbine", "nrel-5mw");
    assertThat(run.out()).contains("5,000 kW at 12.10 rpm", "126.0 m diameter, hub height 90.0 m");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aScaledFileKeepsItsWarningForEveryCommand() {
    Path file = folder.resolve("scaled.yaml");
    Run scaled =
        Run.of(
            "turbine",
            "--scale",
            "--diameter",
            96,
            "--rating",
            2500,
            "--blade-mass",
            12200,
            "--blade-cog",
            16,
            "--out",
            file);
    assertThat(scaled.out())
        .contains("12,200 kg, centre of mass 16.00 m")
        .isEqualTo(Run.of("turbine", file).out());

    assertThat(Run.of("estimate", "absent.csv", "--turbine", file).err())
        .startsWith("warning: This turbine is scaled");
  }

  @Test
  void badUsageExitsWithTwoAndOverwritesNoInput() {
    Path file = folder.resolve("own.yaml");
    assertThat(Run.of("turbine", "nrel-5mw", "--out", file).status()).isZero();
    assertThat(Run.of("turbine", file, "--out", file).err()).contains("this is an input");
    assertThat(Run.of("turbine", "nrel-5mw", "--out", folder.resolve("deck.fst")).status())
        .isEqualTo(2);
    assertThat(Run.of("turbine").status()).isEqualTo(2);
    assertThat(Run.of("turbine", "--scale", "--diameter", 96).status()).isEqualTo(2);
    assertThat(Run.of("turbine", "absent.fst").status()).isEqualTo(2);
  }
}
