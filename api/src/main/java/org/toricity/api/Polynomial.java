package org.toricity.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sparse polynomial over the rationals. Equal polynomials have equal terms. */
public final class Polynomial {
  /** The polynomial with no term. */
  public static final Polynomial ZERO = new Polynomial(List.of());

  /** The constant 1. */
  public static final Polynomial ONE = constant(Rational.ONE);

  private final List<Term> terms;

  private Polynomial(List<Term> descending) {
    this.terms = List.copyOf(descending);
    assert IntStream.range(1, size())
        .allMatch(i -> terms.get(i - 1).monomial().compareTo(terms.get(i).monomial()) > 0);
  }

  /** Returns a constant. */
  public static Polynomial constant(Rational value) {
    return of(value, Monomial.ONE);
  }

  /** Returns a variable. */
  public static Polynomial variable(int variable) {
    return of(Rational.ONE, Monomial.of(variable, 1));
  }

  /** Returns a single term. */
  public static Polynomial of(Rational coefficient, Monomial monomial) {
    return new Polynomial(
        coefficient.isZero() ? List.of() : List.of(new Term(coefficient, monomial)));
  }

  /** Returns the sum of terms, which may come in any order and repeat monomials. */
  public static Polynomial of(Collection<Term> terms) {
    // The sort merges runs, so it is linear on the two runs of a sum.
    List<Term> sorted = new ArrayList<>(terms);
    sorted.sort((a, b) -> b.monomial().compareTo(a.monomial()));
    List<Term> collected = new ArrayList<>(sorted.size());
    int i = 0;
    while (i < sorted.size()) {
      Term term = sorted.get(i++);
      while (i < sorted.size() && sorted.get(i).monomial().equals(term.monomial())) {
        term = new Term(term.coefficient().add(sorted.get(i++).coefficient()), term.monomial());
      }
      if (!term.coefficient().isZero()) {
        collected.add(term);
      }
    }
    return new Polynomial(collected);
  }

  /**
   * Reads an expanded polynomial such as {@code 3/2*x^2*y - z + 1}, as {@link #toString(List)}
   * writes it. Names are looked up with {@code indexOf}, which takes constant time in the list that
   * {@link PolynomialSystem#variables} returns.
   *
   * @throws IllegalArgumentException if the text has another form or an unknown name
   */
  public static Polynomial parse(String text, List<String> names) {
    return Notation.parse(text, names);
  }

  /** Returns the non-zero terms, the greatest monomial first. */
  public List<Term> terms() {
    return terms;
  }

  /** Returns the number of terms. */
  public int size() {
    return terms.size();
  }

  /** Returns whether there is no term. */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns whether no variable occurs. */
  public boolean isConstant() {
    return degree() == 0;
  }

  /** Returns the term with the greatest monomial; the polynomial must not be zero. */
  public Term leadingTerm() {
    return terms.get(0);
  }

  /** Returns the value at the origin. */
  public Rational constantTerm() {
    return isZero() || terms.get(size() - 1).monomial().degree() > 0
        ? Rational.ZERO
        : terms.get(size() - 1).coefficient();
  }

  /** Returns the total degree, which is 0 for every constant. */
  public int degree() {
    return isZero() ? 0 : leadingTerm().monomial().degree();
  }

  /** Returns the degree in one variable, 0 if it does not occur. */
  public int degree(int variable) {
    int degree = 0;
    for (Term term : terms) {
      degree = Math.max(degree, term.monomial().degree(variable));
    }
    return degree;
  }

  /** Returns a fresh set of the variables that occur. */
  public BitSet variables() {
    // Sized at once, since growing would copy it again and again in a system of many variables.
    int size = 0;
    for (Term term : terms) {
      Monomial monomial = term.monomial();
      size =
          monomial.size() == 0
              ? size
              : Math.max(size, monomial.variableAt(monomial.size() - 1) + 1);
    }
    BitSet variables = new BitSet(size);
    addVariablesTo(variables);
    return variables;
  }

  void addVariablesTo(BitSet variables) {
    for (Term term : terms) {
      for (int i = 0; i < term.monomial().size(); i++) {
        variables.set(term.monomial().variableAt(i));
      }
    }
  }

  /** Returns the coefficients of the powers of a variable, from the power 0 up to its degree. */
  public List<Polynomial> coefficients(int variable) {
    List<List<Term>> byPower = new ArrayList<>();
    for (int power = degree(variable); power >= 0; power--) {
      byPower.add(new ArrayList<>());
    }
    for (Term term : terms) {
      int power = term.monomial().degree(variable);
      Monomial rest = term.monomial().divide(Monomial.of(variable, power));
      byPower.get(power).add(new Term(term.coefficient(), rest));
    }
    return byPower.stream().map(Polynomial::new).toList();
  }

  /** Returns the sum. */
  public Polynomial add(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    List<Term> both = new ArrayList<>(size() + other.size());
    both.addAll(terms);
    both.addAll(other.terms);
    return of(both);
  }

