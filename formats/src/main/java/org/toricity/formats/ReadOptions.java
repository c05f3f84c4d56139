package org.toricity.formats;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.formats.reading.Overrides;

/** What to change in a model while reading it. Immutable: each method returns a changed copy. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Overrides.NONE, null, Budget.unlimited());

  private final Overrides overrides;
  private final @Nullable Path parameterFile;
  private final Budget budget;

  private ReadOptions(Overrides overrides, @Nullable Path parameterFile, Budget budget) {
    this.overrides = overrides;
    this.parameterFile = parameterFile;
    this.budget = budget;
  }

  /** Returns the options that read a model as it is written. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Gives a name a value, which replaces that of a parameter, a rule or a reaction's rate, or pins
   * a species. A parameter that is local to an SBML reaction is {@code reaction.parameter}. A model
   * that lacks the name is refused.
   */
  public ReadOptions withValue(String name, Rational value) {
    return new ReadOptions(overrides.withValue(name, value), parameterFile, budget);
  }

  /** Freezes time at a value. Without this, a model whose rates depend on time is refused. */
  public ReadOptions withTime(Rational time) {
    return new ReadOptions(overrides.withTime(time), parameterFile, budget);
  }

  /**
   * Keeps further parameters symbolic, whatever values the model gives them.
   *
   * @see Model#parameters()
   */
  public ReadOptions withFree(Collection<String> names) {
    return new ReadOptions(overrides.withFree(names), parameterFile, budget);
  }

  /** Takes the parameters of a text model from a file of lines such as {@code k1 = 1/5;}. */
  public ReadOptions withParameterFile(Path file) {
    return new ReadOptions(overrides, Objects.requireNonNull(file), budget);
  }

  /** Stops the reading with {@link Budget.Exceeded} once a budget has expired. */
  public ReadOptions withBudget(Budget budget) {
    return new ReadOptions(overrides, parameterFile, Objects.requireNonNull(budget));
  }

  Budget budget() {
    return budget;
  }

  Overrides overrides() {
    return overrides;
  }

  Optional<Path> parameterFile() {
    return Optional.ofNullable(parameterFile);
  }
}
