/** Reads Antimony into the same document as SBML. */
@NullMarked
package org.toricity.internal.formats.antimony;

import org.jspecify.annotations.NullMarked;
