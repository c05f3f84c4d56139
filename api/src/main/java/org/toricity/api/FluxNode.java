package org.toricity.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One operation in the expression graph of a {@link FluxSystem}.
 *
 * <p>At a real point a node has a real value or none. It has one only if all its operands have one,
 * except as {@link Operator#CASES} says, and only where its operator allows.
 *
 * @param operator what is computed
 * @param operands the positions of earlier nodes in the graph
 * @param parameter the index of a {@code VARIABLE}, the exponent of a {@code POWER} or the degree
 *     of a {@code ROOT}; otherwise 0
 * @param number the value of a {@code NUMBER}; otherwise 0
 */
public record FluxNode(Operator operator, List<Integer> operands, int parameter, Rational number) {
  /** Copies the operands, and checks that the components suit the operator. */
  public FluxNode {
    operands = List.copyOf(operands);
    boolean parameterFits =
        switch (operator) {
          case VARIABLE -> parameter >= 0;
          case POWER -> parameter != 0 && parameter != Integer.MIN_VALUE;
          case ROOT -> parameter >= 2;
          default -> parameter == 0;
        };
    if (!parameterFits
        || !operator.accepts(operands.size())
        || (operator != Operator.NUMBER && !number.isZero())) {
      throw new IllegalArgumentException("malformed " + operator + " node");
    }
  }

  /** Returns the position of one operand in the graph. */
  public int operand(int index) {
    return operands.get(index);
  }

  /** Returns whether it divides by its operand. */
  public boolean isNegativePower() {
    return operator == Operator.POWER && parameter < 0;
  }

  // Written out, since the methods that records get take long to link and mix small integers badly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FluxNode that
        && operator == that.operator
        && parameter == that.parameter
        && operands.equals(that.operands)
        && number.equals(that.number);
  }

  @Override
  public int hashCode() {
    int hash = (operator.name().hashCode() * 8191 + parameter) * 8191 + number.hashCode();
    for (int operand : operands) {
      hash = hash * 1_000_003 + operand;
    }
    return hash;
  }

  /**
   * The operators. Readers write every other function in terms of these. Later releases may add
   * more, so a solver that meets one that it does not know must find nothing.
   */
  public enum Operator {
    /** The rational {@link FluxNode#number}. */
    NUMBER,
    /** The coordinate whose index is the {@link FluxNode#parameter}. */
    VARIABLE,
    /** The sum of two or more operands. */
    SUM,
    /** The product of two or more operands. */
    PRODUCT,
    /**
     * The operand raised to the non-zero integer {@link FluxNode#parameter}. If that is negative,
     * the operand must not be zero. A quotient is a product with such a power.
     */
    POWER,
    /**
     * The root whose degree is the {@link FluxNode#parameter}. An odd root takes any sign. An even
     * one needs an operand of at least 0, and is at least 0.
     */
    ROOT,
    /**
     * The first operand a raised to the second, b. It has a value where a &gt; 0; where a = 0 and b
     * &ge; 0, with 0^0 = 1; and where a &lt; 0 and b is an integer. So {@code x^(1/3)} needs x &ge;
     * 0.
     */
    REAL_POWER,
    /** The exponential function. */
    EXP,
    /** The natural logarithm, of a positive operand. */
    LN,
    /** The sine, of radians. */
    SIN,
    /** The cosine, of radians. */
    COS,
    /** The inverse tangent, between -&pi;/2 and &pi;/2. */
    ARCTAN,
    /** The number &pi;. */
    PI,
    /** The absolute value. */
    ABS,
    /** The lesser of two operands. */
    MIN,
    /** The greater of two operands. */
    MAX,
    /** The greatest integer that is not above the operand. */
    FLOOR,
    /**
     * The second, third or fourth operand, as the first is negative, zero or positive. Only the
     * first and the chosen one must have a value. Comparisons, logic and piecewise functions are
     * all written with it: "a if x &le; y, else b" has the operands x - y, a, a and b.
     */
    CASES,
    /** No value at any point, as where no piece of a piecewise function applies. */
    UNDEFINED;

    /** Returns whether it makes rational functions over the rationals of such functions. */
    public boolean isRational() {
      return compareTo(POWER) <= 0;
    }

    private boolean accepts(int operands) {
      return switch (this) {
        case NUMBER, VARIABLE, PI, UNDEFINED -> operands == 0;
        case POWER, ROOT, EXP, LN, SIN, COS, ARCTAN, ABS, FLOOR -> operands == 1;
        case REAL_POWER, MIN, MAX -> operands == 2;
        case SUM, PRODUCT -> operands >= 2;
        case CASES -> operands == 4;
      };
    }
  }
}
