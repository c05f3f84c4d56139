/** Proofs from the structure of a network: its flux cone, its complexes and its linear blocks. */
@NullMarked
package org.toricity.internal.certificate.network;

import org.jspecify.annotations.NullMarked;
