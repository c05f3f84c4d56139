package org.toricity.internal.certificate.flux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * A polynomial system with helper variables, to which every point of V extends. So what holds at
 * all its points holds on V. Over the positive numbers the helpers are not negative either. Over
 * the complex numbers only a dense part of V extends, which suffices to show that a product of
 * variables is zero.
 *
 * <p>The model's variables come first. A <em>unit</em> is a helper that is not zero.
 */
public final class Lift {
  /** A longer polynomial gets a helper of its own, which keeps products small. */
  private static final int LONGEST = 24;

  private static final int HIGHEST_DEGREE = 64;

  /** Up to this order a root gets its equation. Higher ones would swamp elimination. */
  private static final int HIGHEST_ROOT = 4;

  private final FluxSystem system;
  private final Domain domain;
  private final SignAnalysis signs;
  private final Map<Integer, Polynomial> values = new HashMap<>();
  private final List<Polynomial> equations = new ArrayList<>();
  private final List<Polynomial> inequalities = new ArrayList<>();
  private final Set<Integer> units = new TreeSet<>();
  private int size;

  /**
   * Lifts the points of V, in a domain, at which some variables are zero.
   *
   * @param strict whether no other variable is
   */
  public Lift(FluxSystem system, Domain domain, Set<Integer> zeros, boolean strict) {
    this.system = system;
    this.domain = domain;
    this.size = system.size();
    this.signs = new SignAnalysis(system, domain, zeros, strict);
    for (Balance row : system.balances()) {
      if (signs.binds(row)) {
        List<Term> terms = new ArrayList<>();
        row.coefficients()
            .forEach(
                (column, entry) ->
                    terms.addAll(value(system.fluxes().get(column)).multiply(entry).terms()));
        equations.add(Polynomial.of(terms));
      }
    }
  }

  /** Returns whether a system has a lift over the complex numbers. */
  public static boolean existsOverComplex(FluxSystem system) {
    return system.polynomials().isPresent()
        && !system.isViewRounded()
        && system.nonNegative().isEmpty();
  }

  public PolynomialSystem system() {
    return new PolynomialSystem(
        IntStream.range(0, size).mapToObj(i -> "x" + i).toList(),
        equations,
        List.of(),
        inequalities);
  }

  public Set<Integer> units() {
    return units;
  }

  /** Returns a polynomial that equals a node, which has a value at each point of V. */
  private Polynomial value(int position) {
    Polynomial value = values.get(position);
    if (value == null) {
      value = define(system.nodes().get(position), position);
      if (value.size() > LONGEST || value.degree() > HIGHEST_DEGREE) {
        Polynomial helper = helper(signs.node(position));
        equations.add(helper.subtract(value));
        value = helper;
      }
      values.put(position, value);
    }
    return value;
  }

  private Polynomial define(FluxNode node, int position) {
    int sign = signs.node(position);
    if (node.operator() == Operator.NUMBER) {
      return Polynomial.constant(node.number());
    }
    if (node.operator() == Operator.VARIABLE) {
      return sign == SignAnalysis.ZERO ? Polynomial.ZERO : Polynomial.variable(node.parameter());
    }
    if (node.operator() == Operator.CASES || node.operands().isEmpty()) {
      return helper(sign);
    }
    List<Polynomial> operands = node.operands().stream().map(this::value).toList();
    Polynomial a = operands.get(0);
    return switch (node.operator()) {
      case SUM -> operands.stream().reduce(Polynomial.ZERO, Polynomial::add);
      case PRODUCT -> product(operands, sign);
      case POWER -> power(a, node.parameter(), sign);
      case ROOT -> root(a, node.parameter(), sign);
      case REAL_POWER -> realPower(a, operands.get(1), node, sign);
      // These have the sign of a - 1, a and a.
      case LN -> equate(positive(), a, a.subtract(Polynomial.ONE).multiply(positive()));
      case ARCTAN -> a.multiply(positive());
      case EXP -> {
        Polynomial exp = positive();
        yield equate(exp, a.multiply(positive()).add(Polynomial.ONE), exp);
      }
      case ABS -> {
        Polynomial abs = helper(sign);
        yield equate(abs.pow(2), WorkLimits.power(a, 2), abs);
      }
      case MIN, MAX -> extremum(operands, node.operator() == Operator.MAX ? 1 : -1, sign);
      default -> helper(sign);
    };
  }

