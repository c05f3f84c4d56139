package org.toricity.internal.engine.dispatch;

import org.toricity.api.Finding;

/**
 * A finding and its author.
 *
 * @param certified whether it has a proof that rests on no finding without one
 */
public record Contribution(String solver, Finding finding, boolean certified) {}
