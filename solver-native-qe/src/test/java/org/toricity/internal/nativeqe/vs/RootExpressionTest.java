package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.nativeqe.Text;

/**
 * Compares the formulas with the roots themselves, for all coefficients from -2 to 2. Values of
 * such small numbers are zero or far from it, so doubles give their signs.
 */
class RootExpressionTest {
  private static final Polynomial QUADRATIC = Text.polynomial("a*x^2 + b*x + c");
  private static final Conjunction NOTHING = Splits.conjunction(Formula.TRUE);

  /** The values of a, b, c, d and y. */
  private record Coefficients(int a, int b, int c, int d, int y) {
    static Stream<Coefficients> all() {
      return IntStream.range(0, 3125)
          .mapToObj(
              n ->
                  new Coefficients(
                      n % 5 - 2, n / 5 % 5 - 2, n / 25 % 5 - 2, n / 125 % 5 - 2, n / 625 - 2));
    }

    boolean satisfy(Formula formula) {
      return Formulas.holds(
          formula, i -> Rational.of(i < Splits.X ? List.of(a, b, c, d).get(i) : y));
    }

    boolean hasRoots() {
      return a != 0 && b * b >= 4 * a * c;
    }

    /** Returns the sign of d x^power + y at a root. */
    int sign(int power, int slope) {
      double root = (-b + slope * Math.sqrt(b * b - 4 * a * c)) / (2 * a);
      double value = d * Math.pow(root, power) + y;
      return Math.abs(value) < 1e-9 ? 0 : (int) Math.signum(value);
    }
  }

  private static Polynomial other(int power) {
    return Text.polynomial("d*x^" + power + " + y");
  }

  @Test
  void theGuardHoldsJustWhereTheQuadraticHasRoots() {
    Formula guard = new RootExpression(QUADRATIC, Splits.X, 1).guard(NOTHING);
    Coefficients.all().forEach(at -> assertEquals(at.hasRoots(), at.satisfy(guard), at::toString));
  }

  @ParameterizedTest
  @EnumSource(Relation.class)
  void aSubstitutedAtomHoldsJustWhereItHoldsAtTheRoot(Relation relation) {
    for (int power : List.of(1, 2, 3)) {
      for (int slope : List.of(-1, 1)) {
        Formula formula =
            new RootExpression(QUADRATIC, Splits.X, slope)
                .substitute(other(power), SignSet.of(relation), NOTHING);
        assertFalse(formula.freeVariables().get(Splits.X));
        Coefficients.all()
            .filter(Coefficients::hasRoots)
            .forEach(
                at ->
                    assertEquals(
                        relation.holds(at.sign(power, slope)), at.satisfy(formula), at::toString));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPolynomialIsNonZeroAtEitherRootUnlessItIsZeroAtBoth(int power) {
    Formula formula =
        new RootExpression(QUADRATIC, Splits.X, 1).nonZeroAtEither(other(power), NOTHING);
    Coefficients.all()
        .filter(Coefficients::hasRoots)
        .forEach(
            at ->
                assertEquals(
                    at.sign(power, 1) != 0 || at.sign(power, -1) != 0,
                    at.satisfy(formula),
                    at::toString));
  }
}
