package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.formats.fraction.Meter;
import org.toricity.internal.formats.graph.Expander;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;

/** The state of one reading: its input, the variables so far, the work done and the warnings. */
public final class Context {
  private static final int MAX_WARNINGS = 20;

  private final Source source;
  private final Overrides overrides;
  private final Budget budget;
  private final Meter meter;
  private final GraphArithmetic arithmetic;
  private final Expander expander;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final BitSet parameters = new BitSet();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean rounded;

  public Context(Source source, Overrides overrides, Budget budget) {
    this.source = source;
    this.overrides = overrides;
    this.budget = budget;
    this.meter = new Meter(budget);
    this.arithmetic = new GraphArithmetic(meter);
    this.expander = new Expander(arithmetic, budget);
    source.warnings().forEach(this::warn);
  }

  /** Returns a context with the same input and warnings, in which variables are numbered anew. */
  public Context withoutVariables() {
    Context fresh = new Context(source, overrides, budget);
    fresh.rounded = rounded;
    fresh.warnings.addAll(warnings);
    return fresh;
  }

  public Source source() {
    return source;
  }

  public Overrides overrides() {
    return overrides;
  }

  public Meter meter() {
    return meter;
  }

  public GraphArithmetic arithmetic() {
    return arithmetic;
  }

  public Expander expander() {
    return expander;
  }

  public Budget budget() {
    return budget;
  }

  /** Returns the names of all variables so far. */
  List<String> names() {
    return names;
  }

  /** Returns the unknown of a name. Unknowns are ordered by their first mention here. */
  public Quantity unknown(String name) {
    return arithmetic.variable(index(name));
  }

  /** Returns the free parameter of a name. */
  public Quantity parameter(String name) {
    parameters.set(index(name));
    return unknown(name);
  }

  /** Returns the variable of a name, which is new at the first mention. */
  public int index(String name) {
    Integer index = indices.putIfAbsent(name, names.size());
    if (index != null) {
      return index;
    }
    names.add(name);
    Limit.VARIABLES.check(names.size());
    return names.size() - 1;
  }

  public String name(int variable) {
    return names.get(variable);
  }

  public boolean isParameter(int variable) {
    return parameters.get(variable);
  }

  /** Returns what the user put in the place of a name, if anything. */
  public Optional<Quantity> override(String name) {
    Rational value = overrides.values().get(name);
    if (value != null) {
      return Optional.of(Quantity.of(value));
    }
    return overrides.free().contains(name) ? Optional.of(parameter(name)) : Optional.empty();
  }

  /** Returns the frozen time, and refuses the model if time is not frozen. */
  public Quantity time(int line) {
    if (overrides.time().isEmpty()) {
      throw Refusal.timeDependent(line);
    }
    return Quantity.of(overrides.time().get());
  }

  public void warn(String warning) {
    warnings.add(
        warnings.size() < MAX_WARNINGS || warnings.contains(warning)
            ? Decoding.printable(warning)
            : "further warnings are not shown");
  }

  /** Records that a constant was rounded. The first such warning is shown whatever came before. */
  public void warnOfRounding(String warning) {
    if (rounded) {
      warn(warning);
    } else {
      warnings.add(Decoding.printable(warning));
    }
    rounded = true;
  }

  /** Returns the value of a constant, and records it if a choice is thus made by a rounded one. */
  public Optional<Rational> decide(Quantity value) {
    Optional<Rational> constant = expander.constant(value);
    if (constant.isPresent() && !value.isNumber()) {
      expander.roundingsIn(List.of(value)).forEach(this::warnOfRounding);
    }
    return constant;
  }

  /** Returns a value that is only a hint, unless it is refused. It leaves no warning. */
  public <T> Optional<T> quietly(Supplier<Optional<T>> hint) {
    List<String> before = warnings();
    boolean wasRounded = rounded;
    try {
      return hint.get();
    } catch (Refusal refusal) {
      return Optional.empty();
    } finally {
      warnings.retainAll(before);
      rounded = wasRounded;
    }
  }

  public boolean isRounded() {
    return rounded;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
