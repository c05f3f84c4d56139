package org.toricity.internal.nativeqe;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.Formulas;

/** Small formulas whose sparse polynomials and tiny coefficients make degenerate cases common. */
record RandomFormulas(Random random, int variables, int degree) {
  Formula conjunction(int size) {
    List<Formula> conjuncts = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      conjuncts.add(
          random.nextInt(4) == 0 ? Formulas.or(atom(), Formulas.and(atom(), atom())) : atom());
    }
    return Formulas.and(conjuncts);
  }

  private Formula atom() {
    Polynomial polynomial = polynomial();
    if (random.nextInt(8) == 0) {
      polynomial = polynomial.multiply(random.nextBoolean() ? polynomial : polynomial());
    }
    Relation relation =
        random.nextInt(4) == 0 ? Relation.EQ : List.of(Relation.values()).get(random.nextInt(6));
    return new Formula.Atom(polynomial, relation);
  }

  private Polynomial polynomial() {
    List<Term> terms = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      Monomial monomial = Monomial.ONE;
      for (int k = random.nextInt(degree + 1); k > 0; k--) {
        monomial = monomial.multiply(Monomial.of(random.nextInt(variables), 1));
      }
      terms.add(
          new Term(
              Rational.of((1 + random.nextInt(2)) * (random.nextBoolean() ? 1L : -1L)), monomial));
    }
    Polynomial sum = Polynomial.of(terms);
    return sum.isConstant() ? polynomial() : sum;
  }
}
