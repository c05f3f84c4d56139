/**
 * Child JVMs, which can be killed: a solver's worker and a batch's examiner. Parent and child send
 * each other records over the child's standard streams, and the child ends when its input does.
 */
@NullMarked
package org.toricity.internal.plugins.process;

import org.jspecify.annotations.NullMarked;
