/** Real formulas: their tools, their simplifier, and the sentences about a coset. */
@NullMarked
package org.toricity.internal.algebra.formula;

import org.jspecify.annotations.NullMarked;
