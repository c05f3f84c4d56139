package org.toricity.internal.engine.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Verdict;
import org.toricity.internal.algebra.toric.ClosureMembership;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Membership;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;

/** Tests a point against the closure of the complex coset V*, and gives the reason. */
public record ClosureQuestion(Solvers solvers, Options options, PolynomialSystem system) {
  /** A longer number is not spelled out in a reason. */
  private static final int LONGEST_BITS = 1000;

  /**
   * Answers for a point that is given by the names of the variables.
   *
   * @throws RefusedException if the names do not fit, or V* is no coset
   */
  public Membership answer(Map<String, Rational> values) {
    List<Rational> point = coordinates(values);
    Budget budget = Budget.of(options.timeout());
    Outcome outcome =
        new Dispatcher(solvers, options.withDomains(List.of(Domain.COMPLEX)))
            .classify(system)
            .get(0);
    if (outcome.status() != Status.DECIDED) {
      return new Membership(outcome.status(), false, outcome.message());
    }
    Verdict verdict = outcome.verdict().orElseThrow();
    if (!verdict.shape().isCoset()) {
      throw new RefusedException(
          "not a binomial variety: its letter over complex is "
              + verdict.letter()
              + ", and 'member' needs a group or coset");
    }
    try {
      return Daemons.within(
          budget,
          () ->
              Structures.coset(outcome, Domain.COMPLEX, budget)
                  .map(coset -> decide(coset, verdict, point, budget))
                  .orElseGet(() -> undecided("the solver gave no binomials")));
    } catch (Budget.Exceeded late) {
      return undecided("the time limit was reached; --timeout raises it");
    } catch (ArithmeticException | OutOfMemoryError tooLarge) {
      return undecided("the powers of the coordinates are too large");
    }
  }

  private List<Rational> coordinates(Map<String, Rational> point) {
    List<String> names = system.variables();
    List<String> unknown = point.keySet().stream().filter(name -> !names.contains(name)).toList();
    List<String> missing = names.stream().filter(name -> !point.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      throw new RefusedException(
          "--point names "
              + NameList.of(unknown)
              + ", but the variables are "
              + NameList.of(names));
    }
    if (!missing.isEmpty()) {
      throw new RefusedException("--point has no value for " + NameList.of(missing));
    }
    return names.stream().map(name -> Objects.requireNonNull(point.get(name))).toList();
  }

  private Membership decide(Coset coset, Verdict verdict, List<Rational> point, Budget budget) {
    List<String> names = system.variables();
    for (int variable : verdict.vanishing()) {
      if (!point.get(variable).isZero()) {
        return decided(false, names.get(variable) + " is zero on the whole variety");
      }
    }
    ClosureMembership membership = ClosureMembership.of(coset, point::get, budget);
    if (membership instanceof ClosureMembership.Violation violation) {
      Rational actual = violation.actual();
      boolean isShort =
          actual.numerator().bitLength() + actual.denominator().bitLength() <= LONGEST_BITS;
      return decided(
          false,
          "the coset has "
              + CosetStructure.relation(violation.relation(), names)
              + ", and the point gives "
              + (isShort ? actual : "another value"));
    }
    if (membership instanceof ClosureMembership.Limit limit) {
      List<String> moves = new ArrayList<>();
      limit
          .direction()
          .forEach((variable, power) -> moves.add(names.get(variable) + " by t^" + power));
      return decided(
          true,
          moves.isEmpty()
              ? "the point satisfies every binomial of the coset"
              : "it is the limit for t -> 0 of a point of the coset, scaled in "
                  + String.join(", ", moves));
    }
    List<String> zeros =
        verdict.kept().stream().filter(i -> point.get(i).isZero()).map(names::get).toList();
    return decided(
        false,
        "no curve in the coset takes "
            + String.join(", ", zeros)
            + " to zero while the other coordinates stay finite and non-zero");
  }

  private static Membership decided(boolean member, String reason) {
    return new Membership(Status.DECIDED, member, reason);
  }

  private static Membership undecided(String reason) {
    return new Membership(Status.UNDECIDED, false, reason);
  }
}
