package org.toricity.query;

/**
 * Whether a point lies in the closure of a coset.
 *
 * @param status how the question ended
 * @param isMember the answer, if it is decided
 * @param reason why that is the answer, or why there is none
 */
public record Membership(Status status, boolean isMember, String reason) {}
