/** What lies behind a letter. */
@NullMarked
package org.toricity.internal.engine.structure;

import org.jspecify.annotations.NullMarked;
