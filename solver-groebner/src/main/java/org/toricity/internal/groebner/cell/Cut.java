package org.toricity.internal.groebner.cell;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Polynomial;

/**
 * What one step makes of a cell: an irreducible piece, or parts to go on with in their order.
 *
 * @param piece the whole cell, if it is irreducible
 * @param parts disjoint cells, none of which meets the closure of a later one
 */
record Cut(Optional<Piece> piece, List<AlgebraicCell> parts) {
  static final Cut NOTHING = into();

  static Cut whole(Piece piece) {
    return new Cut(Optional.of(piece), List.of());
  }

  static Cut into(AlgebraicCell... parts) {
    return new Cut(Optional.empty(), List.of(parts));
  }

  /** Returns the part where a polynomial is not zero, and then the part where it is. */
  static Cut along(Polynomial polynomial, AlgebraicCell cell) {
    return into(cell.whereNonZero(List.of(polynomial)), cell.whereZero(List.of(polynomial)));
  }
}
