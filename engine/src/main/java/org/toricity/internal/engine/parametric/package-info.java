/** Puts a model to the analyses for all parameters, and their results under its names. */
@NullMarked
package org.toricity.internal.engine.parametric;

import org.jspecify.annotations.NullMarked;
