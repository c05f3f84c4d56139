/** Exact solving of triangular charts, for the strata that have few points up to scaling. */
@NullMarked
package org.toricity.internal.witness.counting;

import org.jspecify.annotations.NullMarked;
