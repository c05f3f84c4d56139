/** The networks that BioNetGen generates from rules. */
@NullMarked
package org.toricity.internal.formats.bionetgen;

import org.jspecify.annotations.NullMarked;
