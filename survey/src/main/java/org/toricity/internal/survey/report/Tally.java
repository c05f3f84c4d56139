package org.toricity.internal.survey.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.Status;

/** Counts over the results of one domain. */
public record Tally(Domain domain, List<StoredAnswer> results) {
  static final List<String> LETTERS = List.of("G", "g", "C", "c", "O", "o", "X", "x");

  /** Returns a tally for each domain that occurs. */
  public static List<Tally> of(List<StoredAnswer> results) {
    return Stream.of(Domain.values())
        .map(
            domain ->
                new Tally(
                    domain, results.stream().filter(result -> result.domain() == domain).toList()))
        .filter(tally -> !tally.results.isEmpty())
        .toList();
  }

  long count(Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }

  /** Returns how many decided results have a letter. */
  long count(String letter) {
    return decided()
        .map(StoredAnswer::classification)
        .filter(answer -> answer != null && answer.letter().equals(letter))
        .count();
  }

  long certified() {
    return decided().filter(StoredAnswer::certified).count();
  }

  long decidedWithin(double seconds) {
    return decided().filter(result -> result.seconds() <= seconds).count();
  }

  /** Returns the median time of the decided results. */
  OptionalDouble medianSeconds() {
    double[] times = decided().mapToDouble(StoredAnswer::seconds).sorted().toArray();
    return times.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((times[(times.length - 1) / 2] + times[times.length / 2]) / 2);
  }

  private Stream<StoredAnswer> decided() {
    return results.stream().filter(StoredAnswer::isDecided);
  }

  /** Returns a line such as {@code real: 3 decided (2 C, 1 x), 1 undecided}. */
  @Override
  public String toString() {
    String letters =
        LETTERS.stream()
            .filter(letter -> count(letter) > 0)
            .map(letter -> count(letter) + " " + letter)
            .collect(Collectors.joining(", "));
    StringJoiner line = new StringJoiner(", ", domain + ": ", "");
    line.add(count(Status.DECIDED) + " decided" + (letters.isEmpty() ? "" : " (" + letters + ")"));
    for (Status status : Status.values()) {
      if (status != Status.DECIDED && count(status) > 0) {
        line.add(count(status) + " " + status);
      }
    }
    return line.toString();
  }
}
