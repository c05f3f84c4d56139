/** Directed graphs, and orders in which to eliminate their nodes. */
@NullMarked
package org.toricity.internal.algebra.graph;

import org.jspecify.annotations.NullMarked;
