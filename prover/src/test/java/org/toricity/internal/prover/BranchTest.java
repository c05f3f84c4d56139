package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.calculus.Calculus;

class BranchTest {
  private static Branch start(PolynomialSystem system, Domain domain) {
    return new Branch(new Calculus(system, new Effort(Budget.unlimited())), domain);
  }

  @Test
  void aCopyLearnsNothingForItsOriginal() {
    Branch branch = start(Systems.parse("a*b"), Domain.COMPLEX);
    Calculus calculus = branch.calculus();
    branch.impose(calculus.equation(0));
    Branch copy = CaseSearch.with(branch, calculus.assumeNonzero(Polynomial.variable(0)));
    assertTrue(copy.pattern().isZero(1));
    assertFalse(branch.pattern().isZero(1));
    assertFalse(branch.pattern().isNonzero(0));
    assertEquals("[x0*x1 = 0]", branch.equations().toString());
  }

  @Test
  void aProductThatIsNotZeroHasNoZeroFactor() {
    PolynomialSystem system = Systems.parse("a*b - a*c");
    Branch branch = start(system, Domain.COMPLEX);
    branch.impose(branch.calculus().assumeNonzero(system.equations().get(0)));
    assertTrue(branch.pattern().isNonzero(0));
    assertFalse(branch.pattern().isNonzero(1));
  }

  @ParameterizedTest
  @CsvSource({"POSITIVE, true", "REAL, false"})
  void aSumOfNegativeTermsIsNotPositive(Domain domain, boolean closed) {
    PolynomialSystem system = Systems.parse("-a - b >= 0");
    Branch branch = start(system, domain);
    Calculus calculus = branch.calculus();
    branch.impose(
        calculus
            .signs()
            .strict(calculus.inequality(0), calculus.assumeNonzero(system.inequalities().get(0))));
    assertEquals(closed, branch.isClosed());
  }
}
