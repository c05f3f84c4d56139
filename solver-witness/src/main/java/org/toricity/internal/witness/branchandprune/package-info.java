/**
 * Interval branch and prune on the positive orthant, for strata too large for elimination.
 *
 * <p>The intervals are doubles. Each bound is a sum of products of positive numbers that stay far
 * from overflow and underflow, so a fixed relative margin covers all its rounding.
 */
@NullMarked
package org.toricity.internal.witness.branchandprune;

import org.jspecify.annotations.NullMarked;
