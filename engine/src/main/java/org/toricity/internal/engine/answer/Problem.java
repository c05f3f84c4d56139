package org.toricity.internal.engine.answer;

import java.util.List;
import java.util.Optional;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.Model;
import org.toricity.internal.certificate.Subject;
import org.toricity.query.RefusedException;

/**
 * What is classified.
 *
 * @param labels what people call each variable
 * @param exact if the subject is a rounded model, that model as it is written
 */
public record Problem(Subject subject, List<String> labels, Optional<Problem> exact) {
  public static Problem of(PolynomialSystem system) {
    return new Problem(new Subject(system, false), system.variables(), Optional.empty());
  }

  /**
   * Returns the problem of a model in which every constant has a value.
   *
   * @throws RefusedException if some parameter is free
   */
  public static Problem of(Model model) {
    if (!model.parameters().isEmpty()) {
      throw new RefusedException(
          "no value is given for "
              + NameList.of(model.parameters())
              + "; use --set NAME=VALUE, or 'toricity parametric' for all values");
    }
    if (model.hasPolynomials() && model.fluxes().isViewRounded()) {
      Problem exact =
          new Problem(Subject.of(model.fluxes(), false), model.labels(), Optional.empty());
      return new Problem(new Subject(model.system(), true), model.labels(), Optional.of(exact));
    }
    return new Problem(
        Subject.of(model.fluxes(), model.isRounded()), model.labels(), Optional.empty());
  }

  /**
   * Returns the polynomials of a model, for a question that needs them.
   *
   * @throws RefusedException if it has none, or some parameter is free
   */
  public static PolynomialSystem polynomials(Model model) {
    return of(model)
        .subject()
        .polynomials()
        .orElseThrow(
            () -> new RefusedException("this needs polynomials, and " + model.whyNoPolynomials()));
  }
}
