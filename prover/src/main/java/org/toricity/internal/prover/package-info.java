/**
 * An exact search that proves what cannot be: that variables vanish, that a stratum is empty, or
 * that it is no more than a coset. It distinguishes cases by zero pattern and by factor, eliminates
 * variables, and needs no Groebner basis. Every finding comes with a proof for a certificate.
 */
@NullMarked
package org.toricity.internal.prover;

import org.jspecify.annotations.NullMarked;
