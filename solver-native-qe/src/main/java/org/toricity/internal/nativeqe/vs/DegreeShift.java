package org.toricity.internal.nativeqe.vs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.polynomial.Polynomials;

/** Replaces a variable that occurs only in powers of its k-th power by that power. */
final class DegreeShift {
  private DegreeShift() {}

  /** Returns the step for a variable, if it has one; the supplier names the new variable. */
  static Optional<CaseSplit> step(Conjunction conjunction, int variable, IntSupplier fresh) {
    Polynomial bare = Polynomial.variable(variable);
    int step = 0;
    boolean signMatters = false;
    for (Formula.Atom atom : conjunction.occurrences(variable).atoms) {
      if (atom.polynomial().equals(bare)) {
        signMatters |= atom.relation() != Relation.EQ && atom.relation() != Relation.NE;
        continue;
      }
      for (Term term : atom.polynomial().terms()) {
        step = gcd(step, term.monomial().degree(variable));
      }
    }
    // The variable has the sign of its power, unless that is even and the variable may be negative.
    if (signMatters && conjunction.signs(bare).has(-1) && step > 0) {
      step /= Integer.lowestOneBit(step);
    }
    if (step < 2) {
      return Optional.empty();
    }
    int exponent = step;
    int power = fresh.getAsInt();
    Formula range =
        exponent % 2 == 0 ? SignSet.NON_NEGATIVE.atom(Polynomial.variable(power)) : Formula.TRUE;
    Supplier<Formula> shifted =
        () ->
            Formulas.and(
                range,
                Formulas.map(
                    conjunction.formula, variable, atom -> shift(atom, variable, exponent, power)));
    Polynomial equation = bare.pow(exponent).subtract(Polynomial.variable(power));
    return Optional.of(
        new CaseSplit(List.of(new CaseSplit.Branch(shifted, variable, equation)), 0, false));
  }

  private static Formula shift(Formula.Atom atom, int variable, int exponent, int power) {
    List<Polynomial> all = atom.polynomial().coefficients(variable);
    List<Polynomial> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i += all.size() == 2 ? 1 : exponent) {
      kept.add(all.get(i));
    }
    return new Formula.Atom(Polynomials.compose(kept, power), atom.relation());
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
