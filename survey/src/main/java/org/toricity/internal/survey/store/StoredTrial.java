package org.toricity.internal.survey.store;

import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;

/**
 * What one solver did alone, with no help from the others.
 *
 * @param answer such as {@code c:5}, if it had a whole answer
 */
public record StoredTrial(Domain domain, String solver, @Nullable String answer, double seconds) {}
