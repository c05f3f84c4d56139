package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Relation;

/** Removes the unknowns that binomials determine, from a system in which no unknown is zero. */
final class TorusReduction {
  private static final int MAX_WEIGHT = 20_000;

  /**
   * A smaller system.
   *
   * @param requirement where this fails, the given system has no solution
   * @param residue where it holds, the solutions of this system correspond to the given ones by a
   *     map that respects cosets
   */
  record Result(Formula requirement, RowSystem residue) {}

  private final Domain domain;
  private final Budget budget;
  private final Units units;
  private final List<Formula> requirements = new ArrayList<>();
  private List<ParametricRow> equations;
  private List<ParametricRow> denominators;

  private TorusReduction(RowSystem system, Domain domain, Budget budget) {
    this.domain = domain;
    this.budget = budget;
    this.units = new Units(budget);
    this.equations = system.equations().stream().map(units::cancel).toList();
    this.denominators = system.denominators();
  }

  static Result of(RowSystem system, Domain domain, Budget budget) {
    if (!system.inequalities().isEmpty()) {
      // Clearing fractions would not keep their signs.
      return new Result(Formula.TRUE, system);
    }
    return new TorusReduction(system, domain, budget).run();
  }

  private Result run() {
    while (true) {
      budget.check();
      if (equations.stream().anyMatch(this::isContradiction)) {
        return new Result(Formula.FALSE, new RowSystem(List.of(), List.of(), List.of()));
      }
      for (ParametricRow row : equations) {
        if (row.size() == 1) {
          requirements.add(new Formula.Atom(row.coefficient(row.terms().firstKey()), Relation.EQ));
        }
      }
      equations = equations.stream().filter(row -> row.size() > 1).distinct().toList();
      Optional<BinomialSubstitution> next =
          equations.stream()
              .sorted(Comparator.comparingInt(ParametricRow::weight))
              .flatMap(row -> solve(row).stream())
              .findFirst();
      if (next.isPresent()) {
        substitute(next.get());
        continue;
      }
      ParametricRowReduction reduction = new ParametricRowReduction(equations, units, budget);
      Optional<ParametricRow> implied =
          reduction.find(row -> isContradiction(row) || solve(row).isPresent());
      if (implied.isEmpty()) {
        return new Result(
            new Formula.And(requirements),
            new RowSystem(reduction.independent(), denominators, List.of()));
      }
      equations = Stream.concat(equations.stream(), implied.stream()).toList();
    }
  }

  private boolean isContradiction(ParametricRow row) {
    return (row.size() == 1 && units.contains(row.coefficient(row.terms().firstKey())))
        || (domain == Domain.POSITIVE && Positivity.sign(row.expand()) != 0);
  }

  private Optional<BinomialSubstitution> solve(ParametricRow row) {
    return BinomialSubstitution.of(row, units)
        .filter(
            found ->
                Stream.concat(equations.stream(), denominators.stream())
                    .allMatch(other -> found.cost(other) <= MAX_WEIGHT));
  }

  private void substitute(BinomialSubstitution substitution) {
    requirements.add(substitution.solvable(domain));
    units.assume(substitution.p());
    units.assume(substitution.q());
    UnaryOperator<ParametricRow> image =
        row -> {
          budget.check();
          return row.degree(substitution.unknown()) == 0
              ? row
              : units.cancel(substitution.apply(row));
        };
    equations = equations.stream().map(image).toList();
    denominators = denominators.stream().map(image).toList();
  }
}
