package org.toricity.conformance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.api.Shape;

class SolverConformanceTest {
  /**
   * Knows that x^2 = 5 is a coset over the complex numbers, and says that a binomial cuts it out.
   */
  private record Guesser(String binomial) implements Classifier {
    @Override
    public String id() {
      return "guesser";
    }

    @Override
    public String description() {
      return "knows one system";
    }

    @Override
    public Set<Domain> domains() {
      return Set.of(Domain.COMPLEX);
    }

    @Override
    public void classify(Query query, Budget budget, Consumer<Finding> findings) {
      if (query.system().equals(Text.system("x^2 - 5"))) {
        findings.accept(
            new Finding.Stratum(
                Domain.COMPLEX,
                Set.of(),
                Shape.COSET,
                Optional.of(Text.polynomials(binomial)),
                Evidence.proved("memory")));
      }
    }
  }

  private static void run(Classifier classifier) throws Throwable {
    for (DynamicTest test : new ClassifierChecks(classifier).tests()) {
      test.getExecutable().execute();
    }
  }

  @Test
  void theRightLetterWithWrongBinomialsFails() throws Throwable {
    run(new Guesser("2*x^3 - 10*x"));
    assertTrue(
        assertThrows(AssertionError.class, () -> run(new Guesser("x^2 - 6")))
            .getMessage()
            .contains("do not cut out"));
  }
}
