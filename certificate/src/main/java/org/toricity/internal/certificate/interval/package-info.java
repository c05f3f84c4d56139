/**
 * Interval arithmetic in decimals, with elementary functions whose error bounds are derived here.
 */
@NullMarked
package org.toricity.internal.certificate.interval;

import org.jspecify.annotations.NullMarked;
