/** Solvers in processes of their own. A worker serves one plugin, and one request at a time. */
@NullMarked
package org.toricity.internal.plugins.worker;

import org.jspecify.annotations.NullMarked;
