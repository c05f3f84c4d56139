/** Chooses the analyses for a model. */
@NullMarked
package org.toricity.internal.parametric.study;

import org.jspecify.annotations.NullMarked;
