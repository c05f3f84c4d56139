/** A solver as the rest of the program sees it, whichever process it runs in. */
@NullMarked
package org.toricity.internal.engine.backend;

import org.jspecify.annotations.NullMarked;
