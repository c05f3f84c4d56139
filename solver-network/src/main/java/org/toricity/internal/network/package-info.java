/** The solver that reasons from the reactions: the flux cone, complex balance and linear blocks. */
@NullMarked
package org.toricity.internal.network;

import org.jspecify.annotations.NullMarked;
