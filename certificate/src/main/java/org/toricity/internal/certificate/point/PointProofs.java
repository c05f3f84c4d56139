package org.toricity.internal.certificate.point;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.binomial.Span;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** Checks the proofs of kind {@code point} and {@code not-closed}. */
public final class PointProofs {
  private static final int LEAST_ACCURACY = 4;

  private PointProofs() {}

  /** Returns only if the proof shows a point of V at which the claimed variables are non-zero. */
  public static void checkKept(PolynomialSystem system, Finding claim, Json proof)
      throws Rejection {
    if (!(claim instanceof Finding.Kept kept)) {
      throw new Rejection("a point shows only that variables are kept");
    }
    Polydisc box = enclosure(system, claim.domain(), proof.get("point"));
    require(Collections.disjoint(box.zeros(), kept.variables()), "a kept variable is zero");
  }

  /** Returns only if the proof shows points a, b, c of the stratum with a*b/c outside V. */
  public static void checkNotClosed(PolynomialSystem system, Finding claim, Json proof)
      throws Rejection {
    if (!(claim instanceof Finding.Stratum stratum) || stratum.shape() != Shape.OTHER) {
      throw new Rejection("these points show only that a stratum is no coset");
    }
    List<Polydisc> boxes = proof.get("points").list(p -> enclosure(system, claim.domain(), p));
    for (Polydisc box : boxes) {
      require(box.zeros().equals(stratum.zeros()), "a point is not in the stratum");
    }
    Polydisc quotient =
        Polydisc.quotient(
            boxes.get(proof.get("a").index(boxes.size())),
            boxes.get(proof.get("b").index(boxes.size())),
            boxes.get(proof.get("c").index(boxes.size())));
    require(isOutside(quotient, system), "a*b/c is not shown to be outside the variety");
  }

  /** Returns a polydisc that is proved to hold a point of V in a domain. */
  private static Polydisc enclosure(PolynomialSystem system, Domain domain, Json point)
      throws Rejection {
    int size = system.size();
    Polydisc box =
        new Polydisc(
            point.get("centre").list(Dyadic::read),
            point.get("accuracy").index(Dyadic.MAX_EXPONENT));
    require(box.centre().size() == size, "the centre has not one number for each variable");
    require(box.accuracy() >= LEAST_ACCURACY, "the box is too wide");
    require(box.hasCentreIn(domain), "the point is not " + domain);

    List<Polynomial> equations = point.get("equations").list(json -> json.polynomial(size));
    Contraction.check(
        box,
        point.get("unknowns").list(json -> json.index(size)),
        equations,
        point.get("inverse").list(row -> row.list(Dyadic::read)));

    Span zero = new Span();
    equations.forEach(zero::add);
    for (Json step : point.get("steps").list()) {
      zero.add(consequence(step, zero, box));
    }
    Set<Integer> zeros = box.zeros();
    checkConditions(system.map(p -> p.withZeros(zeros::contains)), zero, box);
    return box;
  }

  /** Returns what a step shows to be zero at the point, given polynomials that are. */
  private static Polynomial consequence(Json step, Span zero, Polydisc box) throws Rejection {
    int size = box.centre().size();
    if (step.has("multiply")) {
      Polynomial known = step.get("multiply").polynomial(size);
      require(zero.contains(known), "a step multiplies what is not shown to be zero");
      return WorkLimits.multiply(known, step.get("by").polynomial(size));
    }
    Polynomial unit = step.get("cancel").polynomial(size);
    Polynomial rest = step.get("leaving").polynomial(size);
    int power = step.get("power").index(Dyadic.MAX_EXPONENT);
    require(box.signOf(unit).excludesZero(), "a step cancels what may be zero");
    require(
        zero.contains(WorkLimits.multiply(WorkLimits.power(unit, power), rest)),
        "a step cancels in what is not shown to be zero");
    return rest;
  }

  private static void checkConditions(PolynomialSystem system, Span zero, Polydisc box)
      throws Rejection {
    for (Polynomial equation : system.equations()) {
      require(zero.contains(equation), "an equation is not shown to hold at the point");
    }
    for (Polynomial denominator : system.denominators()) {
      require(box.signOf(denominator).excludesZero(), "a denominator may be zero at the point");
    }
    for (Polynomial inequality : system.inequalities()) {
      require(
          zero.contains(inequality) || box.signOf(inequality).isPositive(),
          "an inequality is not shown to hold at the point");
    }
  }

  private static boolean isOutside(Polydisc box, PolynomialSystem system) throws Rejection {
    for (Polynomial equation : system.equations()) {
      if (box.signOf(equation).excludesZero()) {
        return true;
      }
    }
    for (Polynomial inequality : system.inequalities()) {
      if (box.signOf(inequality).isNegative()) {
        return true;
      }
    }
    return false;
  }
}
