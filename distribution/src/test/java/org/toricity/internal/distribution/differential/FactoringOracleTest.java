package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Factoring;

/** Our factors of random products against Singular's. Half of them have collinear exponents. */
class FactoringOracleTest {
  private static final int PRODUCTS = Integer.getInteger("toricity.differential.products", 400);
  private static final List<String> NAMES = List.of("x", "y", "z", "w");

  private final Random random = new Random(1);

  @Test
  void randomProductsFactorAsInSingular() throws IOException {
    assumeTrue(Dialogue.isInstalled("Singular"), "needs Singular");
    try (Dialogue singular = new Dialogue("print(\"%s\");", "Singular", "-q", "-t", "--no-rc")) {
      singular.ask("ring R = 0, (x,y,z,w), dp; short = 0; list L; int i;");
      for (int i = 0; i < PRODUCTS; i++) {
        Polynomial product = product(i % 2 == 0 ? collinear() : () -> monomial(2));
        Map<Polynomial, Integer> expected = new HashMap<>();
        String script =
            "L = factorize(%s, 2); for (i = 1; i <= ncols(L[1]); i++) { print(string(L[1][i], \" \", L[2][i])); }";
        for (String line : singular.ask(script.formatted(product.toString(NAMES)))) {
          String[] words = line.split(" ", -1);
          Polynomial factor = Polynomial.parse(words[0], NAMES).normalized();
          if (!factor.isConstant()) {
            expected.put(factor, Integer.parseInt(words[1]));
          }
        }
        assertEquals(
            expected,
            Factoring.factor(product, Budget.unlimited()).powers(),
            product.toString(NAMES));
      }
    }
  }

  /** Returns monomials on a line. One time in three, a further variable bends it. */
  private Supplier<Monomial> collinear() {
    Monomial a = monomial(2);
    Monomial b = monomial(2);
    int bent = random.nextInt(3) == 0 ? 3 : 1;
    return () -> {
      int power = random.nextInt(3);
      return a.pow(power).multiply(b.pow(2 - power)).multiply(Monomial.of(3, random.nextInt(bent)));
    };
  }

  private Monomial monomial(int degree) {
    return Monomial.ofExponents(random.ints(2 + random.nextInt(2), 0, degree + 1).toArray());
  }

  private Polynomial product(Supplier<Monomial> monomials) {
    Polynomial product = Polynomial.ONE;
    for (int factors = 2 + random.nextInt(2); factors > 0; factors--) {
      List<Term> terms =
          Stream.generate(() -> new Term(Rational.of(random.nextInt(11) - 5), monomials.get()))
              .limit(2L + random.nextInt(3))
              .toList();
      Polynomial factor = Polynomial.of(terms);
      product =
          factor.isZero() ? product : product.multiply(factor.pow(random.nextInt(8) == 0 ? 2 : 1));
    }
    return product;
  }
}
