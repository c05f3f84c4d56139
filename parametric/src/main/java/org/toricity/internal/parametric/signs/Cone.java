package org.toricity.internal.parametric.signs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.LinearProgram;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;

/** A stack of sign constraints on linear forms, each made at some level of a search. */
final class Cone {
  /** The form is positive ({@code GT}), non-negative ({@code GE}) or zero ({@code EQ}). */
  private record Constraint(SparseVector form, Relation relation, int level) {}

  /** A point of the cone, or the levels whose constraints leave none. */
  sealed interface Probe {}

  record Point(SparseVector coordinates) implements Probe {}

  record Conflict(BitSet levels) implements Probe {}

  private final List<Constraint> constraints = new ArrayList<>();
  private final int dimension;
  private final Budget budget;

  Cone(int dimension, Budget budget) {
    this.dimension = dimension;
    this.budget = budget;
  }

  void push(SparseVector form, Relation relation, int level) {
    constraints.add(new Constraint(form, relation, level));
  }

  /** Drops the constraints of a level and of all deeper ones. */
  void retreat(int level) {
    constraints.removeIf(constraint -> constraint.level() >= level);
  }

  /** Returns forms that are evidently not negative on the cone. */
  Set<SparseVector> nonNegativeForms() {
    Set<SparseVector> forms = new HashSet<>();
    for (Constraint constraint : constraints) {
      forms.add(constraint.form());
      if (constraint.relation() == Relation.EQ) {
        forms.add(constraint.form().negate());
      }
    }
    return forms;
  }

  /**
   * By Motzkin's transposition theorem the cone is empty exactly when a non-negative combination of
   * its constraints, with weight 1 on the strict ones, is zero. Otherwise the Farkas vector is a
   * point.
   */
  Probe probe() {
    SparseVector weight = SparseVector.unit(dimension);
    List<SparseVector> columns = new ArrayList<>();
    List<Integer> levels = new ArrayList<>();
    for (Constraint constraint : constraints) {
      SparseVector form = constraint.form();
      columns.add(constraint.relation() == Relation.GT ? form.add(weight) : form);
      levels.add(constraint.level());
      if (constraint.relation() == Relation.EQ) {
        columns.add(form.negate());
        levels.add(constraint.level());
      }
    }
    Feasibility dual =
        LinearProgram.solve(Matrices.transpose(columns, dimension + 1), weight, budget);
    if (dual instanceof Feasibility.Feasible combination) {
      return new Conflict(combination.point().rename(levels::get).support());
    }
    return new Point(
        ((Feasibility.Infeasible) dual).farkas().restrict(i -> i < dimension).primitive());
  }
}
