package org.toricity.internal.prover.branch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.SignRules;

/** What a branch knows of single variables: which are zero and which are not. */
public final class Pattern {
  private final Calculus calculus;
  private final Domain domain;
  private final @Nullable Fact[] facts;
  private final BitSet zeros;
  private final BitSet nonzeros;

  Pattern(Calculus calculus, Domain domain) {
    this(calculus, domain, new Fact[calculus.system().size()], new BitSet(), new BitSet());
  }

  private Pattern(
      Calculus calculus, Domain domain, @Nullable Fact[] facts, BitSet zeros, BitSet nonzeros) {
    this.calculus = calculus;
    this.domain = domain;
    this.facts = facts.clone();
    this.zeros = (BitSet) zeros.clone();
    this.nonzeros = (BitSet) nonzeros.clone();
  }

  Pattern copy() {
    return new Pattern(calculus, domain, facts, zeros, nonzeros);
  }

  /** Records {@code x = 0} or {@code x != 0} for a variable of which neither is known. */
  void set(int variable, Fact fact) {
    facts[variable] = fact;
    (fact.isEquation() ? zeros : nonzeros).set(variable);
  }

  /** Returns whether a variable is known to be zero. */
  public boolean isZero(int variable) {
    return zeros.get(variable);
  }

  /** Returns whether a variable is known not to be zero. */
  public boolean isNonzero(int variable) {
    return nonzeros.get(variable);
  }

  /** Returns whether all variables of a monomial are known not to be zero. */
  public boolean isNonzero(Monomial monomial) {
    return !monomial.anyVariable(variable -> !nonzeros.get(variable));
  }

  /** Returns the fact that says whether a variable is zero, which must be known. */
  public Fact fact(int variable) {
    return Objects.requireNonNull(facts[variable]);
  }

  /**
   * Returns a fact with the zeros put in, and the factors that are non-zero variables taken out.
   */
  public Fact apply(Fact fact) {
    Fact rest = fact;
    if (rest.variables().intersects(zeros)) {
      rest = calculus.ring().substitute(rest, killers(rest.polynomial()));
    }
    if (rest.variables().intersects(nonzeros)
        && (domain == Domain.POSITIVE || !rest.isInequality())) {
      List<Fact> factors =
          variables(rest.polynomial().monomialContent())
              .filter(nonzeros::get)
              .mapToObj(this::fact)
              .toList();
      rest = factors.isEmpty() ? rest : calculus.ring().cancel(rest, factors);
    }
    return rest;
  }

  /** Returns {@code m != 0}, for a monomial other than 1 whose variables are not zero. */
  public Fact nonzero(Monomial monomial) {
    List<Fact> factors = new ArrayList<>();
    for (int i = 0; i < monomial.size(); i++) {
      calculus.effort().spend(monomial.exponentAt(i));
      factors.addAll(Collections.nCopies(monomial.exponentAt(i), fact(monomial.variableAt(i))));
    }
    return calculus.ring().product(factors);
  }

  /** Returns {@code p >= 0} or if it can {@code p > 0}, for a sum of non-negative terms. */
  public Fact sign(Polynomial sum) {
    Optional<Monomial> positive =
        sum.terms().stream()
            .map(Term::monomial)
            .filter(this::isNonzero)
            .min(Comparator.comparingInt(Monomial::size));
    return calculus
        .signs()
        .sign(sum, variables(positive.orElse(Monomial.ONE)).mapToObj(this::fact).toList());
  }

  /** Returns 1 or -1 if the signs of the terms show that a polynomial has that sign, else 0. */
  public int evidentSign(Polynomial polynomial) {
    int sign = SignRules.termwiseSign(polynomial, domain);
    return sign != 0 && polynomial.terms().stream().anyMatch(t -> isNonzero(t.monomial()))
        ? sign
        : 0;
  }

  /** Returns zeros that remove all terms that can be removed; few, so that little rests on them. */
  private List<Fact> killers(Polynomial polynomial) {
    BitSet chosen = new BitSet();
    for (Term term : polynomial.terms()) {
      if (!term.monomial().anyVariable(chosen::get)) {
        variables(term.monomial()).filter(zeros::get).limit(1).forEach(chosen::set);
      }
    }
    return chosen.stream().mapToObj(this::fact).toList();
  }

  /** Returns the variables of a monomial. */
  public static IntStream variables(Monomial monomial) {
    return IntStream.range(0, monomial.size()).map(monomial::variableAt);
  }
}
