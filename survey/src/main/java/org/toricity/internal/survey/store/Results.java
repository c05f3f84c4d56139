package org.toricity.internal.survey.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

/** The results of a survey, with their certificates and the trials of single solvers. */
public final class Results {
  private final Database database;

  public Results(Database database) {
    this.database = database;
  }

  /** Returns the attempt that stands for each domain of a model. */
  public Map<Domain, Attempt> of(long model) {
    Map<Domain, Attempt> attempts = new EnumMap<>(Domain.class);
    for (Attempt attempt :
        database.query("SELECT * FROM results WHERE model = ?", Results::readAttempt, model)) {
      attempts.put(attempt.result().domain(), attempt);
    }
    return attempts;
  }

  public Optional<Packed> certificate(long model, Domain domain) {
    return database
        .query(
            "SELECT content FROM certificates WHERE model = ? AND domain = ?",
            row -> new Packed(row.getBytes(1)),
            model,
            domain.toString())
        .stream()
        .findFirst();
  }

  List<StoredTrial> trials(long model) {
    return database.query(
        "SELECT * FROM trials WHERE model = ? ORDER BY domain, solver", Results::readTrial, model);
  }

  /** Commits the attempt of a run, and returns what stands after it. */
  public Attempt commit(
      long model, Attempt attempt, @Nullable Packed certificate, List<StoredTrial> trials) {
    return database.write(
        () -> {
          trials.forEach(trial -> add(model, trial));
          return put(model, attempt, certificate, Attempt::repeatedBy);
        });
  }

  /** Offers an attempt, within a transaction. A rule chooses between the old one and the new. */
  Attempt put(
      long model, Attempt attempt, @Nullable Packed certificate, BinaryOperator<Attempt> rule) {
    Domain domain = attempt.result().domain();
    Attempt old = of(model).get(domain);
    Attempt standing = old == null ? attempt : rule.apply(old, attempt);
    if (!standing.equals(old)) {
      write(model, standing);
    }
    // A certificate stays for as long as its answer does, whichever run confirms that.
    if (standing.result().classification() == null) {
      database.update(
          "DELETE FROM certificates WHERE model = ? AND domain = ?", model, domain.toString());
    } else if (certificate != null) {
      database.update(
          "INSERT OR REPLACE INTO certificates VALUES (?, ?, ?)",
          model,
          domain.toString(),
          certificate.gzip());
    }
    return standing;
  }

  /** Of two trials of one solver, the first with an answer stays, or else the longer. */
  void add(long model, StoredTrial trial) {
    database.update(
        """
        INSERT INTO trials VALUES (?, ?, ?, ?, ?)
        ON CONFLICT DO UPDATE SET answer = excluded.answer, seconds = excluded.seconds
        WHERE answer IS NULL AND (excluded.answer IS NOT NULL OR excluded.seconds > seconds)
        """,
        model,
        trial.domain().toString(),
        trial.solver(),
        trial.answer(),
        trial.seconds());
  }

  private void write(long model, Attempt attempt) {
    StoredAnswer result = attempt.result();
    Classification classification = result.classification();
    Classification published = result.published();
    Allowance effort = attempt.effort();
    database.update(
        "INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        model,
        result.domain().toString(),
        result.status().toString(),
        Columns.unlessEmpty(result.message()),
        classification == null ? null : classification.letter(),
        classification == null ? null : Columns.array(classification.kept()),
        published == null ? null : published.letter(),
        published == null ? null : Columns.array(published.kept()),
        Columns.unlessEmpty(result.components()),
        Columns.array(result.solvers()),
        result.evidence().orElse(null),
        result.seconds(),
        effort.seconds(),
        effort.megabytes(),
        effort.strategy().toString(),
        Columns.array(effort.solvers()),
        effort.version(),
        attempt.finished().toString(),
        result.details());
  }

  private static Attempt readAttempt(ResultSet row) throws SQLException {

    StoredAnswer result =
        new StoredAnswer(
            Columns.constant(row, "domain", Domain.values()),
            Columns.constant(row, "status", Status.values()),
            Columns.text(row, "message"),
            readClassification(row, ""),
            readClassification(row, "published_"),
            Columns.text(row, "components"),
            Columns.list(row, "solvers"),
            Columns.text(row, "evidence").equals("certified"),
            row.getDouble("seconds"),
            row.getString("details"));
    Allowance effort =
        new Allowance(
            row.getDouble("time_limit"),
            row.getLong("memory_limit"),
            Columns.constant(row, "strategy", Strategy.values()),
            Columns.list(row, "chosen_solvers"),
            row.getString("version"));
    return new Attempt(result, effort, Instant.parse(row.getString("finished")));
  }

  private static @Nullable Classification readClassification(ResultSet row, String prefix)
      throws SQLException {
    String letter = row.getString(prefix + "letter");
    return letter == null ? null : new Classification(letter, Columns.list(row, prefix + "kept"));
  }

  private static StoredTrial readTrial(ResultSet row) throws SQLException {
    return new StoredTrial(
        Columns.constant(row, "domain", Domain.values()),
        row.getString("solver"),
        row.getString("answer"),
        row.getDouble("seconds"));
  }
}
