/** Proofs that a flux form has a solution near a given point. */
@NullMarked
package org.toricity.internal.certificate.enclosure;

import org.jspecify.annotations.NullMarked;
