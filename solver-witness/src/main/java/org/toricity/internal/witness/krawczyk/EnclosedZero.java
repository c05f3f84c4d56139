package org.toricity.internal.witness.krawczyk;

import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;

/**
 * A common zero of some equations, with all that proves it to be there.
 *
 * @param centre a single point; the zero shares its coordinates outside the unknowns
 * @param accuracy the unknowns of the zero differ from the centre's by a share of at most {@code
 *     2^-accuracy}
 * @param unknowns a variable for each equation
 * @param inverse the preconditioner: a row for each unknown, with an entry for each equation
 * @param box holds the zero with room to spare, so that a checker may round differently
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record EnclosedZero(Box centre, int accuracy, int[] unknowns, Ball[][] inverse, Box box) {}
