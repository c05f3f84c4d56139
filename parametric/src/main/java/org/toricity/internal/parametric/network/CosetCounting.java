package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.RealDecider;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.parametric.signs.SignVectors;

/**
 * Counts cosets along the directions that the cheaper theorems leave open.
 *
 * <p>Every log ratio is a weight of the torus plus a combination of these directions, and names
 * another coset exactly when the combination is not zero. Blocks that no direction touches
 * constrain nothing.
 */
final class CosetCounting {
  private final FluxCone cone;
  private final Budget budget;
  private final List<SparseVector> directions;

  /** For each reaction, the value of {@code u B} on each direction u. */
  private final List<SparseVector> exponents;

  private final List<BitSet> openBlocks;

  CosetCounting(NetworkStructure structure, Budget budget) {
    this.cone = structure.cone();
    this.budget = budget;
    RowEchelon span = RowEchelon.of(structure.torus(), budget);
    this.directions = structure.ratios().basis().stream().filter(span::add).toList();
    this.exponents =
        cone.network().reactions().stream()
            .map(reaction -> Matrices.apply(directions, reaction.reactants()))
            .toList();
    this.openBlocks =
        cone.blocks().stream()
            .filter(block -> block.stream().mapToObj(exponents::get).distinct().count() > 1)
            .toList();
  }

  /** Returns whether the cosets are finitely many for all rates, if that can be told. */
  Optional<Ruling> finitelyMany(RealDecider decider) {
    if (IntStream.range(0, directions.size()).anyMatch(this::holdsCurve)) {
      return Optional.of(
          Ruling.no("for special rates a curve of steady states crosses the cosets"));
    }
    // Along a single direction the equations are univariate, and not all of them are zero.
    if (directions.size() == 1) {
      return Optional.of(Ruling.yes("the cosets are the positive roots of a non-zero polynomial"));
    }
    // Cosets that the linearization separates are isolated, and a discrete semialgebraic set is
    // finite.
    Formula degenerate = secondSolution(j -> linear(exponents.get(j), 0), Rational.ZERO);
    return decider.decide(degenerate, share()).status() == Decision.Status.UNSAT
        ? Optional.of(
            Ruling.yes(
                "every steady state is nondegenerate across the cosets (real decision procedure)"))
        : Optional.empty();
  }

  /** Returns whether there is never a second coset, if the decider can tell. */
  Optional<Ruling> one(RealDecider decider) {
    List<Formula> conditions = new ArrayList<>(List.of(secondSolution(this::power, Rational.ONE)));
    IntStream.range(0, directions.size())
        .forEach(a -> conditions.add(new Formula.Atom(Polynomial.variable(a), Relation.GT)));
    return switch (decider.decide(new Formula.And(conditions), share()).status()) {
      case UNSAT ->
          Optional.of(
              Ruling.yes("coset counting: no rates have a second coset (real decision procedure)"));
      case SAT ->
          Optional.of(
              Ruling.no(
                  "coset counting: some rates have a second coset (real decision procedure)"));
      case UNKNOWN -> Optional.empty();
    };
  }

  /**
   * A whole line is of log ratios exactly when some flux balances each power of its parameter
   * apart.
   */
  private boolean holdsCurve(int direction) {
    List<SparseVector> rows = new ArrayList<>();
    for (SparseVector equation : cone.equations()) {
      equation.support().stream()
          .mapToObj(j -> exponents.get(j).get(direction))
          .distinct()
          .forEach(
              level ->
                  rows.add(equation.restrict(j -> exponents.get(j).get(direction).equals(level))));
    }
    return SignVectors.inKernel(rows, SignVectors.signs(cone.interior()), budget)
        instanceof Feasibility.Feasible;
  }

  /**
   * Says that a positive flux stays in the kernel when each coordinate is multiplied by a factor,
   * at a point that is not trivial. The first variables go with the directions, the others with the
   * flux.
   */
  private Formula secondSolution(IntFunction<Polynomial> factor, Rational trivial) {
    List<SparseVector> coordinates = Matrices.transpose(cone.kernel(), exponents.size());
    IntFunction<Polynomial> flux = j -> linear(coordinates.get(j), directions.size());
    List<Formula> conditions = new ArrayList<>();
    for (BitSet block : openBlocks) {
      block.stream().forEach(j -> conditions.add(new Formula.Atom(flux.apply(j), Relation.GT)));
      for (SparseVector equation : cone.equations(block)) {
        Polynomial sum =
            equation.support().stream()
                .mapToObj(j -> flux.apply(j).multiply(factor.apply(j)).multiply(equation.get(j)))
                .reduce(Polynomial.ZERO, Polynomial::add);
        conditions.add(new Formula.Atom(sum, Relation.EQ));
      }
    }
    conditions.add(
        new Formula.Or(
            IntStream.range(0, directions.size())
                .<Formula>mapToObj(
                    a ->
                        new Formula.Atom(
                            Polynomial.variable(a).subtract(Polynomial.constant(trivial)),
                            Relation.NE))
                .toList()));
    return new Formula.And(conditions);
  }

  /** The factor of a reaction's flux, times a monomial that is the same for its whole block. */
  private Polynomial power(int reaction) {
    BitSet block = openBlocks.stream().filter(open -> open.get(reaction)).findFirst().orElseThrow();
    int[] powers = new int[directions.size()];
    Arrays.setAll(
        powers,
        a -> exponent(reaction, a) - block.stream().map(j -> exponent(j, a)).min().orElseThrow());
    return Polynomial.of(Rational.ONE, Monomial.ofExponents(powers));
  }

  private int exponent(int reaction, int direction) {
    return exponents.get(reaction).get(direction).numerator().intValueExact();
  }

  private static Polynomial linear(SparseVector coefficients, int firstVariable) {
    List<Term> terms = new ArrayList<>();
    coefficients.forEach(
        (i, value) -> terms.add(new Term(value, Monomial.of(firstVariable + i, 1))));
    return Polynomial.of(terms);
  }

  private Budget share() {
    return budget.slice(budget.remaining().dividedBy(3));
  }
}
