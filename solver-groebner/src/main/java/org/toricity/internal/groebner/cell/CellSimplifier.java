package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/** Rewrites a cell's equations without splitting it. */
public final class CellSimplifier {
  private static final long TERM_WORK = 3_000;

  private CellSimplifier() {}

  /** Simplifies, and solves for variables for as long as that needs no split and costs nothing. */
  public static AlgebraicCell eliminate(AlgebraicCell start, Effort effort) {
    AlgebraicCell cell = simplify(start, effort);
    while (!cell.isEvidentlyEmpty()) {
      Optional<Move> move = Move.best(cell).filter(m -> m.isFree() && m.conditions().isEmpty());
      if (move.isEmpty()) {
        break;
      }
      cell = simplify(cell.solve(move.get().pivot()), effort);
    }
    return cell;
  }

  /**
   * Solves for the variables that are zero and row-reduces, until an equation factors or all are
   * irreducible and linearly independent.
   */
  public static AlgebraicCell simplify(AlgebraicCell start, Effort effort) {
    AlgebraicCell cell = start;
    boolean reduced = false;
    while (!cell.isEvidentlyEmpty()) {
      effort.spend(TERM_WORK * (1 + Generators.terms(cell.equations())));
      BitSet zeros =
          Generators.variables(cell.equations().stream().filter(Generators::isVariable).toList());
      if (!zeros.isEmpty()) {
        cell = cell.solveZeros(zeros);
        reduced = false;
      } else if (reduced || cell.equations().size() < 2 || !reducible(cell).isEmpty()) {
        break;
      } else {
        AlgebraicCell next = cell.withEquations(shortestBasis(cell, effort));
        reduced = Generators.terms(next.equations()) >= Generators.terms(cell.equations());
        cell = next;
      }
    }
    return cell;
  }

  /** Returns the equations that have several factors. */
  static List<Polynomial> reducible(AlgebraicCell cell) {
    return cell.equations().stream().filter(equation -> cell.factors(equation).size() > 1).toList();
  }

  /** Picks a basis of the span from the equations and their echelon form, shortest first. */
  private static List<Polynomial> shortestBasis(AlgebraicCell cell, Effort effort) {
    List<Polynomial> candidates = new ArrayList<>(cell.equations());
    PolynomialSpan.sparse(cell.equations(), effort.budget()).basis().stream()
        .map(Polynomial::normalized)
        .forEach(candidates::add);
    candidates = new ArrayList<>(new LinkedHashSet<>(candidates));
    candidates.sort(Comparator.comparingInt(p -> p.monomialContent().degree() > 0 ? 0 : p.size()));
    return PolynomialSpan.of(candidates, effort.budget()).independentInputs().stream()
        .mapToObj(candidates::get)
        .toList();
  }
}
