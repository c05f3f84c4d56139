package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.point.CellStack;
import org.toricity.internal.nativeqe.point.Point;

/**
 * Eliminates one block of existential quantifiers of any degree.
 *
 * <p>The space of the free variables is decomposed, and a {@link Covering} decides each sample. Its
 * reasons refine the decomposition until none is new. Then derivatives are added until the signs of
 * the polynomials tell the true cells from the false ones, as Thom's lemma promises.
 */
public final class Decomposition {
  private final Order order;
  private final int free;
  private final Covering covering;
  private final Formula assumption;
  private final LazardProjection projection;
  private final Budget budget;
  private final List<Set<Polynomial>> levels = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  private Decomposition(
      Formula formula,
      BitSet parameters,
      Formula assumption,
      LazardProjection projection,
      Budget budget) {
    BitSet outer = formula.freeVariables();
    outer.and(parameters);
    BitSet bound = formula.freeVariables();
    bound.andNot(parameters);
    this.order = new Order(formula, outer, bound);
    this.free = outer.cardinality();
    this.covering = new Covering(formula, order, projection, budget);
    this.assumption =
        Formulas.and(
            Formulas.conjuncts(assumption).stream()
                .filter(part -> part.freeVariables().stream().allMatch(outer::get))
                .toList());
    this.projection = projection;
    this.budget = budget;
    for (int level = 0; level < free; level++) {
      levels.add(new LinkedHashSet<>());
    }
  }

  /**
   * Returns a formula in the parameters that says, wherever an assumption holds, that some values
   * of the other variables satisfy the given one. At least one parameter must occur in it.
   */
  public static Formula eliminate(
      Formula formula,
      BitSet parameters,
      Formula assumption,
      LazardProjection projection,
      Budget budget) {
    return new Decomposition(formula, parameters, assumption, projection, budget).run();
  }

  private Formula run() {
    add(Formulas.atoms(assumption).stream().map(Formula.Atom::polynomial).toList());
    while (true) {
      // The open cells have rational samples, so they find most of the polynomials cheaply.
      refine(2);
      refine(1);
      List<Polynomial> polynomials = levels.stream().flatMap(Set::stream).toList();
      Map<List<Integer>, Cell> bySigns = new LinkedHashMap<>();
      List<Conflict> conflicts = new ArrayList<>();
      for (Cell cell : cells) {
        Cell twin = bySigns.put(cell.signs(), cell);
        if (twin != null && twin.truth() != cell.truth()) {
          conflicts.add(new Conflict(twin, cell));
        }
      }
      if (conflicts.isEmpty()) {
        Map<List<Integer>, Boolean> table = new LinkedHashMap<>();
        bySigns.forEach((signs, cell) -> table.put(signs, cell.truth()));
        return new SignTable(polynomials, table, budget).formula();
      }
      separate(conflicts);
    }
  }

  /**
   * Decides all cells, or with a stride of 2 the open ones, until that brings no new polynomial.
   */
  private void refine(int stride) {
    int before;
    do {
      before = count();
      cells.clear();
      decompose(List.of(Point.origin(budget)), List.of(), stride);
    } while (count() > before);
  }

  private void decompose(List<Point> path, List<Cell.Place> places, int stride) {
    int level = places.size();
    CellStack line = new CellStack(path.get(level), order.variable(level));
    List<Polynomial> polynomials = List.copyOf(levels.get(level));
    Map<Polynomial, List<CellStack.Mark>> roots = new LinkedHashMap<>();
    Map<Polynomial, List<CellStack.Mark>> sections = new LinkedHashMap<>();
    Set<Polynomial> nullified = new HashSet<>();
    for (Polynomial polynomial : polynomials) {
      Polynomial residue = order.residue(polynomial, path);
      roots.put(residue, line.cut(residue));
      sections.put(polynomial, line.cut(residue));
      if (!residue.equals(polynomial)) {
        nullified.add(polynomial);
      }
    }
    if (level > 0) {
      project(sections, order.variable(level), path.get(level));
    }
    for (int cell = 0; cell < line.cells(); cell += stride) {
      Point point = line.point(cell);
      List<Integer> signs = new ArrayList<>();
      for (Polynomial polynomial : polynomials) {
        signs.add(
            nullified.contains(polynomial) || isRoot(line.cut(polynomial), cell)
                ? 0
                : point.sign(polynomial));
      }
      visit(append(path, point), append(places, new Cell.Place(cell, roots, signs)), stride);
    }
  }

  /** Adds what keeps the roots on a line in their order, which holds while no neighbours meet. */
  private void project(Map<Polynomial, List<CellStack.Mark>> sections, int variable, Point base) {
    List<Stretch.Bound> roots = new ArrayList<>();
    for (var entry : sections.entrySet()) {
      add(projection.delineation(entry.getKey(), variable, base, budget));
      entry.getValue().forEach(mark -> roots.add(new Stretch.Bound(mark, entry.getKey())));
    }
    roots.sort(Comparator.comparingInt(root -> root.mark().cell()));
    for (int i = 1; i < roots.size(); i++) {
      add(
          List.of(
              projection.resultant(
                  roots.get(i - 1).polynomial(), roots.get(i).polynomial(), variable, budget)));
    }
  }

  private void visit(List<Point> path, List<Cell.Place> places, int stride) {
    budget.check();
    Point point = path.get(places.size());
    for (Formula part : Formulas.conjuncts(assumption)) {
      if (part.freeVariables().stream().allMatch(point::has) && !point.satisfies(part)) {
        return;
      }
    }
    FormulaMatrix.Value value = covering.evaluate(path);
    if (places.size() < free) {
      decompose(path, places, stride);
    } else if (value != null) {
      add(value.reasons());
      cells.add(new Cell(point, places, value.truth()));
    } else {
      Covering.Outcome outcome = covering.cover(path);
      add(outcome.reasons().get());
      cells.add(new Cell(point, places, outcome.witness() != null));
    }
  }

  /**
   * Adds few derivatives, and only at the highest level with a conflict, since their projections
   * may settle the lower ones.
   */
  private void separate(List<Conflict> conflicts) {
    int level = conflicts.stream().mapToInt(Conflict::level).max().orElseThrow();
    List<Polynomial> added = new ArrayList<>();
    for (Conflict conflict : conflicts) {
      if (conflict.level() == level && added.stream().noneMatch(conflict::isSettledBy)) {
        covering.factors(conflict.remedies(order.variable(level))).stream()
            .filter(factor -> order.level(factor) == level && !levels.get(level).contains(factor))
            .min(
                Comparator.<Polynomial, Boolean>comparing(factor -> !conflict.isSettledBy(factor))
                    .thenComparingInt(Polynomial::size))
            .ifPresent(added::add);
      }
    }
    if (added.isEmpty()) {
      throw new IllegalStateException("no derivative separates two cells");
    }
    add(added);
  }

  private static boolean isRoot(List<CellStack.Mark> roots, int cell) {
    return roots.stream().anyMatch(root -> root.cell() == cell);
  }

  private void add(Collection<Polynomial> polynomials) {
    covering.factors(polynomials).forEach(factor -> levels.get(order.level(factor)).add(factor));
  }

  private int count() {
    return levels.stream().mapToInt(Set::size).sum();
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
