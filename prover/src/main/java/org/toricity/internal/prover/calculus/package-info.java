/**
 * The inference rules of certificates, on the side that searches. A fact can be made only by a
 * rule, and remembers how, so that whatever is concluded can be written out as a proof.
 */
@NullMarked
package org.toricity.internal.prover.calculus;

import org.jspecify.annotations.NullMarked;
