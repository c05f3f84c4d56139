package org.toricity.internal.certificate;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** Checks that variables are kept, by a point of V with rational coordinates. */
final class Solution {
  private Solution() {}

  static void check(PolynomialSystem system, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Kept kept)) {
      throw new Rejection("the proof is for kept variables");
    }
    List<Rational> point = proof.get("point").list(Json::rational);
    require(point.size() == system.size(), "the point needs one coordinate for each variable");
    require(holds(system.equations(), Relation.EQ, point), "an equation fails at the point");
    require(holds(system.denominators(), Relation.NE, point), "a denominator is zero at the point");
    require(holds(system.inequalities(), Relation.GE, point), "an inequality fails at the point");
    require(
        claim.domain() != Domain.POSITIVE || point.stream().allMatch(x -> x.signum() >= 0),
        "a coordinate is negative");
    require(
        kept.variables().stream().noneMatch(x -> point.get(x).isZero()),
        "a claimed variable is zero at the point");
  }

  private static boolean holds(List<Polynomial> list, Relation relation, List<Rational> point) {
    return list.stream().allMatch(p -> relation.holds(WorkLimits.evaluate(p, point::get).signum()));
  }
}
