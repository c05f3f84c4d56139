package org.toricity.internal.groebner.classify;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Polynomial;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.groebner.cell.AlgebraicCell;
import org.toricity.internal.groebner.cell.CellSimplifier;
import org.toricity.internal.groebner.cell.Piece;
import org.toricity.internal.groebner.cell.Splitter;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Generators;

/**
 * Finds the exact set of vanishing variables, and whether the others are ever non-zero together.
 */
final class VanishingVariables {
  private static final long FIRST_LIMIT = 100 * Work.MILLISECOND;

  private static final Evidence COMPONENT =
      Evidence.proved("a component on which they are not zero");

  private final AlgebraicCell variety;
  private final Reporter reporter;
  private final Effort effort;
  private Optional<Piece> component = Optional.empty();

  VanishingVariables(AlgebraicCell variety, Reporter reporter, Effort effort) {
    this.variety = variety;
    this.reporter = reporter;
    this.effort = effort;
  }

  /** Goes on until no variable is open, and V* is known to be empty or to have a point. */
  void findVanishingVariables() {
    reporter.vanish(
        CellSimplifier.simplify(projected(), effort).zeros(), Evidence.proved("row reduction"));
    // A point of the stratum settles all variables at once.
    searchStratum();
    for (long limit = FIRST_LIMIT; !reporter.known().open(Domain.COMPLEX).isEmpty(); limit *= 4) {
      for (int variable : reporter.known().open(Domain.COMPLEX)) {
        if (reporter.isOpen(variable)) {
          effort.within(limit, () -> settle(variable));
        }
      }
    }
    searchStratum();
  }

  /** Returns a component of V*, if one was met. */
  Optional<Piece> component() {
    return component;
  }

  /** Returns the points of the cell whose only zeros are the known vanishing variables. */
  AlgebraicCell stratum() {
    return projected().whereNonZero(Generators.ofVariables(reporter.support()));
  }

  private void searchStratum() {
    BitSet others = reporter.support();
    if (others.isEmpty()
        || component.isPresent()
        || reporter.known().stratum(Domain.COMPLEX).isPresent()) {
      return;
    }
    component = Splitter.firstComponent(stratum(), effort);
    if (component.isPresent()) {
      reporter.keep(others, COMPONENT);
    } else {
      reporter.shape(Shape.EMPTY, Optional.empty(), Evidence.proved("no solution in the torus"));
    }
  }

  /** A variable vanishes just when the part of V on which it is not zero is empty. */
  private void settle(int variable) {
    Polynomial coordinate = Polynomial.variable(variable);
    Optional<Piece> piece =
        Splitter.firstComponent(projected().whereNonZero(List.of(coordinate)), effort);
    if (piece.isPresent()) {
      reporter.keep(reporter.allBut(piece.get().zeros(effort)), COMPONENT);
    } else {
      reporter.vanish(coordinate.variables(), Evidence.proved("radical membership"));
    }
  }

  private AlgebraicCell projected() {
    return variety.whereZero(Generators.ofVariables(reporter.zeros()));
  }
}
