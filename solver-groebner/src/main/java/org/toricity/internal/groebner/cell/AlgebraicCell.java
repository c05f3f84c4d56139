package org.toricity.internal.groebner.cell;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * The complex points at which some polynomials are zero and others are not. Variables that have
 * been solved for occur in none of those: the pivots give them as functions of the later ones.
 *
 * <p>Every equation is square-free and has no factor that is known not to be zero.
 */
public final class AlgebraicCell {
  private final FactorCache factors;
  private final int size;
  private final List<Polynomial> equations;
  private final Set<Polynomial> nonZero;
  private final List<LinearPivot> pivots;

  private AlgebraicCell(
      FactorCache factors,
      int size,
      List<Polynomial> equations,
      Set<Polynomial> nonZero,
      List<LinearPivot> pivots) {
    this.factors = factors;
    this.size = size;
    this.nonZero = nonZero;
    this.pivots = pivots;
    List<Polynomial> stripped =
        equations.stream()
            .filter(equation -> !equation.isZero())
            .map(equation -> factors.product(openFactors(equation)))
            .distinct()
            .toList();
    Set<Polynomial> present = new HashSet<>(stripped);
    this.equations =
        present.contains(Polynomial.ONE)
            ? List.of(Polynomial.ONE)
            : stripped.stream().filter(equation -> !isImplied(equation, present)).toList();
  }

  private boolean isImplied(Polynomial equation, Set<Polynomial> others) {
    List<Polynomial> own = factors.complete(equation).factors();
    return own.size() > 1 && own.stream().anyMatch(others::contains);
  }

  /** Returns the cell of a system's equations and denominators. Its closure is the system's V. */
  public static AlgebraicCell of(PolynomialSystem system, Budget budget) {
    return new AlgebraicCell(
            new FactorCache(budget), system.size(), system.equations(), Set.of(), List.of())
        .whereNonZero(system.denominators());
  }

  /** Returns the part on which polynomials in the unsolved variables are zero. */
  public AlgebraicCell whereZero(Collection<Polynomial> more) {
    return withEquations(Generators.with(equations, more));
  }

  /**
   * Returns the part on which one of some polynomials is zero, and spares factoring their product.
   */
  AlgebraicCell whereProductIsZero(List<Polynomial> polynomials) {
    List<Polynomial> irreducible =
        polynomials.stream()
            .flatMap(p -> factors.complete(p).factors().stream())
            .distinct()
            .toList();
    return whereZero(List.of(factors.product(irreducible)));
  }

  /** Returns the part on which no one of some polynomials in the unsolved variables is zero. */
  public AlgebraicCell whereNonZero(Collection<Polynomial> more) {
    return with(equations, Generators.with(nonZero, more), pivots);
  }

  /** Returns the projection to the unsolved variables, with the others left free. */
  public AlgebraicCell inUnsolvedVariables() {
    return new AlgebraicCell(factors, size, equations, nonZero, List.of());
  }

  /** Returns the same points under other equations. */
  AlgebraicCell withEquations(List<Polynomial> equivalent) {
    return new AlgebraicCell(factors, size, equivalent, nonZero, pivots);
  }

  /** Returns the same points with one more variable solved for. */
  AlgebraicCell solve(LinearPivot pivot) {
    return with(
        equations.stream().map(pivot::substitute).toList(),
        nonZero.stream().map(pivot::substitute).toList(),
        Stream.concat(pivots.stream(), Stream.of(pivot)).toList());
  }

  /** Returns the same points with the variables that are equations solved for. */
  AlgebraicCell solveZeros(BitSet zeros) {
    Stream<LinearPivot> more =
        zeros.stream()
            .mapToObj(zero -> new LinearPivot(zero, Polynomial.ONE, Polynomial.ZERO, false));
    return with(
        equations.stream().map(equation -> equation.withZeros(zeros::get)).toList(),
        nonZero.stream().map(condition -> condition.withZeros(zeros::get)).toList(),
        Stream.concat(pivots.stream(), more).toList());
  }

  private AlgebraicCell with(
      List<Polynomial> zero, List<Polynomial> conditions, List<LinearPivot> solved) {
    if (conditions.contains(Polynomial.ZERO)) {
      return withEquations(List.of(Polynomial.ONE));
    }
    Set<Polynomial> irreducible = new LinkedHashSet<>();
    conditions.stream()
        .sorted(Comparator.comparingInt(Polynomial::size))
        .forEach(condition -> irreducible.addAll(factors.beside(irreducible, condition)));
    return new AlgebraicCell(factors, size, zero, irreducible, solved);
  }

  /** Returns the irreducible factors of a non-zero polynomial that may be zero on this cell. */
  List<Polynomial> openFactors(Polynomial polynomial) {
    return factors.beside(nonZero, polynomial);
  }

  List<Polynomial> factors(Polynomial polynomial) {
    return factors.complete(polynomial).factors();
  }

  List<Polynomial> equations() {
    return equations;
  }

  Set<Polynomial> nonZero() {
    return nonZero;
  }

  List<LinearPivot> pivots() {
    return pivots;
  }

  /** Returns the number of variables that have not been solved for. */
  int unsolved() {
    return size - pivots.size();
  }

  /** Returns whether an equation is a constant. A cell can be empty without that. */
  boolean isEvidentlyEmpty() {
    return equations.contains(Polynomial.ONE);
  }

  /** Returns a fresh set of the variables that have been solved for as zero. */
  public BitSet zeros() {
    BitSet zeros = new BitSet();
    pivots.stream().filter(p -> p.rest().isZero()).forEach(p -> zeros.set(p.variable()));
    return zeros;
  }

  /** Returns the ideal, in the unsolved variables, whose zeros are the closure of this cell. */
  public Ideal saturatedIdeal(Effort effort) {
    return Ideal.saturated(equations, nonZero, effort);
  }
}
