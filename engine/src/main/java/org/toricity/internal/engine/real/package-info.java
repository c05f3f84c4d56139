/** Algorithms 4 and 5 of Grigoriev, Iosif, Rahkooy, Sturm and Weber, for any real decider. */
@NullMarked
package org.toricity.internal.engine.real;

import org.jspecify.annotations.NullMarked;
