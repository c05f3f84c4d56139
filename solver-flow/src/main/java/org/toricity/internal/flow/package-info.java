/**
 * The solver that works on the flux form. It searches in floating point, and reports only what the
 * checker of certificates has accepted.
 */
@NullMarked
package org.toricity.internal.flow;

import org.jspecify.annotations.NullMarked;
