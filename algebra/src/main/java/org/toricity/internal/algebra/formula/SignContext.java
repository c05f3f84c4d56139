package org.toricity.internal.algebra.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/** What is known about the signs of normalized polynomials, in nested scopes. */
public final class SignContext {
  private final @Nullable SignContext outer;
  private final Map<Polynomial, SignSet> own = new LinkedHashMap<>();
  private final Map<Integer, SignSet> variables = new HashMap<>();

  private SignContext(@Nullable SignContext outer) {
    this.outer = outer;
  }

  /** Returns no knowledge. */
  public static SignContext none() {
    return new SignContext(null);
  }

  /** Returns this knowledge with the atoms among the conjuncts of a simplified formula. */
  public SignContext with(Formula simplified) {
    SignContext inner = inner();
    for (Formula conjunct : Formulas.conjuncts(simplified)) {
      if (conjunct instanceof Formula.Atom atom) {
        inner.learn(atom.polynomial(), SignSet.of(atom.relation()));
      }
    }
    return inner;
  }

  /** Returns the signs that a variable can have. */
  public SignSet signs(int variable) {
    SignSet signs = variables.getOrDefault(variable, SignSet.ANY);
    return outer == null ? signs : signs.and(outer.signs(variable));
  }

  /** Returns the signs that a normalized polynomial can have. */
  SignSet signs(Polynomial polynomial) {
    SignSet signs = SignSet.ZERO;
    for (int i = 0; i < polynomial.size() && signs != SignSet.ANY; i++) {
      signs = signs.plus(signs(polynomial.terms().get(i)));
    }
    for (SignContext scope = this; scope != null; scope = scope.outer) {
      if (!scope.own.isEmpty()) {
        signs = signs.and(scope.own.getOrDefault(polynomial, SignSet.ANY));
      }
    }
    return signs;
  }

  SignSet signs(Term term) {
    SignSet signs = SignSet.of(term.coefficient().signum());
    Monomial monomial = term.monomial();
    for (int i = 0; i < monomial.size(); i++) {
      signs = signs.times(signs(monomial.variableAt(i)).pow(monomial.exponentAt(i)));
    }
    return signs;
  }

  SignContext inner() {
    return new SignContext(this);
  }

  void learn(Polynomial polynomial, SignSet signs) {
    own.merge(polynomial, signs, SignSet::and);
    if (isVariable(polynomial)) {
      variables.merge(polynomial.leadingTerm().monomial().variableAt(0), signs, SignSet::and);
    }
  }

  /** Returns what was learnt in this scope, in order. */
  Map<Polynomial, SignSet> learnt() {
    return own;
  }

  static boolean isVariable(Polynomial polynomial) {
    return polynomial.size() == 1 && polynomial.degree() == 1;
  }
}
