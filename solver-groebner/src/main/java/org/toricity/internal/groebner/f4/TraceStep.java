package org.toricity.internal.groebner.f4;

import java.util.List;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * One matrix of a trace.
 *
 * @param matrix the rows that were of use, and their reducers
 * @param results as many new polynomials, numbered in this order: the echelon form of the
 *     remainders
 */
public record TraceStep(MacaulayMatrix matrix, List<Row> results) {}
