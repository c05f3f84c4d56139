package org.toricity.internal.algebra.toric;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.linear.LinearProgram;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * Compares a complex or real variety with the closure of its irreducible coset, one pattern of
 * zeros at a time. The search is short and may stay open; prime components always settle the
 * question.
 */
public final class Closure {
  /** A bound on the terms looked at, so that the result does not depend on the machine's speed. */
  private static final long EFFORT = 200_000;

  /** What solving the equations of one pattern costs, in passes over their terms. */
  private static final int SOLVING = 20;

  private final Coset coset;
  private final List<Polynomial> equations;
  private final List<Integer> variables;
  private final Domain domain;
  private final Budget budget;
  private final int terms;
  private long effort = EFFORT;
  private boolean open;

  private Closure(Coset coset, List<Polynomial> equations, Domain domain, Budget budget) {
    this.domain = domain;
    this.coset = coset;
    this.equations =
        equations.stream().map(p -> p.withZeros(i -> !coset.coordinates().containsKey(i))).toList();
    this.variables = List.copyOf(coset.coordinates().keySet());
    this.budget = budget;
    this.terms = variables.size() + this.equations.stream().mapToInt(Polynomial::size).sum();
  }

  /**
   * Returns whether the variety of a system is the closure of V*, a coset of one piece, if known.
   */
  public static Optional<Boolean> isWhole(
      PolynomialSystem system, Coset coset, Domain domain, Budget budget) {
    Closure closure = new Closure(coset, system.equations(), domain, budget);
    if (closure.equations.stream().allMatch(p -> p.degree() <= 1)) {
      return Optional.of(true);
    }
    if (closure.findsExcess(new BitSet(), 0)) {
      // Denominators may remove the points that were found.
      return system.denominators().isEmpty() ? Optional.of(false) : Optional.empty();
    }
    return closure.open ? Optional.empty() : Optional.of(true);
  }

  /** Returns a one-parameter subgroup of the coset's group that sends just some variables to 0. */
  static Optional<SparseVector> direction(Coset coset, Set<Integer> zeros, Budget budget) {
    if (zeros.isEmpty()) {
      return Optional.of(SparseVector.ZERO);
    }
    List<SparseVector> rows =
        coset.relations().stream().map(r -> r.exponents().restrict(zeros::contains)).toList();
    return LinearProgram.strictSolution(
            zeros.stream().map(SparseVector::unit).toList(), rows, budget)
        .map(SparseVector::primitive);
  }

  /**
   * Looks for solutions outside the closure, where the zeros among the first variables are given.
   */
  private boolean findsExcess(BitSet zeros, int decided) {
    effort -= terms;
    if (effort < 0) {
      open = true;
      return false;
    }
    List<Polynomial> rest =
        equations.stream().map(p -> p.withZeros(zeros::get)).filter(p -> !p.isZero()).toList();
    int next = decided < variables.size() ? variables.get(decided) : Integer.MAX_VALUE;
    if (rest.stream().anyMatch(p -> p.size() == 1 && p.variables().length() <= next)) {
      return false;
    }
    if (decided == variables.size()) {
      return !zeros.isEmpty() && exceedsClosure(zeros, rest);
    }
    BitSet more = (BitSet) zeros.clone();
    more.set(next);
    return findsExcess(more, decided + 1) || findsExcess(zeros, decided + 1);
  }

  /**
   * Whether the solutions with exactly these zeros are more than the closure's points there. Those
   * are none or the projection of the coset, which is irreducible, so dimensions tell. An odd root
   * is one piece over the reals, even if it is irrational.
   */
  private boolean exceedsClosure(BitSet zeros, List<Polynomial> rest) {
    effort -= (long) SOLVING * terms;
    List<Polynomial> basis = PolynomialSpan.sparse(rest, budget).basis();
    if (basis.stream().anyMatch(p -> p.size() == 1)) {
      return false;
    }
    if (basis.stream().anyMatch(p -> p.size() > 2)) {
      open = true;
      return false;
    }
    Map<Integer, MonomialCoordinate> projection = new HashMap<>(coset.coordinates());
    zeros.stream().forEach(projection::remove);
    Optional<Coset> solutions = Coset.of(basis, projection.keySet(), domain, budget);
    if (solutions.isEmpty() || solutions.get().pieces().signum() == 0) {
      return false;
    }
    int dimension =
        Matrices.rank(
            projection.values().stream().map(MonomialCoordinate::parameters).toList(), budget);
    return solutions.get().dimension() > dimension
        || !solutions.get().pieces().equals(BigInteger.ONE)
        || direction(coset, zeros.stream().boxed().collect(Collectors.toSet()), budget).isEmpty();
  }
}
