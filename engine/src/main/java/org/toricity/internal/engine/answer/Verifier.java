package org.toricity.internal.engine.answer;

import java.time.Duration;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Verdict;
import org.toricity.formats.Model;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Certified;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.query.Verification;
import org.toricity.query.Verification.Result;

/** Checks certificates within a time limit. It loads no solver. */
public record Verifier(Optional<Model> expected, Duration limit) {
  /** Refuses a model with free parameters. */
  public Verifier {
    expected.ifPresent(Problem::of);
  }

  public Verification verify(String certificate) {
    try {
      return Daemons.within(Budget.of(limit), () -> check(certificate));
    } catch (WorkLimits.Exceeded tooLarge) {
      return failure(Result.BEYOND_LIMITS, String.valueOf(tooLarge.getMessage()));
    } catch (Budget.Exceeded late) {
      return failure(Result.BEYOND_LIMITS, "the time limit was reached; --timeout raises it");
    } catch (OutOfMemoryError tooLarge) {
      return failure(Result.BEYOND_LIMITS, "checking it needs more memory than there is");
    }
  }

  private Verification check(String certificate) {
    try {
      Certified certified = Certificates.check(certificate, this::compare);
      Verdict verdict = certified.verdict();
      boolean rounded =
          certified.subject().rounded()
              || expected
                  .filter(
                      model ->
                          model.isRounded()
                              && (certified.subject().polynomials().isPresent()
                                  || !model.hasPolynomials()))
                  .isPresent();
      String message =
          "%s over %s, %s of %s variables kept%s"
              .formatted(
                  verdict.letter(),
                  certified.domain(),
                  verdict.kept().size(),
                  verdict.kept().size() + verdict.vanishing().size(),
                  rounded ? ", for the rounded model" : "");
      return new Verification(
          Result.VERIFIED, message, Optional.of(verdict), Optional.of(certified.domain()), rounded);
    } catch (Rejection rejection) {
      return failure(Result.REJECTED, String.valueOf(rejection.getMessage()));
    }
  }

  private void compare(Subject subject) throws Rejection {
    Optional<String> difference = expected.flatMap(model -> subject.differenceFrom(model.fluxes()));
    if (difference.isPresent()) {
      throw new Rejection(
          "it is not about " + expected.orElseThrow().name() + ": " + difference.get());
    }
  }

  private static Verification failure(Result result, String why) {
    return new Verification(result, why, Optional.empty(), Optional.empty(), false);
  }
}
