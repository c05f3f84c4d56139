/** Operations on polynomials beyond those of the API. */
@NullMarked
package org.toricity.internal.algebra.polynomial;

import org.jspecify.annotations.NullMarked;
