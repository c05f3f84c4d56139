package org.toricity.internal.groebner.classify;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Shape;
import org.toricity.internal.groebner.cell.Cell;
import org.toricity.internal.groebner.cell.Piece;
import org.toricity.internal.groebner.cell.Simplifier;
import org.toricity.internal.groebner.cell.Splitter;
import org.toricity.internal.groebner.effort.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/**
 * Finds the exact set of vanishing variables, and whether the others are ever non-zero together.
 */
final class Projection {
  private static final long FIRST_LIMIT = 100 * Effort.MILLISECOND;

  private final Cell variety;
  private final Ledger ledger;
  private final Effort effort;
  private Optional<Piece> component = Optional.empty();

  Projection(Cell variety, Ledger ledger, Effort effort) {
    this.variety = variety;
    this.ledger = ledger;
    this.effort = effort;
  }

  /** Goes on until no variable is open, and V* is known to be empty or to have a point. */
  void findVanishingVariables() {
    ledger.vanish(Simplifier.simplify(projected(), effort).zeros(), "row reduction");
    // A point of the torus settles all variables at once.
    searchTorus();
    for (long limit = FIRST_LIMIT; !ledger.known().open(Domain.COMPLEX).isEmpty(); limit *= 4) {
      for (int variable : ledger.known().open(Domain.COMPLEX)) {
        if (ledger.isOpen(variable)) {
          effort.attempt(limit, part -> settle(variable, part));
        }
      }
    }
    searchTorus();
  }

  /** Returns a component of V*, if one was met. */
  Optional<Piece> component() {
    return component;
  }

  /** Returns the points of the cell whose only zeros are the known vanishing variables. */
  Cell torus() {
    return projected().whereNonZero(Generators.ofVariables(ledger.allBut(ledger.vanishing())));
  }

  private void searchTorus() {
    BitSet others = ledger.allBut(ledger.vanishing());
    if (others.isEmpty()
        || component.isPresent()
        || ledger.known().stratum(Domain.COMPLEX).isPresent()) {
      return;
    }
    component = Splitter.firstComponent(torus(), effort);
    if (component.isPresent()) {
      ledger.keep(others);
    } else {
      ledger.shape(Shape.EMPTY, Optional.empty(), "no solution in the torus");
    }
  }

  /** A variable vanishes just when the part of V on which it is not zero is empty. */
  private boolean settle(int variable, Effort part) {
    Polynomial coordinate = Polynomial.variable(variable);
    Optional<Piece> piece =
        Splitter.firstComponent(projected().whereNonZero(List.of(coordinate)), part);
    if (piece.isPresent()) {
      ledger.keep(ledger.allBut(piece.get().zeros(effort)));
    } else {
      ledger.vanish(coordinate.variables(), "radical membership");
    }
    return piece.isPresent();
  }

  private Cell projected() {
    return variety.whereZero(Generators.ofVariables(ledger.vanishing()));
  }
}
