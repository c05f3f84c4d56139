package org.toricity.internal.groebner.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.ideal;
import static org.toricity.internal.groebner.Examples.parse;

import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Ideal;

class OrbitPrimeTest {
  @Test
  void aVariableThatIsZeroIsAnEquationAndAFreeOneAddsADimension() {
    PolynomialSystem system =
        PolynomialSystem.of(Examples.NAMES, parse("x^3 - y + z; y^2 - x - 1 + z*w; z^2"));
    AlgebraicCell cell = AlgebraicCell.of(system, Budget.unlimited());
    Prime prime = new OrbitPrime(cell, effort()).within(1000 * Work.MILLISECOND).orElseThrow();
    assertEquals(ideal("x^3 - y; y^2 - x - 1; z"), Ideal.of(prime.basis().orElseThrow(), effort()));
    assertTrue(prime.equations().containsAll(parse("z")));
    assertEquals(1, prime.dimension());
  }
}
