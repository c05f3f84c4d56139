/** What a caller gets: an outcome after its audit, with its certificate and its structure. */
@NullMarked
package org.toricity.internal.engine.answer;

import org.jspecify.annotations.NullMarked;
