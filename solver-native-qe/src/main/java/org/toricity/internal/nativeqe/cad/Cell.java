package org.toricity.internal.nativeqe.cad;

import java.util.List;
import java.util.Map;
import org.toricity.api.Polynomial;
import org.toricity.internal.nativeqe.point.CellStack;
import org.toricity.internal.nativeqe.point.Point;

/**
 * A cell in the space of the free variables.
 *
 * @param sample one of its points
 * @param places where each coordinate of that point is on its line, by level
 * @param truth the value of the quantified formula all over the cell
 */
record Cell(Point sample, List<Place> places, boolean truth) {
  /**
   * A cell of one line.
   *
   * @param cell its number
   * @param roots the residues that cut the line, with their roots
   * @param signs the signs on it of the polynomials of its level
   */
  record Place(int cell, Map<Polynomial, List<CellStack.Mark>> roots, List<Integer> signs) {}

  /** Returns the signs of all polynomials, level by level. */
  List<Integer> signs() {
    return places.stream().flatMap(place -> place.signs.stream()).toList();
  }
}
