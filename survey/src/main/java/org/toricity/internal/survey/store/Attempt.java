package org.toricity.internal.survey.store;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.toricity.query.Status;

/** A result, with what was spent on it and when. */
public record Attempt(StoredAnswer result, Allowance effort, Instant finished) {
  /** Later in this order is worth more. No merge loses a disagreement or a cross-check. */
  private static final Comparator<Attempt> WORTH =
      Comparator.comparingInt(Attempt::rank)
          .thenComparing(attempt -> attempt.result.classification() != null)
          .thenComparing(attempt -> attempt.result.isDecided() && attempt.effort.isCrossCheck())
          .thenComparing(attempt -> attempt.result.certified())
          .thenComparingDouble(attempt -> attempt.effort.seconds());

  /** Returns whether a run with some effort could tell more than this attempt has. */
  public boolean isWorthRepeating(Allowance next) {
    boolean otherMeans = !effort.hasSameMeans(next);
    boolean betterEquipped = otherMeans || next.megabytes() > effort.megabytes();
    return switch (result.status()) {
      // A cross-check lasts as long as its slowest solver, so one that met its limit has a solver
      // to retry.
      case DECIDED ->
          next.isCrossCheck()
              && (!(effort.isCrossCheck() && effort.solvers().containsAll(next.solvers()))
                  || (result.seconds() >= 0.95 * effort.seconds()
                      && next.seconds() > effort.seconds()));
      // Any other strategy would take the first answer, and so hide the dispute.
      case DISAGREEMENT -> next.isCrossCheck() && otherMeans;
      case UNDECIDED -> betterEquipped || next.seconds() > effort.seconds();
      case REFUSED -> betterEquipped;
    };
  }

  /** Returns what stands after a repetition: that, unless it tells less than a whole answer did. */
  public Attempt repeatedBy(Attempt next) {
    return dispute(next).orElse(isConclusive() && !next.isConclusive() ? this : next);
  }

  /** Returns what stands of two independent attempts. */
  Attempt mergedWith(Attempt other) {
    return dispute(other).orElse(WORTH.compare(other, this) > 0 ? other : this);
  }

  private Optional<Attempt> dispute(Attempt other) {
    if (!result.contradicts(other.result)) {
      return Optional.empty();
    }
    String message = "two runs differ: " + position() + ", and " + other.position();
    StoredAnswer disputed =
        StoredAnswer.without(result.domain(), Status.DISAGREEMENT, message, other.result.seconds());
    return Optional.of(new Attempt(disputed, other.effort, other.finished));
  }

  private String position() {
    String answer = result.isDecided() ? result.summary() : String.valueOf(result.classification());
    return answer
        + " by "
        + String.join(", ", result.solvers())
        + result.evidence().map(kind -> " (" + kind + ")").orElse("");
  }

  private boolean isConclusive() {
    return result.isDecided() || result.status() == Status.DISAGREEMENT;
  }

  private int rank() {
    return switch (result.status()) {
      case REFUSED -> 0;
      case UNDECIDED -> 1;
      case DECIDED -> 2;
      case DISAGREEMENT -> 3;
    };
  }
}
