/** The expression graph that readers build, and its expansion into rational functions. */
@NullMarked
package org.toricity.internal.formats.graph;

import org.jspecify.annotations.NullMarked;
