/** Cosets that binomials in echelon form cut out, and the span of polynomials. */
@NullMarked
package org.toricity.internal.certificate.binomial;

import org.jspecify.annotations.NullMarked;
