package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * Cuts a cell into irreducible pieces, among which is a dense part of every component.
 *
 * <p>Each split is on a polynomial, and the side where it is not zero comes first. So a piece that
 * is no component lies in the closure of an earlier piece.
 *
 * <p>Where no free step is left there are two ways on: a Gröbner basis, or substitutions that make
 * the equations grow. Either can be hopeless when the other is easy, so they take turns under
 * growing limits. A part may therefore be met twice.
 */
public final class Splitter {
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final long FIRST_LIMIT = 10 * Work.MILLISECOND;
  private static final int LIMIT_GROWTH = 3;
  private static final int SUBSTITUTION_SHARE = 4;

  private final Predicate<AlgebraicCell> wanted;
  private final Predicate<Piece> visitor;
  private final Effort effort;

  /** The work for one Gröbner basis, while substitutions have their turn. */
  private final long limit;

  private Splitter(
      Predicate<AlgebraicCell> wanted, Predicate<Piece> visitor, Effort effort, long limit) {
    this.wanted = wanted;
    this.visitor = visitor;
    this.effort = effort;
    this.limit = limit;
  }

  /**
   * Shows pieces to a visitor for as long as it returns true.
   *
   * @param wanted is false for a part of the cell that can be left out
   */
  static void visit(
      AlgebraicCell cell,
      Predicate<AlgebraicCell> wanted,
      Predicate<Piece> visitor,
      Effort effort) {
    new Splitter(wanted, visitor, effort, UNLIMITED).explore(cell, 0);
  }

  /** Returns a dense part of some component of a cell, unless the cell is empty. */
  public static Optional<Piece> firstComponent(AlgebraicCell cell, Effort effort) {
    List<Piece> found = new ArrayList<>();
    visit(cell, part -> true, piece -> !found.add(piece), effort);
    return found.stream().findFirst();
  }

  /** Returns false once the visitor has. No component here has less than the given dimension. */
  private boolean explore(AlgebraicCell start, int atLeast) {
    int least = atLeast;
    for (AlgebraicCell next = start; ; ) {
      AlgebraicCell cell = CellSimplifier.simplify(next, effort);
      // Krull: each equation lowers the dimension of a component by at most one.
      least = Math.max(least, cell.unsolved() - cell.equations().size());
      Optional<Cut> found = cut(cell, least);
      if (found.isEmpty()) {
        return takeTurns(cell, least);
      }
      List<AlgebraicCell> parts = found.get().parts();
      if (parts.size() != 1) {
        return follow(found.get(), least);
      }
      next = parts.get(0);
    }
  }

  private boolean follow(Cut cut, int least) {
    for (AlgebraicCell part : cut.parts()) {
      if (!explore(part, least)) {
        return false;
      }
    }
    return cut.piece().map(visitor::test).orElse(true);
  }

  /** Returns the next step, or nothing if it is time to take turns. */
  private Optional<Cut> cut(AlgebraicCell cell, int least) {
    List<Polynomial> equations = cell.equations();
    List<Polynomial> reducible = CellSimplifier.reducible(cell);
    // Two distinct irreducible equations have no common component.
    int most = cell.unsolved() - Math.min(equations.size(), reducible.isEmpty() ? 2 : 1);
    if (cell.isEvidentlyEmpty() || most < least || !wanted.test(cell)) {
      return Optional.of(Cut.NOTHING);
    }
    if (!reducible.isEmpty()) {
      return Optional.of(Cut.along(busiestFactor(cell, reducible), cell));
    }
    if (equations.size() <= 1) {
      return Optional.of(Cut.whole(new Piece(cell, Ideal.of(equations, effort), most)));
    }
    Optional<Move> best = Move.best(cell);
    if (best.isEmpty()) {
      return Optional.of(BasisCut.of(cell, least, effort));
    }
    Move move = best.get();
    if (!move.isFree() && limit == UNLIMITED) {
      return Optional.empty();
    }
    Optional<Cut> byBasis =
        move.isDrastic(cell)
            ? effort.compute(limit, () -> BasisCut.of(cell, least, effort))
            : Optional.empty();
    return byBasis.or(() -> Optional.of(move.apply(cell, effort)));
  }

  private boolean takeTurns(AlgebraicCell cell, int least) {
    for (long work = FIRST_LIMIT; ; work *= LIMIT_GROWTH) {
      long turn = work;
      Optional<Cut> byBasis = effort.compute(turn, () -> BasisCut.of(cell, least, effort));
      if (byBasis.isPresent()) {
        return follow(byBasis.get(), least);
      }
      Optional<Boolean> bySubstitution =
          effort.compute(
              SUBSTITUTION_SHARE * turn,
              () -> new Splitter(wanted, visitor, effort, turn / 2).explore(cell, least));
      if (bySubstitution.isPresent()) {
        return bySubstitution.get();
      }
    }
  }

  /** Returns a factor of a short reducible equation, by preference one that divides many terms. */
  private static Polynomial busiestFactor(AlgebraicCell cell, List<Polynomial> reducible) {
    Map<Polynomial, Double> weights = new LinkedHashMap<>();
    for (Polynomial equation : reducible) {
      for (Polynomial factor : cell.factors(equation)) {
        weights.merge(factor, 10.0 / equation.size() / factor.size(), Double::sum);
      }
    }
    for (Polynomial equation : cell.equations()) {
      for (Term term : equation.terms()) {
        for (int i = 0; i < term.monomial().size(); i++) {
          Polynomial variable = Polynomial.variable(term.monomial().variableAt(i));
          weights.computeIfPresent(variable, (key, weight) -> weight + 1);
        }
      }
    }
    return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
