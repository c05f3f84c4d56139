package org.toricity.formats;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.formats.reading.Overrides;

/** What to change in a model while reading it. Immutable: each method returns a changed copy. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Overrides.NONE, null, Budget.unlimited(), false, Optional.empty());

  private final Overrides overrides;
  private final @Nullable Path parameterFile;
  private final Budget budget;
  private final Optional<InputFormat> format;
  private final boolean freeRateConstants;

  private ReadOptions(
      Overrides overrides,
      @Nullable Path parameterFile,
      Budget budget,
      boolean freeRateConstants,
      Optional<InputFormat> format) {
    this.format = format;
    this.freeRateConstants = freeRateConstants;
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
    return new ReadOptions(
        overrides.withValue(name, value), parameterFile, budget, freeRateConstants, format);
  }

  /** Freezes time at a value. Without this, a model whose rates depend on time is refused. */
  public ReadOptions withTime(Rational time) {
    return new ReadOptions(
        overrides.withTime(time), parameterFile, budget, freeRateConstants, format);
  }

  /**
   * Keeps further parameters symbolic, whatever values the model gives them.
   *
   * @see Model#parameters()
   */
  public ReadOptions withFree(Collection<String> names) {
    return new ReadOptions(
        overrides.withFree(names), parameterFile, budget, freeRateConstants, format);
  }

  /** Takes the parameters of a text model from a file of lines such as {@code k1 = 1/5;}. */
  public ReadOptions withParameterFile(Path file) {
    return new ReadOptions(
        overrides, Objects.requireNonNull(file), budget, freeRateConstants, format);
  }

  /**
   * Stops the reading with {@link Budget.Exceeded} a second after a time limit, which runs from
   * now. So even a short limit leaves time to read a small model.
   */
  public ReadOptions withTimeout(Duration limit) {
    return withBudget(Budget.of(limit.plusSeconds(1)));
  }

  /** Stops the reading with {@link Budget.Exceeded} once a budget has expired. */
  public ReadOptions withBudget(Budget budget) {
    return new ReadOptions(
        overrides, parameterFile, Objects.requireNonNull(budget), freeRateConstants, format);
  }

  /**
   * Keeps only the reactions, under mass action, and gives each a free rate constant. Boundary and
   * constant species are left out. This goes with no option that changes a constant.
   */
  public ReadOptions withFreeRateConstants() {
    return new ReadOptions(overrides, parameterFile, budget, true, format);
  }

  /**
   * Imposes the conservation laws, with the totals of the initial state. A model without one is
   * refused.
   */
  public ReadOptions withTotals() {
    return new ReadOptions(
        overrides.withTotals(), parameterFile, budget, freeRateConstants, format);
  }

  /**
   * With {@linkplain #withFreeRateConstants free rate constants}, counts a reaction's modifiers
   * among its reactants and products.
   */
  public ReadOptions withCatalysts() {
    return new ReadOptions(
        overrides.withCatalysts(), parameterFile, budget, freeRateConstants, format);
  }

  /** Names the format, which is otherwise told by the content. */
  public ReadOptions withFormat(InputFormat named) {
    return new ReadOptions(overrides, parameterFile, budget, freeRateConstants, Optional.of(named));
  }

  /** Returns whether the conservation totals are imposed. */
  public boolean totals() {
    return overrides.totals();
  }

  /** Returns the format, if it was named. */
  public Optional<InputFormat> format() {
    return format;
  }

  /** Returns the values that replace the model's, by name. */
  public Map<String, Rational> values() {
    return overrides.values();
  }

  /** Returns the value at which time is frozen. */
  public Optional<Rational> time() {
    return overrides.time();
  }

  boolean freesRateConstants() {
    return freeRateConstants;
  }

  boolean changesConstants() {
    return !overrides.values().isEmpty()
        || !overrides.free().isEmpty()
        || time().isPresent()
        || totals()
        || parameterFile != null;
  }

  Budget budget() {
    return budget;
  }

  Overrides overrides() {
    return overrides;
  }

  /** Returns the file with the parameters of a text model. */
  public Optional<Path> parameterFile() {
    return Optional.ofNullable(parameterFile);
  }
}
