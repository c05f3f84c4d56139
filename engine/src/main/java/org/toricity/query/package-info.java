/** What a program asks of {@link org.toricity.Toricity}, and what it gets back. */
@NullMarked
package org.toricity.query;

import org.jspecify.annotations.NullMarked;
