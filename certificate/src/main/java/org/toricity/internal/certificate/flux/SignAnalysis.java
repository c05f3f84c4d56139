package org.toricity.internal.certificate.flux;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.internal.certificate.interval.BoxValues;

/**
 * The signs that each node can have where it has a value, given the signs of the variables. Over
 * the complex numbers, both signs together stand for any value but zero.
 */
public final class SignAnalysis {
  // A set of signs is a sum of these.
  public static final int NEGATIVE = 1;
  public static final int ZERO = 2;
  public static final int POSITIVE = 4;
  public static final int ANY = NEGATIVE | ZERO | POSITIVE;

  private final FluxSystem system;
  private final int[] signs;

  /** The nodes in or below which some divisor may be zero. */
  private final BitSet poles = new BitSet();

  /**
   * Analyses the points of a domain at which some variables are zero. Of the complex numbers, which
   * need exact polynomials, it takes only the points at which no denominator of those is zero.
   *
   * @param strict whether no other variable is
   */
  public SignAnalysis(FluxSystem system, Domain domain, Set<Integer> zeros, boolean strict) {
    this.system = system;
    this.signs = new int[system.nodes().size()];
    int others = POSITIVE | (strict ? 0 : ZERO) | (domain == Domain.POSITIVE ? 0 : NEGATIVE);
    Optional<BoxValues> constants =
        Optional.of(system)
            .filter(any -> !system.isRational() || system.isViewRounded())
            .map(BoxValues::ofConstants);
    BitSet excluded =
        domain == Domain.COMPLEX ? Equivalence.excludedDivisors(system) : new BitSet();
    for (int i = 0; i < signs.length; i++) {
      FluxNode node = system.nodes().get(i);
      int position = i;
      int evaluated =
          constants
              .flatMap(values -> values.node(position))
              .map(jet -> jet.value().sign())
              .orElse(0);
      signs[i] =
          node.operator() == Operator.VARIABLE
              ? (zeros.contains(node.parameter()) ? ZERO : others)
              : evaluated != 0 ? of(evaluated) : signsOf(node);
      if (domain == Domain.COMPLEX && signs[i] != ZERO) {
        signs[i] |= NEGATIVE | POSITIVE;
      }
      boolean divides =
          node.isNegativePower()
              && (signs[node.operand(0)] & ZERO) != 0
              && !excluded.get(node.operand(0));
      poles.set(i, divides || node.operands().stream().anyMatch(poles::get));
    }
  }

  /** Returns the set of one sign. */
  public static int of(int signum) {
    return 1 << (signum + 1);
  }

  public static int times(int a, int b) {
    int opposite = ((a & NEGATIVE) != 0 ? negate(b) : 0);
    return ((a | b) & ZERO) | ((a & POSITIVE) != 0 ? b : 0) | opposite;
  }

  public int node(int position) {
    return signs[position];
  }

  public int flux(int column) {
    return signs[system.fluxes().get(column)];
  }

  /** Returns whether some divisor in a node may be zero. */
  public boolean mayHavePole(int position) {
    return poles.get(position);
  }

  /**
   * Returns whether a row has the value zero at all these points of V. In a rational system, V may
   * hold points at which a divisor is zero, and the row then says nothing.
   */
  public boolean binds(Balance row) {
    return !system.isRational()
        || row.coefficients().keySet().stream().map(system.fluxes()::get).noneMatch(poles::get);
  }

  private int signsOf(FluxNode node) {
    IntStream operands = node.operands().stream().mapToInt(operand -> signs[operand]);
    int first = node.operands().isEmpty() ? ANY : signs[node.operand(0)];
    int size = (first & ZERO) | (first == ZERO ? 0 : POSITIVE);
    int found =
        switch (node.operator()) {
          case NUMBER -> of(node.number().signum());
          case SUM -> operands.reduce(ZERO, SignAnalysis::plus);
          case PRODUCT -> operands.reduce(POSITIVE, SignAnalysis::times);
          case POWER ->
              (node.parameter() % 2 == 0 ? size : first) & (node.parameter() < 0 ? ~ZERO : ANY);
          case ROOT -> node.parameter() % 2 == 0 ? first & ~NEGATIVE : first;
          case REAL_POWER -> realPower(node, first, size);
          case EXP, PI -> POSITIVE;
          case ARCTAN -> first;
          case ABS -> size;
          case MAX -> operands.reduce(SignAnalysis::max).orElseThrow();
          case MIN ->
              negate(operands.map(SignAnalysis::negate).reduce(SignAnalysis::max).orElseThrow());
          case FLOOR -> first | ZERO;
          case CASES ->
              IntStream.range(0, 3)
                  .filter(i -> (first & (1 << i)) != 0)
                  .map(i -> signs[node.operand(i + 1)])
                  .reduce(0, (a, b) -> a | b);
          default -> ANY;
        };
    // A node that never has a value has every sign as well as none.
    return found == 0 ? ANY : found;
  }

  private int realPower(FluxNode node, int base, int size) {
    FluxNode exponent = system.nodes().get(node.operand(1));
    boolean fractional = exponent.operator() == Operator.NUMBER && !exponent.number().isInteger();
    if ((base & NEGATIVE) != 0 && !fractional) {
      return ANY;
    }
    return signs[node.operand(1)] == POSITIVE ? size : size | POSITIVE;
  }

  private static int negate(int a) {
    return (a & ZERO) | (a >> 2) | ((a & NEGATIVE) << 2);
  }

  private static int plus(int a, int b) {
    int both = a | b;
    return (both & NEGATIVE) != 0 && (both & POSITIVE) != 0 ? ANY : (both & ~ZERO) | (a & b & ZERO);
  }

  private static int max(int a, int b) {
    return (a | b) & -Math.max(Integer.lowestOneBit(a), Integer.lowestOneBit(b));
  }
}
