package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.DegreeProfile;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.calculus.Fact;

/** Chooses the equation and the variable whose elimination promises the least growth. */
final class PivotChoice {
  private static final double NONLINEAR = 200;
  private static final double UNKNOWN_LEAD = 3;
  private static final double LOST_SIGN = 2;
  private static final double WIDEST_BIAS = 8;

  private final int seed;

  /**
   * The estimate is crude and one bad pivot spoils all later steps, so each seed but 0 prefers the
   * variables in another way.
   */
  PivotChoice(int seed) {
    this.seed = seed;
  }

  /** Returns a pivot that has the least degree in its variable, of a branch with equations. */
  Pivot of(Branch branch) {
    Map<Integer, List<Profile>> byVariable = new TreeMap<>();
    for (Fact equation : branch.equations()) {
      for (int variable : equation.variables().stream().toArray()) {
        branch
            .calculus()
            .effort()
            .spend(1 + equation.size() / 8 + equation.polynomial().degree(variable));
        byVariable
            .computeIfAbsent(variable, none -> new ArrayList<>())
            .add(new Profile(equation, new DegreeProfile(equation.polynomial(), variable)));
      }
    }
    Map<Pivot, Double> costs = new LinkedHashMap<>();
    byVariable.forEach(
        (variable, profiles) -> {
          int least = profiles.stream().mapToInt(Profile::degree).min().orElseThrow();
          for (Profile profile : profiles) {
            if (profile.degree() == least) {
              Pivot pivot = new Pivot(variable, profile.equation());
              costs.put(
                  pivot,
                  growth(profile, profiles)
                      * penalty(branch, pivot, profiles.size() == 1)
                      * bias(variable));
            }
          }
        });
    return Collections.min(costs.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private double bias(int variable) {
    return seed == 0
        ? 1
        : Math.pow(WIDEST_BIAS, new SplittableRandom(((long) seed << 32) + variable).nextDouble());
  }

  /** Bounds the number of terms in the remainders of the other equations. */
  private static double growth(Profile pivot, List<Profile> all) {

    double terms = 1 + pivot.equation().size() / 100.0;
    for (Profile other : all) {
      if (!other.equation().equals(pivot.equation())) {
        terms += other.terms().growthBy(pivot.terms()) + other.equation().size() / 2.0;
      }
    }
    return terms;
  }

  private double penalty(Branch branch, Pivot pivot, boolean alone) {
    Polynomial lead = pivot.lead();
    boolean evident = lead.size() == 1 || branch.pattern().evidentSign(lead) != 0;
    double penalty = evident ? 1 : UNKNOWN_LEAD;
    if (pivot.degree() > 1) {
      if (alone && seed != 0 && losesCount(branch, pivot)) {
        return Double.MAX_VALUE;
      }
      return penalty * (alone || pivot.equation().size() == 2 ? UNKNOWN_LEAD + 1 : NONLINEAR);
    }
    Polynomial rest = pivot.equation().polynomial().withZeros(x -> x == pivot.variable());
    boolean lost = branch.domain() == Domain.POSITIVE && branch.pattern().evidentSign(rest) == 0;
    return lost ? penalty * LOST_SIGN : penalty;
  }

  /** Whether setting a non-linear pivot aside would hide how many real points there are. */
  private static boolean losesCount(Branch branch, Pivot pivot) {
    return branch.domain() != Domain.COMPLEX
        && pivot.equation().size() > 2
        && pivot.equation().variables().cardinality() > 1
        && !pivot.hasOneRootAtMost(branch);
  }

  /** An equation, as a polynomial in one variable. */
  private record Profile(Fact equation, DegreeProfile terms) {
    int degree() {
      return terms.degree();
    }
  }
}
