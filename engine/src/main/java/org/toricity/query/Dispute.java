package org.toricity.query;

import java.util.List;
import java.util.Map;

/**
 * The evidence in a disagreement.
 *
 * @param certificates for each solver that found something alone: "holds", "none", or "rejected"
 *     with the cause
 * @param reproducer the lines of a small system, as polynomial text, on which the solvers disagree
 *     too
 */
public record Dispute(Map<String, String> certificates, List<String> reproducer) {}
