package org.toricity.internal.survey.store;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Domain;

/**
 * All that a survey knows of one file under one set of settings, but for its bulky content and
 * certificates.
 *
 * @param model the id of its model
 * @param description empty if the model could not be read
 */
public record Listing(
    ModelFile file,
    long model,
    Optional<Description> description,
    Map<Domain, Attempt> attempts,
    List<StoredTrial> trials) {

  /** Returns the listings of a survey at one moment, by settings and then by path. */
  public static List<Listing> all(Database database) {
    Catalog catalog = new Catalog(database);
    Results results = new Results(database);
    return database.read(
        () -> catalog.entries().stream().map(entry -> of(entry, catalog, results)).toList());
  }

  static Listing of(Catalog.Entry entry, Catalog catalog, Results results) {
    long model = entry.model();
    return new Listing(
        entry.file(), model, catalog.description(model), results.of(model), results.trials(model));
  }

  public Optional<StoredAnswer> result(Domain domain) {
    return Optional.ofNullable(attempts.get(domain)).map(Attempt::result);
  }

  /** Returns the listing with the letters and the kept variables that the paper would print. */
  public Listing asPublished() {
    Map<Domain, Attempt> published = new EnumMap<>(Domain.class);
    attempts.forEach(
        (domain, attempt) ->
            published.put(
                domain,
                new Attempt(attempt.result().asPublished(), attempt.effort(), attempt.finished())));
    return new Listing(file, model, description, published, trials);
  }

  public List<StoredAnswer> results() {
    return attempts.values().stream().map(Attempt::result).toList();
  }
}
