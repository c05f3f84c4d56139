package org.toricity.query;

import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Verdict;

/**
 * What the check of a certificate found.
 *
 * @param result whether it holds
 * @param message what it proves, in words, or why it is not accepted
 * @param verdict what it proves, if it holds
 * @param domain the domain of that verdict
 * @param rounded whether it is about a model in which an irrational constant was rounded
 */
public record Verification(
    Result result,
    String message,
    Optional<Verdict> verdict,
    Optional<Domain> domain,
    boolean rounded) {
  /** How a check ended. */
  public enum Result {
    /** Every step holds. */
    VERIFIED,
    /** The certificate is malformed, wrong, or about another system. */
    REJECTED,
    /** Checking it would pass a limit on time, memory or size. */
    BEYOND_LIMITS
  }
}
