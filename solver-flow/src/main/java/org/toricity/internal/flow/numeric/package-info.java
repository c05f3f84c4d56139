/** Floating-point search for steady states. It suggests and never decides. */
@NullMarked
package org.toricity.internal.flow.numeric;

import org.jspecify.annotations.NullMarked;
