/** The flux form in a certificate, and what can be read off its graph. */
@NullMarked
package org.toricity.internal.certificate.flux;

import org.jspecify.annotations.NullMarked;