  /** Returns the difference. */
  public Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  /** Returns the negative. */
  public Polynomial negate() {
    return mapInOrder(term -> new Term(term.coefficient().negate(), term.monomial()));
  }

  /** Returns the product with a number. */
  public Polynomial multiply(Rational factor) {
    return factor.equals(Rational.ONE) ? this : multiply(new Term(factor, Monomial.ONE));
  }

  /** Returns the product with a term. */
  public Polynomial multiply(Term factor) {
    return factor.coefficient().isZero() ? ZERO : mapInOrder(factor::multiply);
  }

  /** Returns the product. */
  public Polynomial multiply(Polynomial other) {
    if (size() == 1 || other.size() == 1) {
      return size() == 1 ? other.multiply(leadingTerm()) : multiply(other.leadingTerm());
    }
    Map<Monomial, Rational> sums = new HashMap<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        Term product = a.multiply(b);
        sums.merge(product.monomial(), product.coefficient(), Rational::add);
      }
    }
    List<Term> products = new ArrayList<>(sums.size());
    sums.forEach((monomial, coefficient) -> products.add(new Term(coefficient, monomial)));
    return of(products);
  }

  /** Returns a power with a non-negative exponent. */
  public Polynomial pow(int exponent) {
    if (exponent < 0) {
      throw new ArithmeticException("negative exponent");
    }
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    Polynomial half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
  }

  /** Returns the greatest monomial that divides every term; 1 for the zero polynomial. */
  public Monomial monomialContent() {
    Monomial content = isZero() ? Monomial.ONE : terms.get(size() - 1).monomial();
    for (int i = 0; i < size() - 1 && content.degree() > 0; i++) {
      content = content.gcd(terms.get(i).monomial());
    }
    return content;
  }

  /** Returns the quotient by a monomial that divides every term. */
  public Polynomial divide(Monomial divisor) {
    return mapInOrder(term -> new Term(term.coefficient(), term.monomial().divide(divisor)));
  }

  /** Returns the positive multiple whose coefficients are coprime integers. */
  public Polynomial primitive() {
    BigInteger gcd = BigInteger.ZERO;
    BigInteger lcm = BigInteger.ONE;
    for (Term term : terms) {
      BigInteger denominator = term.coefficient().denominator();
      gcd = Lehmer.gcd(gcd, term.coefficient().numerator());
      lcm = lcm.multiply(denominator.divide(Lehmer.gcd(lcm, denominator)));
    }
    return isZero() ? this : multiply(Rational.of(lcm, gcd));
  }

  /** Returns the primitive multiple with a positive leading term, which all multiples share. */
  public Polynomial normalized() {
    return isZero() || leadingTerm().coefficient().signum() > 0
        ? primitive()
        : negate().primitive();
  }

  /** Returns the partial derivative. */
  public Polynomial derivative(int variable) {
    List<Term> derived = new ArrayList<>();
    for (Term term : terms) {
      int exponent = term.monomial().degree(variable);
      if (exponent > 0) {
        Monomial lowered = term.monomial().divide(Monomial.of(variable, 1));
        derived.add(new Term(term.coefficient().multiply(Rational.of(exponent)), lowered));
      }
    }
    return new Polynomial(derived);
  }

  /** Returns this with a polynomial in the place of a variable. */
  public Polynomial substitute(int variable, Polynomial value) {
    List<Polynomial> coefficients = coefficients(variable);
    Polynomial result = ZERO;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      result = result.multiply(value).add(coefficients.get(power));
    }
    return result;
  }

  /** Returns this with 0 in the place of every variable that passes a test. */
  public Polynomial withZeros(IntPredicate isZero) {
    List<Term> rest = new ArrayList<>(size());
    for (Term term : terms) {
      if (!term.monomial().anyVariable(isZero)) {
        rest.add(term);
      }
    }
    return rest.size() == size() ? this : new Polynomial(rest);
  }

  /** Returns this with each variable replaced by its image; images may coincide. */
  public Polynomial rename(IntUnaryOperator image) {
    List<Term> renamed = new ArrayList<>(size());
    for (Term term : terms) {
      renamed.add(new Term(term.coefficient(), term.monomial().rename(image)));
    }
    return of(renamed);
  }

  /** Returns the value at the point that has the given coordinate for each variable. */
  public Rational evaluate(IntFunction<Rational> point) {
    Rational sum = Rational.ZERO;
    for (Term term : terms) {
      Rational product = term.coefficient();
      Monomial monomial = term.monomial();
      for (int i = 0; i < monomial.size(); i++) {
        product = product.multiply(point.apply(monomial.variableAt(i)).pow(monomial.exponentAt(i)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Applies a map that keeps terms non-zero and in their order. */
  private Polynomial mapInOrder(UnaryOperator<Term> map) {
    Term[] mapped = new Term[size()];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = map.apply(terms.get(i));
    }
    return new Polynomial(Arrays.asList(mapped));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Returns text such as {@code 3/2*x^2*y - z + 1}, under the given names. */
  public String toString(List<String> names) {
    return Notation.print(this, names::get);
  }

  @Override
  public String toString() {
    return Notation.print(this, Notation::defaultName);
  }
}