  private Polynomial product(List<Polynomial> factors, int sign) {
    double terms = factors.stream().mapToDouble(Polynomial::size).reduce(1, (a, b) -> a * b);
    return terms > LONGEST * LONGEST
        ? helper(sign)
        : factors.stream().reduce(Polynomial.ONE, WorkLimits::multiply);
  }

  private Polynomial power(Polynomial base, int exponent, int sign) {
    boolean small =
        Math.abs(exponent) <= HIGHEST_DEGREE
            && Math.pow(base.size(), Math.abs(exponent)) <= LONGEST * LONGEST;
    if (!small) {
      return exponent > 0 && exponent % 2 == 1
          ? base.multiply(positive())
          : exponent > 0 ? base.pow(2).multiply(positive()) : helper(sign);
    }
    if (exponent > 0) {
      return WorkLimits.power(base, exponent);
    }
    Polynomial inverse = helper(sign);
    return equate(inverse.multiply(WorkLimits.power(base, -exponent)), Polynomial.ONE, inverse);
  }

  private Polynomial root(Polynomial radicand, int degree, int sign) {
    Polynomial root = helper(sign);
    return degree <= HIGHEST_ROOT
        ? equate(root.pow(degree), radicand, root)
        : equate(root, radicand.multiply(positive()), root);
  }

  /** A power with a positive exponent is a positive multiple of a base that is not negative. */
  private Polynomial realPower(Polynomial base, Polynomial exponent, FluxNode node, int sign) {
    if (exponent.equals(Polynomial.ONE)) {
      return base;
    }
    boolean fractional = exponent.isConstant() && !exponent.constantTerm().isInteger();
    if (fractional && (signs.node(node.operand(0)) & SignAnalysis.NEGATIVE) != 0) {
      inequalities.add(base);
    }
    boolean multiple =
        signs.node(node.operand(1)) == SignAnalysis.POSITIVE
            && (sign & SignAnalysis.NEGATIVE) == 0
            && sign != SignAnalysis.POSITIVE;
    return multiple ? base.multiply(positive()) : helper(sign);
  }

  private Polynomial extremum(List<Polynomial> operands, int direction, int sign) {
    Polynomial extremum = helper(sign);
    List<Polynomial> gaps =
        operands.stream()
            .map(operand -> extremum.subtract(operand).multiply(Rational.of(direction)))
            .toList();
    inequalities.addAll(gaps);
    return equate(WorkLimits.multiply(gaps.get(0), gaps.get(1)), Polynomial.ZERO, extremum);
  }

  /** Adds an equation, and returns a result. */
  private Polynomial equate(Polynomial left, Polynomial right, Polynomial result) {
    equations.add(left.subtract(right));
    return result;
  }

  private Polynomial positive() {
    return helper(SignAnalysis.POSITIVE);
  }

  /** Returns an expression in new helpers that can take any value with one of some signs. */
  private Polynomial helper(int sign) {
    if (sign == SignAnalysis.ZERO) {
      return Polynomial.ZERO;
    }
    boolean both = (sign & SignAnalysis.NEGATIVE) != 0 && (sign & SignAnalysis.POSITIVE) != 0;
    if (both && domain == Domain.POSITIVE) {
      return Polynomial.variable(size++).subtract(Polynomial.variable(size++));
    }
    if ((sign & SignAnalysis.ZERO) == 0) {
      units.add(size);
    }
    Polynomial helper = Polynomial.variable(size++);
    if (!both && domain == Domain.REAL) {
      inequalities.add(helper);
    }
    return (sign & SignAnalysis.POSITIVE) == 0 ? helper.negate() : helper;
  }
}
