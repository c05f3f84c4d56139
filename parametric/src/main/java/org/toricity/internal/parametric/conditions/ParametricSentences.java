package org.toricity.internal.parametric.conditions;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.formula.Sentences;

/** The {@link Sentences} about a system, with its parameters as their only free variables. */
final class ParametricSentences {
  private final RowSystem system;
  private final Domain domain;

  ParametricSentences(RowSystem system, Domain domain) {
    this.system = system;
    this.domain = domain;
  }

  /** There is a solution at which these unknowns are not zero, denominators aside. */
  Formula point(BitSet nonZero) {
    return exists(sentences(List.of()).point(set(nonZero)));
  }

  /** There is a solution with no zero unknown, denominators aside. */
  Formula point() {
    return point(system.unknowns());
  }

  /** A denominator is zero at a solution where these unknowns are not. */
  Formula pole(BitSet nonZero) {
    return exists(sentences(system.denominators()).pole(set(nonZero)));
  }

  /**
   * Two solutions differ in the size of an unknown. A finite coset of real points has no such two,
   * since 1 and -1 are the only real roots of unity. Conversely, if one unknown determines the
   * others and has one size, there are at most two solutions, and two that differ in signs alone
   * are a coset.
   */
  Formula differentSizes() {
    return exists(sentences(List.of()).twoPoints(domain == Domain.POSITIVE ? 1 : 2));
  }

  /** Formulas that all fail exactly if a non-empty set of solutions is a coset. */
  List<Formula> counterexamplesToClosure() {
    return sentences(List.of()).counterexamplesToClosure(Optional.empty()).stream()
        .map(this::exists)
        .toList();
  }

  private Sentences sentences(List<ParametricRow> denominators) {
    int size = Math.max(system.unknowns().length(), system.parameters().length());
    List<String> names = IntStream.range(0, size).mapToObj(i -> "x" + i).toList();
    return new Sentences(
        new PolynomialSystem(
            names, expand(system.equations()), expand(denominators), expand(system.inequalities())),
        domain,
        set(system.unknowns()));
  }

  private Formula exists(Formula matrix) {
    BitSet bound = matrix.freeVariables();
    bound.andNot(system.parameters());
    return bound.isEmpty()
        ? matrix
        : new Formula.Quantified(false, bound.stream().boxed().toList(), matrix);
  }

  private static List<Polynomial> expand(List<ParametricRow> rows) {
    return rows.stream().map(ParametricRow::expand).toList();
  }

  private static Set<Integer> set(BitSet variables) {
    return variables.stream().boxed().collect(Collectors.toSet());
  }
}
