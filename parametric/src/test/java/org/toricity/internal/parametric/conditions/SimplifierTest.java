package org.toricity.internal.parametric.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;

class SimplifierTest {
  private static final List<Relation> RELATIONS = List.of(Relation.values());
  private static final List<String> NAMES = List.of("a", "b", "c");
  private static final List<Polynomial> FACTORS =
      Stream.of("a - b", "b - c", "a + c", "a", "-1", "a*b - 2", "a - c")
          .map(text -> Polynomial.parse(text, NAMES))
          .toList();

  @Test
  void positiveFactorsAndSquaresGo() {
    Formula formula =
        new Formula.Atom(
            Polynomial.parse("-a^3*c + a^2*b*c + a*b^2*c - b^3*c", NAMES), Relation.LT);
    assertEquals(
        "a != b", Formulas.print(PositiveSimplifier.simplify(formula, Budget.unlimited()), NAMES));
  }

  @Test
  void theMeaningIsKeptAtPositivePoints() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      Formula formula = formula(random, 3);
      Formula simple = PositiveSimplifier.simplify(formula, Budget.unlimited());
      for (int code = 0; code < 27; code++) {
        int[] point = {1 + code % 3, 1 + code / 3 % 3, 1 + code / 9};
        assertEquals(
            Formulas.holds(formula, i -> Rational.of(point[i])),
            Formulas.holds(simple, i -> Rational.of(point[i])));
      }
    }
  }

  private static Formula formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      Polynomial product =
          random
              .ints(1 + random.nextInt(3), 0, FACTORS.size())
              .mapToObj(FACTORS::get)
              .reduce(Polynomial.ONE, Polynomial::multiply);
      return new Formula.Atom(product, RELATIONS.get(random.nextInt(RELATIONS.size())));
    }
    List<Formula> operands =
        Stream.generate(() -> formula(random, depth - 1)).limit(1 + random.nextInt(3)).toList();
    return random.nextBoolean() ? new Formula.And(operands) : new Formula.Or(operands);
  }
}
