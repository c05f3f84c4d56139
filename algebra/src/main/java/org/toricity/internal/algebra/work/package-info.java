/**
 * What the searches of all solvers share: a meter for their work, and a record of their findings.
 */
@NullMarked
package org.toricity.internal.algebra.work;

import org.jspecify.annotations.NullMarked;
