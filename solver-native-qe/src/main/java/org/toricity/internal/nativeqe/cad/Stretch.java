package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Polynomial;
import org.toricity.internal.nativeqe.point.CellStack;

/**
 * The cell of a line around a sample, between the nearest roots of some polynomials.
 *
 * @param lower the root below, or null; both bounds are the sample if that is a root
 * @param upper the root above, or null
 * @param roots the roots on the line of each polynomial whose highest variable is the line's
 * @param beneath the polynomials in the lower variables alone
 */
record Stretch(
    @Nullable Bound lower,
    @Nullable Bound upper,
    Map<Polynomial, List<CellStack.Mark>> roots,
    List<Polynomial> beneath) {

  /** A root, and a polynomial that it is a root of. */
  record Bound(CellStack.Mark mark, Polynomial polynomial) {}

  /** Finds the bounds. Of several polynomials with the same root, the first is taken. */
  static Stretch around(
      CellStack.Mark sample,
      Map<Polynomial, List<CellStack.Mark>> roots,
      List<Polynomial> beneath) {
    Bound lower = null;
    Bound upper = null;
    for (var entry : roots.entrySet()) {
      for (CellStack.Mark root : entry.getValue()) {
        if (root.cell() <= sample.cell() && (lower == null || root.cell() > lower.mark.cell())) {
          lower = new Bound(root, entry.getKey());
        }
        if (root.cell() >= sample.cell() && (upper == null || root.cell() < upper.mark.cell())) {
          upper = new Bound(root, entry.getKey());
        }
      }
    }
    return new Stretch(lower, upper, roots, beneath);
  }

  /** Returns the number of the first cell of the line that this covers. */
  int from() {
    return lower == null ? 0 : lower.mark.cell() + (isSection() ? 0 : 1);
  }

  /** Returns the number of the last cell of the line that this covers. */
  int to() {
    return upper == null ? Integer.MAX_VALUE : upper.mark.cell() - (isSection() ? 0 : 1);
  }

  /** Returns the bounds that a polynomial's roots must not cross. */
  List<Polynomial> boundsFacing(List<CellStack.Mark> marks) {
    List<Polynomial> bounds = new ArrayList<>();
    if (lower != null && !marks.isEmpty() && marks.get(0).cell() <= lower.mark.cell()) {
      bounds.add(lower.polynomial);
    }
    if (upper != null
        && !marks.isEmpty()
        && marks.get(marks.size() - 1).cell() >= upper.mark.cell()) {
      bounds.add(upper.polynomial);
    }
    return bounds;
  }

  private boolean isSection() {
    return lower != null && upper != null && lower.mark.equals(upper.mark);
  }
}
