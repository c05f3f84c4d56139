package org.toricity.internal.parametric.signs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * A family of {@link SignBalance} conditions that is too large to list. It remembers the members
 * that have been asked for, since they tend to matter again.
 */
public final class SignBalanceFamily {
  private final Set<SignBalance> known;
  private final Function<SparseVector, Optional<SignBalance>> separator;

  /** Takes some members, and a way to find one that a point violates if there is any. */
  public SignBalanceFamily(
      Collection<SignBalance> members, Function<SparseVector, Optional<SignBalance>> separator) {
    this.known = new LinkedHashSet<>(members);
    this.separator = separator;
  }

  /** Returns the union of two families. */
  public SignBalanceFamily and(SignBalanceFamily other) {
    List<SignBalance> both = new ArrayList<>(known);
    both.addAll(other.known);
    return new SignBalanceFamily(
        both, point -> violatedAt(point).or(() -> other.violatedAt(point)));
  }

  Set<SignBalance> known() {
    return Collections.unmodifiableSet(known);
  }

  Optional<SignBalance> violatedAt(SparseVector point) {
    Optional<SignBalance> violated = separator.apply(point);
    violated.ifPresent(known::add);
    return violated;
  }
}
