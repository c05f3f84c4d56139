/** Proofs that a true zero lies near an approximate one, and what such zeros refute. */
@NullMarked
package org.toricity.internal.witness.krawczyk;

import org.jspecify.annotations.NullMarked;
