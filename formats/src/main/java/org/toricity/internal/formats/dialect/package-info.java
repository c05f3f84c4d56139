/** Other tools' ways to write reactions and polynomials, which are translated line by line. */
@NullMarked
package org.toricity.internal.formats.dialect;

import org.jspecify.annotations.NullMarked;
