/** Runs solvers by a strategy, and merges their findings until the answer is whole. */
@NullMarked
package org.toricity.internal.engine.dispatch;

import org.jspecify.annotations.NullMarked;
