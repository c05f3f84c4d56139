package org.toricity.internal.groebner.ideal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Term;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.ModularBasis;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.lift.RationalBasis;

/** An ideal of polynomials over the rationals. Equal ideals have equal bases. */
public final class Ideal {
  /** The whole ring. */
  public static final Ideal UNIT = new Ideal(List.of(Polynomial.ONE));

  private final List<Polynomial> basis;

  private Ideal(List<Polynomial> basis) {
    this.basis = basis;
  }

  /** Returns the ideal that polynomials generate. */
  public static Ideal of(List<Polynomial> generators, Effort effort) {
    List<Polynomial> nonZero = generators.stream().filter(p -> !p.isZero()).toList();
    return new Ideal(
        nonZero.size() <= 1
            ? nonZero.stream().map(Polynomial::normalized).toList()
            : RationalBasis.of(nonZero, BlockOrder.GRADED, effort));
  }

  /** Returns the ideal of a system's equations, saturated by its denominators. */
  public static Ideal of(PolynomialSystem system, Effort effort) {
    if (system.denominators().contains(Polynomial.ZERO)) {
      return UNIT;
    }
    return saturated(system.equations(), system.denominators(), effort);
  }

  /** Returns the ideal of some generators, saturated by the product of non-zero factors. */
  public static Ideal saturated(
      List<Polynomial> generators, Collection<Polynomial> factors, Effort effort) {
    BitSet units = Generators.variables(factors.stream().filter(f -> f.size() == 1).toList());
    Ideal ideal = cancelling(units, generators, effort);
    for (int unit : units.stream().toArray()) {
      ideal = ideal.saturate(unit, units, effort);
    }
    List<Polynomial> others = new ArrayList<>(factors);
    others.removeIf(factor -> factor.size() == 1);
    others.sort(Comparator.comparingInt(Polynomial::size));
    for (Polynomial factor : others) {
      ideal = ideal.saturate(factor, effort);
    }
    return ideal;
  }

  private static Ideal cancelling(BitSet units, List<Polynomial> generators, Effort effort) {
    return new Ideal(RationalBasis.of(generators, BlockOrder.GRADED, units, effort));
  }

  /** Saturates by a variable after Bayer: last in a homogeneous basis, it only needs cancelling. */
  private Ideal saturate(int variable, BitSet units, Effort effort) {
    if (isEvidentlySaturated(variable, effort)) {
      return this;
    }
    int fresh = variables().length();
    BitSet moved = (BitSet) units.clone();
    moved.clear(fresh, Math.max(fresh, moved.length()));
    moved.set(fresh, fresh + 2);
    List<Polynomial> saturated =
        cancelling(moved, closureEndingIn(variable), effort).basis.stream()
            .map(p -> p.substitute(fresh, Polynomial.ONE).rename(v -> v > fresh ? variable : v))
            .toList();
    return cancelling(units, saturated, effort);
  }

  /** As for a polynomial, but faster. */
  public boolean isEvidentlySaturated(int variable, Effort effort) {
    if (leads().stream().allMatch(lead -> lead.degree(variable) == 0)) {
      return true;
    }
    int last = variables().length() + 1;
    return ModularBasis.leadingMonomials(
            closureEndingIn(variable), BlockOrder.GRADED, faithfulField(0), effort)
        .stream()
        .allMatch(lead -> lead.degree(last) == 0);
  }

  /** Homogenizes with a fresh variable, and moves another behind that one. */
  private List<Polynomial> closureEndingIn(int variable) {
    int fresh = variables().length();
    return basis.stream()
        .map(p -> homogenize(p, fresh).rename(v -> v == variable ? fresh + 1 : v))
        .toList();
  }

  /** Returns all that some power of a non-zero polynomial multiplies into this ideal. */
  public Ideal saturate(Polynomial factor, Effort effort) {
    return isEvidentlySaturated(factor, effort) ? this : invert(basis, factor, effort);
  }

  /**
   * Returns true only if a polynomial is no zero divisor modulo this ideal, and almost always then.
   * It suffices to see that modulo a {@link #faithfulField}: an annihilator over the rationals has
   * a primitive normal form, whose image would be one there.
   */
  public boolean isEvidentlySaturated(Polynomial factor, Effort effort) {
    if (isUnit() || !factor.variables().intersects(variables())) {
      return true;
    }
    int fresh = freshVariable(basis, List.of(factor));
    List<Monomial> saturated =
        ModularBasis.leadingMonomials(
            withInverse(basis, factor.primitive(), fresh),
            BlockOrder.eliminating(Polynomial.variable(fresh).variables()),
            faithfulField(0),
            effort);
    return saturated.stream().filter(m -> m.degree(fresh) == 0).toList().equals(leads());
  }

