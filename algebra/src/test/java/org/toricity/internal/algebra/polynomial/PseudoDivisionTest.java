package org.toricity.internal.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

class PseudoDivisionTest {
  private static Polynomial p(String text) {
    return Polynomial.parse(text, List.of("x", "a"));
  }

  @Test
  void aSparseDivisionSkipsTheMissingTermsOfTheQuotient() {
    PseudoDivision division =
        PseudoDivision.sparse(p("x^4 + 1"), p("a*x^2 - 3"), 0, Polynomial::multiply);
    assertEquals(2, division.power());
    assertEquals(p("a^2 + 9"), division.remainder());
  }

  @Test
  void aFullDivisionSatisfiesItsIdentity() {
    Polynomial dividend = p("x^5 + a*x^2 - 7");
    Polynomial divisor = p("a*x^2 + x^2 - 3");
    PseudoDivision division = PseudoDivision.full(dividend, divisor, 0, Budget.unlimited());
    assertEquals(
        dividend.multiply(p("a + 1").pow(4)),
        division.quotient(0).multiply(divisor).add(division.remainder()));
  }
}
