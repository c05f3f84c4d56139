package org.toricity.internal.survey.store;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

/** Small values to store. */
public final class Samples {
  public static final Allowance EFFORT =
      new Allowance(10, 64, Strategy.AUTO, List.of("a", "b"), "1.0");

  private Samples() {}

  public static StoredAnswer decided(Domain domain, String letter, double seconds, String... kept) {
    Classification answer = new Classification(letter, List.of(kept));
    return new StoredAnswer(
        domain, Status.DECIDED, "", answer, answer, "", List.of("a"), true, seconds, "{}");
  }

  public static StoredAnswer open(Domain domain, Status status) {
    return StoredAnswer.without(domain, status, "why", 10);
  }

  public static Attempt attempt(StoredAnswer result, Allowance effort) {
    return new Attempt(result, effort, Instant.EPOCH);
  }

  public static Allowance within(double seconds) {
    return new Allowance(
        seconds, EFFORT.megabytes(), EFFORT.strategy(), EFFORT.solvers(), EFFORT.version());
  }

  /** Returns a file whose content is a text, and which was added some seconds after the epoch. */
  public static ModelFile file(String path, String content, int added) {
    return new ModelFile(
        "/nowhere/" + path,
        "",
        path,
        Sha256.of(content.getBytes(StandardCharsets.UTF_8)),
        Instant.ofEpochSecond(added));
  }

  /** Returns a listing whose title and only variable have the same name. */
  public static Listing listing(String path, String name, StoredAnswer... results) {
    Map<Domain, Attempt> attempts = new EnumMap<>(Domain.class);
    Stream.of(results).forEach(result -> attempts.put(result.domain(), attempt(result, EFFORT)));
    Description description =
        new Description(name, true, List.of(name), List.of(name), name + " - 2", List.of());
    return new Listing(file(path, path, 0), 1, Optional.of(description), attempts, List.of());
  }
}