  /**
   * Returns the n-th field whose prime divides no leading coefficient. There the basis is still a
   * Gröbner basis, and normal forms commute with taking residues.
   */
  public SmallPrimeField faithfulField(int n) {
    return Stream.iterate(0, index -> index + 1)
        .map(SmallPrimeField::at)
        .filter(field -> basis.stream().allMatch(p -> keepsLead(field, p)))
        .skip(n)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the members that are free of some variables. */
  public Ideal eliminate(BitSet variables, Effort effort) {
    return of(freeOf(variables, eliminationBasis(variables, effort)), effort);
  }

  /**
   * Returns a Gröbner basis, not always a reduced one, for the order that eliminates some
   * variables. Its leads ascend in those. It is computed on the projective closure, where no
   * reduction can raise the degree.
   */
  public List<Polynomial> eliminationBasis(BitSet variables, Effort effort) {
    int last = Math.max(variables.length(), variables().length());
    List<Polynomial> closure = basis.stream().map(p -> homogenize(p, last)).toList();
    return RationalBasis.of(closure, BlockOrder.eliminating(variables), effort).stream()
        .map(polynomial -> polynomial.substitute(last, Polynomial.ONE))
        .toList();
  }

  /** Returns the intersection. */
  public Ideal intersect(Ideal other, Effort effort) {
    Polynomial t = Polynomial.variable(freshVariable(basis, other.basis));
    List<Polynomial> mixed = new ArrayList<>();
    basis.forEach(polynomial -> mixed.add(polynomial.multiply(t)));
    other.basis.forEach(polynomial -> mixed.add(polynomial.multiply(Polynomial.ONE.subtract(t))));
    return of(mixed, effort).eliminate(t.variables(), effort);
  }

  /** Returns whether a polynomial is a member. */
  public boolean contains(Polynomial polynomial, Effort effort) {
    return polynomial.isZero()
        || (leads().stream().anyMatch(lead -> lead.divides(polynomial.leadingTerm().monomial()))
            && RationalBasis.contains(basis, polynomial, effort));
  }

  /** Returns the reduced basis for the natural order, normalized and by ascending lead. */
  public List<Polynomial> basis() {
    return basis;
  }

  /** Returns a fresh set of the variables that occur in the basis. */
  public BitSet variables() {
    return Generators.variables(basis);
  }

  /** Returns whether this is the whole ring. */
  public boolean isUnit() {
    return basis.contains(Polynomial.ONE);
  }

  /** Returns as few variables as can be, such that the others are independent; not for the unit. */
  public BitSet dependentVariables(Effort effort) {
    return new Staircase(leads()).dependentVariables(effort);
  }

  /** Returns the codimension of a proper ideal. */
  public int codimension(Effort effort) {
    return dependentVariables(effort).cardinality();
  }

  private List<Monomial> leads() {
    return basis.stream().map(polynomial -> polynomial.leadingTerm().monomial()).toList();
  }

  private static boolean keepsLead(SmallPrimeField field, Polynomial polynomial) {
    return field.reduce(polynomial.leadingTerm().coefficient().numerator()) != 0;
  }

  /** Saturates by Rabinowitsch's trick: adjoins an inverse and eliminates it. */
  private static Ideal invert(List<Polynomial> generators, Polynomial factor, Effort effort) {
    int fresh = freshVariable(generators, List.of(factor));
    BitSet inverse = Polynomial.variable(fresh).variables();
    BlockOrder order = BlockOrder.eliminating(inverse);
    return new Ideal(
        freeOf(inverse, RationalBasis.of(withInverse(generators, factor, fresh), order, effort)));
  }

  private static List<Polynomial> freeOf(BitSet variables, List<Polynomial> polynomials) {
    return polynomials.stream().filter(p -> !p.variables().intersects(variables)).toList();
  }

  private static Polynomial homogenize(Polynomial polynomial, int variable) {
    List<Term> terms = new ArrayList<>();
    for (Term term : polynomial.terms()) {
      Monomial padding = Monomial.of(variable, polynomial.degree() - term.monomial().degree());
      terms.add(new Term(term.coefficient(), term.monomial().multiply(padding)));
    }
    return Polynomial.of(terms);
  }

  private static List<Polynomial> withInverse(
      List<Polynomial> generators, Polynomial factor, int inverse) {
    return Generators.with(
        generators, factor.multiply(Polynomial.variable(inverse)).subtract(Polynomial.ONE));
  }

  private static int freshVariable(List<Polynomial> some, List<Polynomial> others) {
    return Math.max(Generators.variables(some).length(), Generators.variables(others).length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ideal that && basis.equals(that.basis);
  }

  @Override
  public int hashCode() {
    return basis.hashCode();
  }

  @Override
  public String toString() {
    return basis.toString();
  }
}
