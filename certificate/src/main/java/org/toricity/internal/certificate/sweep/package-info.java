/** Checks proofs by branch and prune: that a set of cells holds no point, or just one. */
@NullMarked
package org.toricity.internal.certificate.sweep;

import org.jspecify.annotations.NullMarked;
