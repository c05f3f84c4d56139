package org.toricity.internal.parametric.signs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.toricity.api.Budget;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;

/**
 * Searches a subspace for a point at which a goal form is positive and a family of {@link
 * SignBalance} conditions holds. It takes a point of the current cone, finds a condition that the
 * point violates, and splits the cone into the ways of meeting it. Conflicts name their levels, so
 * that the search jumps back over choices that played no part.
 *
 * @param <T> what the caller makes of a point
 */
public final class SignSearch<T> {
  /**
   * The end of a search.
   *
   * @param witness what was made of an admissible point
   * @param refuted whether it is proved that there is no admissible point
   */
  public record Outcome<T>(Optional<T> witness, boolean refuted) {}

  /** Admissible points that come to nothing, after which the search gives up. */
  private static final int MAX_MISSES = 6;

  private final List<SparseVector> basis;
  private final SignBalanceFamily family;
  private final Function<SparseVector, Optional<T>> realize;
  private final List<SignBalance> conditions;
  private final Cone cone;
  private final Effort effort;
  private Optional<T> witness = Optional.empty();
  private int misses;

  private SignSearch(
      List<SparseVector> basis,
      SignBalanceFamily family,
      Function<SparseVector, Optional<T>> realize,
      Effort effort) {
    this.basis = basis;
    this.family = family;
    this.realize = realize;
    this.effort = effort;
    this.cone = new Cone(basis.size(), effort.budget());
    this.conditions = new ArrayList<>();
    for (SignBalance balance : family.known()) {
      effort.budget().check();
      conditions.add(balance.on(basis));
    }
    conditions.removeIf(balance -> balance.forms().isEmpty());
  }

  /**
   * Runs a search. The conditions are symmetric under negation, so a refutation shows that the goal
   * is zero at every admissible point.
   *
   * @param basis a basis of the subspace
   * @param realize turns an admissible point into a witness, if it can
   */
  public static <T> Outcome<T> run(
      List<SparseVector> basis,
      SparseVector goal,
      SignBalanceFamily family,
      Function<SparseVector, Optional<T>> realize,
      Effort effort) {
    try {
      SignSearch<T> search = new SignSearch<>(basis, family, realize, effort);
      search.cone.push(Matrices.apply(basis, goal).primitive(), Relation.GT, 0);
      boolean exhausted = search.explore(0).isPresent();
      return new Outcome<>(search.witness, exhausted && search.misses == 0);
    } catch (Budget.Exceeded exceeded) {
      return new Outcome<>(Optional.empty(), false);
    }
  }

  /** Returns the levels to blame for finding nothing in the cone, or nothing to end the search. */
  private Optional<BitSet> explore(int level) {
    if (effort.remaining() == 0) {
      return Optional.empty();
    }
    effort.spend(1);
    Cone.Probe probe = cone.probe();
    if (probe instanceof Cone.Conflict conflict) {
      return Optional.of(conflict.levels());
    }
    SparseVector point = ((Cone.Point) probe).coordinates();
    Optional<List<SparseVector>> unbalanced = unbalancedForms(point);
    if (unbalanced.isPresent()) {
      return split(unbalanced.get(), level + 1);
    }
    witness = realize.apply(Matrices.combine(point, basis).primitive());
    if (witness.isPresent() || ++misses == MAX_MISSES) {
      return Optional.empty();
    }
    BitSet all = new BitSet();
    all.set(0, level + 1);
    return Optional.of(all);
  }

  /** Either all forms are zero, or one of them is the first that is negative. */
  private Optional<BitSet> split(List<SparseVector> forms, int level) {
    BitSet blamed = new BitSet();
    for (int negative = -1; negative < forms.size(); negative++) {
      if (negative < 0) {
        forms.forEach(form -> cone.push(form, Relation.EQ, level));
      } else {
        forms.subList(0, negative).forEach(form -> cone.push(form, Relation.GE, level));
        cone.push(forms.get(negative).negate(), Relation.GT, level);
      }
      Optional<BitSet> conflict = explore(level);
      cone.retreat(level);
      if (conflict.isEmpty() || !conflict.get().get(level)) {
        return conflict;
      }
      blamed.or(conflict.get());
    }
    blamed.clear(level);
    return Optional.of(blamed);
  }

  /** Returns the forms of the violated condition with fewest ways out, none of them negative. */
  private Optional<List<SparseVector>> unbalancedForms(SparseVector point) {
    Set<SparseVector> settled = cone.nonNegativeForms();
    Optional<List<SparseVector>> best =
        conditions.stream()
            .map(balance -> oriented(balance, point))
            .filter(forms -> !forms.isEmpty())
            .min(
                Comparator.comparingLong(
                    forms -> forms.stream().filter(form -> !settled.contains(form)).count()));
    if (best.isPresent()) {
      return best;
    }
    Optional<SignBalance> fresh =
        family.violatedAt(Matrices.combine(point, basis)).map(balance -> balance.on(basis));
    fresh.ifPresent(conditions::add);
    return fresh.map(balance -> oriented(balance, point));
  }

  private static List<SparseVector> oriented(SignBalance balance, SparseVector point) {
    int excess = balance.excess(point);
    if (excess == 0) {
      return List.of();
    }
    return excess > 0
        ? balance.forms()
        : balance.forms().stream().map(SparseVector::negate).toList();
  }

  /**
   * Returns a number of steps for searches to share, within a third of what is left of a budget.
   */
  public static Effort effort(int steps, Budget budget) {
    return new Effort(steps, budget.slice(budget.remaining().dividedBy(3)));
  }
}
