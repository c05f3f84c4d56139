package org.toricity.internal.groebner.f4;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * The monomials of the polynomials of one computation, which are numbered as they come. The
 * coefficients are kept elsewhere, since one support serves every prime and the rationals.
 */
public final class MonomialSupports {
  private final MonomialTable table;
  private final List<int[]> supports = new ArrayList<>();
  private final Map<Integer, Monomial> unpacked = new HashMap<>();

  private MonomialSupports(Packing packing) {
    table = new MonomialTable(packing);
  }

  /** Runs a computation on the narrowest exponent fields that do not overflow. */
  public static <T> T packed(
      Collection<Polynomial> input, BlockOrder order, Function<MonomialSupports, T> computation) {
    BitSet variables = new BitSet();
    input.forEach(polynomial -> variables.or(polynomial.variables()));
    for (int bits = Byte.SIZE; ; bits *= 2) {
      try {
        return computation.apply(new MonomialSupports(new Packing(variables, order, bits)));
      } catch (Packing.Overflow overflow) {
        if (bits == Integer.SIZE) {
          throw new ArithmeticException("a degree exceeds " + Integer.MAX_VALUE);
        }
      }
    }
  }

  /**
   * Gives a non-zero polynomial the next number.
   *
   * @return the coefficients of its primitive multiple, by descending monomial
   */
  public BigInteger[] add(Polynomial polynomial) {
    TreeMap<long[], BigInteger> sorted = new TreeMap<>((a, b) -> packing().compare(b, a));
    for (Term term : polynomial.primitive().terms()) {
      sorted.put(packing().pack(term.monomial()), term.coefficient().numerator());
    }
    add(sorted.keySet().stream().mapToInt(table::intern).toArray());
    return sorted.values().toArray(BigInteger[]::new);
  }

  int add(int[] support) {
    supports.add(support);
    return supports.size() - 1;
  }

  /** Returns a support divided by the greatest product of some variables that divides it. */
  int[] cancel(int[] support, BitSet variables) {
    if (variables.isEmpty()) {
      return support;
    }
    Monomial content =
        BlockOrder.eliminating(variables).head(monomial(support[support.length - 1]));
    for (int term = support.length - 2; term >= 0 && content.degree() > 0; term--) {
      content = content.gcd(monomial(support[term]));
    }
    long[] divisor = packing().pack(content);
    return content.degree() == 0
        ? support
        : Arrays.stream(support)
            .map(m -> table.intern(packing().divide(table.get(m), divisor)))
            .toArray();
  }

  /** Returns the polynomial with a given support and these coefficients. */
  public Polynomial polynomial(int number, BigInteger[] coefficients) {
    List<Term> terms = new ArrayList<>(coefficients.length);
    for (int i = 0; i < coefficients.length; i++) {
      terms.add(new Term(Rational.of(coefficients[i]), monomial(of(number)[i])));
    }
    return Polynomial.of(terms);
  }

  /** Returns the greatest monomial of a polynomial. */
  public Monomial leadingMonomial(int number) {
    return monomial(of(number)[0]);
  }

  Monomial monomial(int monomial) {
    return unpacked.computeIfAbsent(monomial, key -> packing().unpack(table.get(key)));
  }

  int size() {
    return supports.size();
  }

  int[] of(int number) {
    return supports.get(number);
  }

  long[] lead(int number) {
    return table.get(of(number)[0]);
  }

  int compareLeads(int first, int second) {
    return packing().compare(lead(first), lead(second));
  }

  int degree(int number) {
    int degree = 0;
    for (int monomial : of(number)) {
      degree = Math.max(degree, packing().degree(table.get(monomial)));
    }
    return degree;
  }

  MonomialTable table() {
    return table;
  }

  Packing packing() {
    return table.packing();
  }
}
