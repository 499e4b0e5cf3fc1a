package io.loadsight.internal.aerodynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.loadsight.models.AeroSection;
import io.loadsight.models.Turbines;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AerofoilTest {
  @Test
  void noCoefficientJumpsFromOneCellToTheNext() {
    for (AeroSection section : Turbines.load("nrel-5mw").blade().aeroSections()) {
      Aerofoil aerofoil = new Aerofoil(section, Optional.empty());
      for (int place = 1; place < Aerofoil.place(0, -1); place++) {
        assertThat(coefficients(aerofoil.cell(place - 1), place))
            .containsExactly(coefficients(aerofoil.cell(place), place), within(1e-9));
      }
    }
  }

  private static double[] coefficients(Aerofoil.Cell cell, double place) {
    return new double[] {
      cell.lift(place),
      cell.drag(place),
      cell.moment(place),
      cell.quickSlope(place),
      cell.attachment(place)
    };
  }
}
