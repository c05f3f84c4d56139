/**
 * Kinetic models as SBML defines them, whichever language they were written in, and their steady
 * states.
 */
@NullMarked
package org.toricity.internal.formats.kinetics;

import org.jspecify.annotations.NullMarked;
