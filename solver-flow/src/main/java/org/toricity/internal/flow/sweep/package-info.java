/** The search for proofs by branch and prune. */
@NullMarked
package org.toricity.internal.flow.sweep;

import org.jspecify.annotations.NullMarked;
