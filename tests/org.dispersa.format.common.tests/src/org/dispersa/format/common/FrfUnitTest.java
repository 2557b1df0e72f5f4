package org.dispersa.format.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.junit.jupiter.api.Test;

class FrfUnitTest {
  private static final double G = 9.80665;
  private static final double LBF = 0.45359237 * G;

  private static void assertUnit(Quantity quantity, double toSi, String... spellings) {
    for (String text : spellings) {
      FrfUnit unit = FrfUnit.parse(text).orElseThrow(() -> new AssertionError(text));
      assertEquals(Optional.of(quantity), unit.quantity(), text);
      assertEquals(toSi, unit.toSi(), 1e-14 * toSi, text);
      assertEquals("", unit.label(), text);
    }
  }

  @Test
  void readsTheManySpellingsOfAUnit() {
    assertUnit(Quantity.RECEPTANCE, 1, "m/N", "M/N", "[m/N]", "m N^-1", "m per N", "mm/mN");
    assertUnit(
        Quantity.MOBILITY, 1, "m/s/N", "(m/s)/N", "m/(s·N)", "m/Ns", "m/(N*s)", "m/s / N", "m/N-s");
    assertUnit(
        Quantity.ACCELERANCE,
        1,
        "m/s²/N",
        "m/(s^2N)",
        "(1/N)*(m/s²)",
        "ms-2/N",
        "m s⁻² N⁻¹",
        "m/s**2/N",
        "m/s2.N",
        "1/kg",
        "m/s/s/N",
        "(m/sÂ²)/N",
        "(m/s≤)/N");
    assertUnit(Quantity.ACCELERANCE, G, "g/N", "G/N", "gn/N");
    assertUnit(Quantity.ACCELERANCE, G / LBF, "g/lbf", "g's/lb");
    assertUnit(Quantity.MOBILITY, 1e-3, "mm/s/N", "MM/S/N", "(m/s)/kN");
    assertUnit(Quantity.RECEPTANCE, 0.0254 / LBF, "in/lbf");
    assertUnit(Quantity.RECEPTANCE, 1e-6, "µm/N", "um/N");
  }

  @Test
  void keepsTheUnitOfAnythingButMotionPerForce() {
    assertEquals(
        new FrfUnit(1e-3, false, Optional.of(Quantity.MOBILITY), "m/(s·V)"),
        FrfUnit.parse("mm/s/V").orElseThrow());
    assertEquals(
        new FrfUnit(1, false, Optional.of(Quantity.RECEPTANCE), "m/(N·m)"),
        FrfUnit.parse("m/Nm").orElseThrow());
    assertEquals(Optional.empty(), FrfUnit.parse("g/g").orElseThrow().quantity());
    assertEquals(Optional.empty(), FrfUnit.parse("V/V").orElseThrow().quantity());
  }

  @Test
  void takesNoWordOrOtherUnitForThatOfAnFrf() {
    for (String text :
        List.of(
            "",
            "Hz",
            "rad/s",
            "rad",
            "deg",
            "min",
            "N",
            "s",
            "Re/Im",
            "m^2/N",
            "((m/N)",
            "m/N)",
            "kg^2/(m^2*s^4)",
            "g²/Hz")) {
      assertEquals(Optional.empty(), FrfUnit.parse(text), text);
    }
  }

  @Test
  void invertsForcePerMotion() {
    Channel stiffness = new Channel("k", Values.of(10), Values.of(3), Values.of(4));
    FrfUnit unit = FrfUnit.parse("N/mm").orElseThrow();
    assertEquals(Optional.of(Quantity.RECEPTANCE), unit.quantity());
    assertEquals(0.12e-3, unit.convert(stiffness).real().first(), 1e-18);
    assertEquals(-0.16e-3, unit.convert(stiffness).imaginary().first(), 1e-18);
    assertEquals(Optional.of(Quantity.ACCELERANCE), FrfUnit.parse("kg").orElseThrow().quantity());
  }

  @Test
  void namesAQuantityOnlyWhereATextHasOne() {
    assertEquals(Optional.of(Quantity.MOBILITY), FrfUnit.quantityIn("FFT - Vib Geschwindigkeit"));
    assertEquals(Optional.of(Quantity.ACCELERANCE), FrfUnit.quantityIn("measuredInertance_1"));
    assertEquals(Optional.empty(), FrfUnit.quantityIn("velocity from acceleration"));
  }
}
