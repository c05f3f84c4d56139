/**
 * The service provider interface and its immutable values.
 *
 * <p>A back end implements {@link org.toricity.api.Classifier}, {@link
 * org.toricity.api.RealDecider} or another {@link org.toricity.api.Solver}. Variables are indices
 * from zero throughout; only a {@link org.toricity.api.PolynomialSystem} or a {@link
 * org.toricity.api.FluxSystem} knows their names.
 */
@NullMarked
package org.toricity.api;

import org.jspecify.annotations.NullMarked;
