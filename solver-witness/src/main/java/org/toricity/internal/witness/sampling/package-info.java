/** The seeded searches for points. One that finds nothing has shown nothing. */
@NullMarked
package org.toricity.internal.witness.sampling;

import org.jspecify.annotations.NullMarked;
