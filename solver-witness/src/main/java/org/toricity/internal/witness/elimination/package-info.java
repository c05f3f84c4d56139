/** Exact rewriting of the equations of a stratum into forms whose zeros can be enclosed. */
@NullMarked
package org.toricity.internal.witness.elimination;

import org.jspecify.annotations.NullMarked;
