/** One case of a case distinction, and the simplifications that need no further distinction. */
@NullMarked
package org.toricity.internal.prover.branch;

import org.jspecify.annotations.NullMarked;
