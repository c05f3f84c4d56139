package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * Splits the parameters by the unknowns that vanish, for V* lives in the coordinates that do not.
 */
final class Cases {
  /** Where the guard holds, exactly these unknowns vanish. */
  private record Case(Formula guard, BitSet zeros) {}

  private final PolynomialSystem system;
  private final int unknowns;
  private final Domain domain;

  Cases(PolynomialSystem system, int unknowns, Domain domain) {
    this.system = system;
    this.unknowns = unknowns;
    this.domain = domain;
  }

  Conditions conditions(EliminationOracle elimination) {
    BitSet zeros = PlainZeros.of(system, unknowns, domain, elimination.budget());
    StratumConditions main = stratum(zeros, elimination);
    Formula inhabited = elimination.polish(main.inhabited());
    // A solution at which no other unknown is zero shows that no other vanishes.
    List<Conditions> parts = new ArrayList<>(List.of(within(new Case(inhabited, zeros), main)));
    if (!inhabited.equals(Formula.TRUE)) {
      parts.addAll(otherCases(new Case(inhabited.negate(), zeros), elimination.half()));
    }
    Formula scope = elimination.polish(union(parts, Conditions::scope));
    return new Conditions(
        elimination.polish(union(parts, Conditions::coset)),
        elimination.polish(union(parts, Conditions::group)),
        scope);
  }

  /**
   * Treats the parameters for which each solution has a further zero, or as many of them as it can.
   */
  private List<Conditions> otherCases(Case rest, EliminationOracle elimination) {
    List<Conditions> parts = new ArrayList<>();
    try {
      for (Case found : split(rest, elimination)) {
        parts.add(
            within(
                found,
                found.zeros().equals(rest.zeros())
                    ? StratumConditions.EMPTY
                    : stratum(found.zeros(), elimination)));
      }
      return parts;
    } catch (Budget.Exceeded | EliminationOracle.Unanswered gaveUp) {
      return parts;
    }
  }

  private List<Case> split(Case rest, EliminationOracle elimination) {
    RowSystem rows = without(rest.zeros());
    ParametricSentences sentences = new ParametricSentences(rows, domain);
    Formula assumption = Formulas.and(Positivity.of(rows.parameters()), rest.guard());
    // Without poles the solutions are all of V, so they tell which unknowns vanish.
    Formula regular = elimination.eliminate(sentences.pole(new BitSet()), assumption).negate();
    List<Case> cases = List.of(new Case(Formulas.and(rest.guard(), regular), rest.zeros()));
    for (int i = rest.zeros().nextClearBit(0); i < unknowns; i = rest.zeros().nextClearBit(i + 1)) {
      Formula kept =
          elimination.eliminate(sentences.point(SparseVector.unit(i).support()), assumption);
      List<Case> finer = new ArrayList<>();
      for (Case coarse : cases) {
        BitSet more = (BitSet) coarse.zeros().clone();
        more.set(i);
        finer.add(new Case(elimination.polish(Formulas.and(coarse.guard(), kept)), coarse.zeros()));
        finer.add(new Case(elimination.polish(Formulas.and(coarse.guard(), kept.negate())), more));
      }
      finer.removeIf(candidate -> candidate.guard().equals(Formula.FALSE));
      cases = finer;
    }
    return cases;
  }

  private StratumConditions stratum(BitSet zeros, EliminationOracle elimination) {
    return StratumConditions.of(without(zeros), domain, elimination);
  }

  /**
   * A coset is a group exactly when it holds the point of ones. With nothing kept there is neither.
   */
  private Conditions within(Case known, StratumConditions stratum) {
    Formula coset =
        known.zeros().cardinality() == unknowns
            ? Formula.FALSE
            : Formulas.and(known.guard(), stratum.coset());
    RowSystem atOnes =
        without(known.zeros()).map(row -> row.map(m -> Monomial.ONE, row::coefficient));
    Formula group = Formulas.and(coset, new ParametricSentences(atOnes, domain).point());
    return new Conditions(coset, group, Formulas.and(known.guard(), stratum.regular()));
  }

  private RowSystem without(BitSet zeros) {
    return RowSystem.of(system.map(polynomial -> polynomial.withZeros(zeros::get)), unknowns);
  }

  private static Formula union(List<Conditions> parts, Function<Conditions, Formula> member) {
    return new Formula.Or(parts.stream().map(member).toList());
  }
}
