package org.toricity.internal.groebner.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.polynomial.NonlinearVariables;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Work;

/**
 * Cuts a cell into irreducible pieces, among which is a dense part of every component.
 *
 * <p>Each split is on a polynomial, and the side where it is not zero comes first. So a piece that
 * is no component lies in the closure of an earlier piece.
 *
 * <p>Where no cheap step is left there are two ways on: a Gröbner basis, or substitutions that make
 * the equations grow. Either can be hopeless when the other is easy, so they take turns under
 * growing limits. Each turn of the substitutions goes on where the last one stopped. If the basis
 * succeeds it takes their place, and a part may then be met twice.
 */
public final class Splitter {
  private static final long FIRST_LIMIT = 3 * Work.MILLISECOND;
  private static final int LIMIT_GROWTH = 3;
  private static final int SUBSTITUTION_SHARE = 8;

  private final Predicate<AlgebraicCell> wanted;
  private final Predicate<Piece> visitor;
  private final Effort effort;

  private Splitter(Predicate<AlgebraicCell> wanted, Predicate<Piece> visitor, Effort effort) {
    this.wanted = wanted;
    this.visitor = visitor;
    this.effort = effort;
  }

  /**
   * Returns a search that shows pieces to a visitor for as long as it returns true. If the effort
   * runs out, running it again goes on.
   *
   * @param wanted is false for a part of the cell that can be left out
   */
  static Runnable search(
      AlgebraicCell cell,
      Predicate<AlgebraicCell> wanted,
      Predicate<Piece> visitor,
      Effort effort) {
    return new Splitter(wanted, visitor, effort).new Branch(cell, 0, Set.of(), true)::explore;
  }

  /** Returns a dense part of some component of a cell, unless the cell is empty. */
  public static Optional<Piece> firstComponent(AlgebraicCell cell, Effort effort) {
    List<Piece> found = new ArrayList<>();
    search(cell, part -> true, piece -> !found.add(piece), effort).run();
    return found.stream().findFirst();
  }

  /** A cell, and how far its exploration has come. */
  private final class Branch {
    private AlgebraicCell cell;

    /** No component here has a lower dimension. */
    private int least;

    /** The variables that are solved for last, so that the others stay linear. */
    private Set<Integer> nonlinear;

    /** Whether the cell has an equation that no attempt at a basis has had. */
    private final boolean isNarrowed;

    /** The work for the next attempt at a basis, or 0 if there is to be none. */
    private long limit;

    private boolean hasTriedBasis;
    private @Nullable Move substitution;
    private @Nullable Deque<Branch> parts;
    private Optional<Piece> piece = Optional.empty();

    Branch(AlgebraicCell cell, int least, Set<Integer> nonlinear, boolean isNarrowed) {
      this.cell = cell;
      this.least = least;
      this.nonlinear = nonlinear;
      this.isNarrowed = isNarrowed;
    }

    /** Returns false once the visitor has. If the effort runs out, a later call goes on. */
    boolean explore() {
      while (parts == null && substitution == null) {
        step();
      }
      while (limit > 0) {
        Optional<Boolean> end = takeTurn();
        if (end.isPresent()) {
          return end.get();
        }
      }
      return exploreParts();
    }

    private void step() {
      cell = CellSimplifier.simplify(cell, effort);
      // Krull: each equation lowers the dimension of a component by at most one.
      least = Math.max(least, cell.unsolved() - cell.equations().size());
      Optional<Cut> cheap =
          wanted.test(cell) ? CheapCut.of(cell, least, effort) : Optional.of(Cut.NOTHING);
      if (cheap.isEmpty()) {
        chooseSubstitution();
      } else if (cheap.get().parts().size() == 1) {
        cell = cheap.get().parts().get(0);
      } else {
        take(cheap.get(), isNarrowed);
      }
    }

    private void chooseSubstitution() {
      Optional<Move> move = nonlinear.isEmpty() ? Optional.empty() : Move.best(cell, nonlinear);
      if (move.isEmpty()) {
        nonlinear = NonlinearVariables.ofEquations(cell.equations(), cell.unsolved());
        move = Move.best(cell, nonlinear).or(() -> Move.best(cell));
      }
      if (move.isEmpty()) {
        take(BasisCut.of(cell, least, effort), true);
      } else {
        substitution = move.get();
        limit = isNarrowed ? FIRST_LIMIT : 0;
      }
    }

    private Optional<Boolean> takeTurn() {
      if (!hasTriedBasis) {
        Optional<Cut> byBasis = effort.compute(limit, () -> BasisCut.of(cell, least, effort));
        if (byBasis.isPresent()) {
          take(byBasis.get(), true);
          limit = 0;
          return Optional.empty();
        }
        hasTriedBasis = true;
      }
      Optional<Boolean> end = effort.compute(SUBSTITUTION_SHARE * limit, this::exploreParts);
      limit *= LIMIT_GROWTH;
      hasTriedBasis = false;
      return end;
    }

    private boolean exploreParts() {
      Deque<Branch> open =
          parts != null
              ? parts
              : take(Objects.requireNonNull(substitution).apply(cell, effort), false);
      for (; !open.isEmpty(); open.pop()) {
        if (!open.getFirst().explore()) {
          return false;
        }
      }
      return piece.map(visitor::test).orElse(true);
    }

    /** Every part but the first has gained an equation. */
    private Deque<Branch> take(Cut cut, boolean firstIsNarrowed) {
      Deque<Branch> open = new ArrayDeque<>();
      for (AlgebraicCell part : cut.parts()) {
        open.add(new Branch(part, least, nonlinear, firstIsNarrowed || !open.isEmpty()));
      }
      piece = cut.piece();
      parts = open;
      return open;
    }
  }
}
