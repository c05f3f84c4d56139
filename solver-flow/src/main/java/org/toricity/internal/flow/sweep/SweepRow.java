package org.toricity.internal.flow.sweep;

/**
 * A row of a sweep.
 *
 * @param index its number in the proof
 * @param node its place in the graph
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record SweepRow(int index, int node, int[] variables) {}
