package org.toricity.internal.survey.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.query.Status;

/**
 * The answer for one model and domain.
 *
 * @param message the reason, unless it is decided; then empty
 * @param classification that of the whole system, if it is known
 * @param published the same in the convention of the first table of arXiv 1910.04100
 * @param components the letters of the prime components, counted as in {@code C+3c+4g}; empty if no
 *     decomposition was asked for
 * @param solvers those that contributed
 * @param details a JSON object with all else that {@code classify --json} prints
 */
public record StoredAnswer(
    Domain domain,
    Status status,
    String message,
    @Nullable Classification classification,
    @Nullable Classification published,
    String components,
    List<String> solvers,
    boolean certified,
    double seconds,
    String details) {

  /** Returns a result that has only a reason. */
  public static StoredAnswer without(Domain domain, Status status, String message, double seconds) {
    return new StoredAnswer(
        domain, status, message, null, null, "", List.of(), false, seconds, "{}");
  }

  /** Returns this result with the letter and the kept variables that the paper would print. */
  public StoredAnswer asPublished() {
    return new StoredAnswer(
        domain,
        status,
        message,
        published,
        published,
        components,
        solvers,
        certified,
        seconds,
        details);
  }

  /** Returns the part of this result that is small. */
  public StoredAnswer withoutDetails() {
    return new StoredAnswer(
        domain,
        status,
        message,
        classification,
        published,
        components,
        solvers,
        certified,
        seconds,
        "{}");
  }

  public boolean isDecided() {
    return status == Status.DECIDED;
  }

  /** Returns {@code certified} or {@code proved}, if the result is decided. */
  public Optional<String> evidence() {
    return isDecided() ? Optional.of(certified ? "certified" : "proved") : Optional.empty();
  }

  /** Returns whether one of two results for the same model and domain must be wrong. */
  boolean contradicts(StoredAnswer other) {
    if (classification != null
        && other.classification != null
        && !classification.equals(other.classification)) {
      return true;
    }
    return isDecided() && other.isDecided() && !components.equals(other.components);
  }

  /** Returns the answer in a word or two, such as {@code c:5} or {@code undecided}. */
  public String summary() {
    if (!isDecided()) {
      return status.toString();
    }
    String whole = classification == null ? "?" : classification.toString();
    return components.isEmpty() ? whole : whole + " (" + components + ")";
  }
}
