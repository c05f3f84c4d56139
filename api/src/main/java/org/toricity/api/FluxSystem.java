package org.toricity.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model in flux form, f(x) = N v(x): a sparse rational matrix N, and fluxes v that share one
 * expression graph. Immutable, and safe for all threads.
 *
 * <p>Call a point <em>regular</em> if every flux and every side condition has a value there, and a
 * <em>solution</em> if also f is zero and the side conditions hold. What the set V is depends on
 * {@link #isRational}:
 *
 * <ul>
 *   <li>If the system is not rational, V is the set of solutions, with no closure taken. It has a
 *       meaning over the real and positive domains only.
 *   <li>If it is rational, V is the set of the {@link PolynomialSystem} that results when each row
 *       of f and each side condition is brought to lowest terms, whether or not that can be
 *       computed. Its regular points are exactly the solutions. But V may also hold points that are
 *       not regular, where a denominator cancels or in the limit. So a solution is always a point
 *       of V, whereas a statement about all of V must allow for the zeros of divisors.
 * </ul>
 */
public final class FluxSystem {
  private final List<String> variables;
  private final List<FluxNode> nodes;
  private final List<Integer> fluxes;
  private final List<Balance> balances;
  private final List<Integer> nonZero;
  private final List<Integer> nonNegative;
  private final Optional<List<Rational>> initialState;
  private final Expansion expansion;
  private final BitSet varying = new BitSet();
  private final boolean rational;
  private final boolean rounded;

  private FluxSystem(
      List<String> variables,
      List<FluxNode> nodes,
      List<Integer> fluxes,
      List<Balance> balances,
      List<Integer> nonZero,
      List<Integer> nonNegative,
      Optional<List<Rational>> initialState,
      Expansion expansion) {
    this.variables = Names.copyOf(variables);
    this.nodes = List.copyOf(nodes);
    this.fluxes = List.copyOf(fluxes);
    this.balances = List.copyOf(balances);
    this.nonZero = List.copyOf(nonZero);
    this.nonNegative = List.copyOf(nonNegative);
    this.initialState = initialState.map(List::copyOf);
    this.expansion = expansion;
    boolean onlyRational = true;
    boolean irrational = false;
    for (int i = 0; i < this.nodes.size(); i++) {
      FluxNode node = this.nodes.get(i);
      requireBelow(node.operands(), i, "an operand is no earlier node");
      boolean varies = node.operator() == FluxNode.Operator.VARIABLE;
      require(!varies || node.parameter() < size(), "a variable has no name");
      for (int operand : node.operands()) {
        varies |= varying.get(operand);
      }
      varying.set(i, varies);
      if (!node.operator().isRational()) {
        irrational = true;
        onlyRational &= !varies && node.operator() != FluxNode.Operator.UNDEFINED;
      }
    }
    this.rational = onlyRational;
    this.rounded = onlyRational && irrational;
  }

  /**
   * Returns a system with no initial state and no polynomial view. The arguments are what the
   * methods of the same names return. {@link FluxBuilder} is the easier way to make one.
   *
   * @throws IllegalArgumentException if an index is out of range, two variables have the same name,
   *     or one has two balances
   */
  public static FluxSystem of(
      List<String> variables,
      List<FluxNode> nodes,
      List<Integer> fluxes,
      List<Balance> balances,
      List<Integer> nonZero,
      List<Integer> nonNegative) {
    FluxSystem system =
        new FluxSystem(
            variables,
            nodes,
            fluxes,
            balances,
            nonZero,
            nonNegative,
            Optional.empty(),
            new Expansion(Optional::empty));
    for (List<Integer> roots : List.of(system.fluxes, system.nonZero, system.nonNegative)) {
      requireBelow(roots, system.nodes.size(), "a flux or condition is no node");
    }
    BitSet balanced = new BitSet();
    for (Balance balance : system.balances) {
      requireBelow(
          balance.coefficients().keySet(), system.fluxes.size(), "a coefficient has no flux");
      if (balance.variable().isPresent()) {
        int variable = balance.variable().getAsInt();
        require(variable >= 0 && variable < system.size(), "a variable has no name");
        require(!balanced.get(variable), "a variable has two balances");
        balanced.set(variable);
      }
    }
    return system;
  }

  /**
   * Returns a polynomial system in flux form, with the same V. Its distinct monomials are the
   * fluxes, and its equations are balances of no variable.
   */
  public static FluxSystem of(PolynomialSystem system) {
    FluxBuilder builder = new FluxBuilder();
    Map<Monomial, Integer> columns = new HashMap<>();
    for (Polynomial equation : system.equations()) {
      Map<Integer, Rational> row = new HashMap<>();
      for (Term term : equation.terms()) {
        int flux =
            columns.computeIfAbsent(
                term.monomial(),
                m -> builder.addFlux(builder.polynomial(Polynomial.of(Rational.ONE, m))));
        row.put(flux, term.coefficient());
      }
      builder.addBalance(new Balance(OptionalInt.empty(), row));
    }
    system.denominators().forEach(p -> builder.requireNonZero(builder.polynomial(p)));
    system.inequalities().forEach(p -> builder.requireNonNegative(builder.polynomial(p)));
    return builder.build(system.variables()).withPolynomials(() -> Optional.of(system));
  }

  /** Returns this system with an initial value for each variable. */
  public FluxSystem withInitialState(List<Rational> state) {
    require(state.size() == size(), "the initial state needs one value for each variable");
    return new FluxSystem(
        variables, nodes, fluxes, balances, nonZero, nonNegative, Optional.of(state), expansion);
  }

  /**
   * Returns this system with a polynomial view.
   *
   * @param view expands the system over the same variables, or gives nothing if it is too large. It
   *     is believed, and is not called again once it has returned.
   */
  public FluxSystem withPolynomials(Supplier<Optional<PolynomialSystem>> view) {
    return new FluxSystem(
        variables,
        nodes,
        fluxes,
        balances,
        nonZero,
        nonNegative,
        initialState,
        new Expansion(() -> view.get().map(this::checked)));
  }

  private PolynomialSystem checked(PolynomialSystem view) {
    require(view.variables().equals(variables), "the polynomial view has other variables");
    return view;
  }

  /** Returns the distinct names of the coordinates. Their {@code indexOf} takes constant time. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the number of variables. */
  public int size() {
    return variables.size();
  }

  /** Returns the expression graph. Operands come before their users, so one loop evaluates it. */
  public List<FluxNode> nodes() {
    return nodes;
  }

  /** Returns whether no variable occurs in a node, or in any node below it. */
  public boolean isConstant(int node) {
    return !varying.get(Objects.checkIndex(node, nodes.size()));
  }

  /**
   * Returns v, as the node of each flux: the rate of a reaction, a rate rule, or a plain equation.
   * A flux may have either sign, and two may be the same node.
   */
  public List<Integer> fluxes() {
    return fluxes;
  }

  /**
   * Returns the rows of N. A variable has at most one, and with none it has no rate of change of
   * its own.
   */
  public List<Balance> balances() {
    return balances;
  }

  /** Returns the side conditions {@code p != 0}, as nodes. Divisors are not listed here. */
  public List<Integer> nonZero() {
    return nonZero;
  }

  /** Returns the side conditions {@code p >= 0}, as nodes; none over the complex numbers. */
  public List<Integer> nonNegative() {
    return nonNegative;
  }

  /**
   * Returns the value of each variable at the start, if the model has them all. It is a place to
   * begin a search, and no condition on V. Irrational values are rounded.
   */
  public Optional<List<Rational>> initialState() {
    return initialState;
  }

  /**
   * Returns whether every node is a rational function of the variables. Its coefficients may be
   * irrational constants, such as {@code exp(2)}.
   */
  public boolean isRational() {
    return rational;
  }

  /**
   * Returns whether the system is rational, but has constants that only operators such as {@code
   * EXP} express. The graph has them exactly, and {@link #polynomials} has them rounded. The two
   * then describe different sets, and findings about the one say nothing of the other.
   */
  public boolean isViewRounded() {
    return rounded;
  }

  /**
   * Returns the polynomial view, over the same variables in the same order. It is expanded at the
   * first call, which can take seconds. There is none if the system is not rational, or too large
   * to expand.
   */
  public Optional<PolynomialSystem> polynomials() {
    return rational ? expansion.get() : Optional.empty();
  }

  private static void requireBelow(Collection<Integer> indices, int bound, String fault) {
    for (int index : indices) {
      require(index >= 0 && index < bound, fault);
    }
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  /** A polynomial view that is computed once. */
  private static final class Expansion {
    private @Nullable Supplier<Optional<PolynomialSystem>> pending;
    private Optional<PolynomialSystem> result = Optional.empty();

    Expansion(Supplier<Optional<PolynomialSystem>> view) {
      pending = view;
    }

    synchronized Optional<PolynomialSystem> get() {
      if (pending != null) {
        result = pending.get();
        pending = null;
      }
      return result;
    }
  }
}
