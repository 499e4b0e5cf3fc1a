package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UncertaintyCommandTest {
  @TempDir Path folder;

  private static JsonNode budget(Object... args) throws IOException {
    Object[] words = Stream.concat(Stream.of("uncertainty", "--json"), Stream.of(args)).toArray();
    return new ObjectMapper().readTree(Run.of(words).out());
  }

  private static double width(JsonNode bounds) {
    return bounds.get(1).asDouble() - bounds.get(0).asDouble();
  }

  /** Writes the built-in figures with patterns replaced, in pairs. */
  private Path edited(String... edits) throws IOException {
    String text = Run.of("uncertainty", "--template").out();
    for (int i = 0; i < edits.length; i += 2) {
      text = text.replaceAll(edits[i], edits[i + 1]);
    }
    return Files.writeString(folder.resolve("mine.yaml"), text);
  }

  @Test
  void reproducesThePublishedBudget() throws IOException {
    JsonNode found = budget("--out", folder);
    // The published terms are rounded to 0.001, which leaves their sum open by as much.
    assertThat(found.get("strain_uncertainty_microstrain").asDouble())
        .isCloseTo(1.635, within(1e-3));
    Map.of("0/edge", 1.62, "0/flap", 1.69, "1/edge", 1.63, "1/flap", 1.80)
        .forEach(
            (key, published) ->
                assertThat(found.at("/cases/" + key + "_moment/bounds/1").asDouble())
                    .isCloseTo(published, within(0.005 + 1e-3)));
    assertThat(found.at("/cases/0/thrust/shares_percent/flap_shear").asDouble()).isGreaterThan(95);
    assertThat(found.at("/cases/1/thrust/bounds/0").asDouble()).isCloseTo(-3 * 2.23, within(0.1));
    assertThat(found.at("/cases/1/thrust/bounds/1").asDouble()).isCloseTo(3 * 1.36, within(0.1));
    for (JsonNode load : found.findParents("bounds")) {
      // Asymmetric errors shift a sum's median, so it is the widths that must agree.
      assertThat(width(load.get("monte_carlo")))
          .isCloseTo(width(load.get("bounds")), withinPercentage(3));
    }
    assertThat(found.at("/cases/1/thrust/monte_carlo/0").asDouble())
        .isCloseTo(-3 * 2.23, within(0.2));
    assertThat(folder.resolve("uncertainty.html")).content().contains("Gauge misalignment");
  }

  @Test
  void turnsFramesExactly() throws IOException {
    // Feathered, the flapwise moment drives the rotor and the edgewise force pushes on it.
    Path file = edited("pitch: 0}", "pitch: 89}", "cone: 0 (?=.*upwind)", "cone: -30 ");
    JsonNode rated = budget(file, "--trials", 100).at("/cases/1");
    double cos = Math.sqrt(3) / 2;
    assertThat(rated.at("/torque/value").asDouble())
        .isCloseTo(3 * cos * 55.8 * (1 + 0.75 / 6.5), within(1e-9));
    assertThat(rated.at("/thrust/value").asDouble())
        .isCloseTo(3 * Math.cos(Math.toRadians(4)) * (-cos * 10.8 / 6.5 - 65.2 / 2), within(1e-9));
  }

  @Test
  void worksOutTermsFromTheirCauses() throws IOException {
    Path file =
        edited(
            "gauge_reading: 0.823",
            "gauge_reading: {wavelength: 1250, wavelength_error: 12, gauge_factor: 0.8}",
            "bias: 0.823",
            "bias: 0",
            "temperature: 1.147",
            "temperature: {drift: 8, drift_error: 0.3, change: 10, change_error: 0.5}",
            "misalignment: 2",
            "misalignment: {angle: 45, shear_strain_ratio: 0.7}");
    JsonNode found = budget(file, "--trials", 100);
    assertThat(found.get("strain_uncertainty_microstrain").asDouble()).isCloseTo(13, within(1e-9));
    assertThat(found.at("/cases/0/flap_moment/bounds/1").asDouble())
        .isCloseTo(Math.sqrt(2) * Math.hypot(0.7 * 13, 34.4 / 2), within(1e-6));
  }

  @Test
  void refusesBadFigures() throws IOException {
    assertThat(Run.of("uncertainty", edited("-26", "26")).err()).contains("line 20", "each side");
    assertThat(Run.of("uncertainty", edited("version: 1", "version: 2")).err()).contains("newer");
    assertThat(Run.of("uncertainty", "--trials", 0).status()).isEqualTo(2);
  }
}
