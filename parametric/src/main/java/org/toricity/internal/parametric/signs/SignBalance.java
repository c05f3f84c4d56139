package org.toricity.internal.parametric.signs;

import java.util.List;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * The condition that some combination of linear forms, with positive weights, is zero: either all
 * of them are zero, or both signs occur.
 *
 * @param forms the linear forms
 */
public record SignBalance(List<SparseVector> forms) {
  public SignBalance {
    forms =
        forms.stream()
            .filter(form -> !form.isZero())
            .map(SparseVector::primitive)
            .distinct()
            .toList();
  }

  /** Returns 0 if a point meets the condition, and otherwise the one sign that occurs there. */
  int excess(SparseVector point) {
    int seen = 0;
    for (SparseVector form : forms) {
      int sign = form.dot(point).signum();
      if (sign * seen < 0) {
        return 0;
      }
      seen = sign == 0 ? seen : sign;
    }
    return seen;
  }

  /** Returns the condition in the coordinates of a subspace with this basis. */
  SignBalance on(List<SparseVector> basis) {
    return new SignBalance(forms.stream().map(form -> Matrices.apply(basis, form)).toList());
  }
}
