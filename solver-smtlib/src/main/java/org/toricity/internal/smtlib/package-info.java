/** The adapter for outside SMT solvers. It uses the public SPI alone. */
@NullMarked
package org.toricity.internal.smtlib;

import org.jspecify.annotations.NullMarked;
