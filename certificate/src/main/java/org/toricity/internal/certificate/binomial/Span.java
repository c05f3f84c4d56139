package org.toricity.internal.certificate.binomial;

import java.util.HashMap;
import java.util.Map;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.WorkLimits;

/** The rational combinations of some polynomials. */
public final class Span {
  private final Map<Monomial, Polynomial> byLeadingMonomial = new HashMap<>();

  /** Adds a polynomial, and returns whether the span has grown. */
  public boolean add(Polynomial polynomial) {
    Polynomial rest = reduce(polynomial);
    if (!rest.isZero()) {
      byLeadingMonomial.put(rest.leadingTerm().monomial(), rest);
    }
    return !rest.isZero();
  }

  public boolean contains(Polynomial polynomial) {
    return reduce(polynomial).isZero();
  }

  private Polynomial reduce(Polynomial polynomial) {
    Polynomial rest = polynomial;
    while (!rest.isZero()) {
      Polynomial member = byLeadingMonomial.get(rest.leadingTerm().monomial());
      if (member == null) {
        break;
      }
      WorkLimits.checkTime();
      Rational factor = rest.leadingTerm().coefficient().divide(member.leadingTerm().coefficient());
      rest = rest.subtract(member.multiply(factor));
    }
    return rest;
  }
}
