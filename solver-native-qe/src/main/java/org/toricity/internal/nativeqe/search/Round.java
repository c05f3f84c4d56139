package org.toricity.internal.nativeqe.search;

import java.util.Random;
import java.util.Set;
import org.toricity.api.Formula;

/**
 * How one round searches.
 *
 * @param cost the costliest step that it takes
 * @param prefersSubstitution whether it substitutes even where a covering looks better
 * @param random the source of its guesses
 * @param refuted conjunctions that this or an earlier round proved to have no solution
 */
record Round(double cost, boolean prefersSubstitution, Random random, Set<Formula> refuted) {}
