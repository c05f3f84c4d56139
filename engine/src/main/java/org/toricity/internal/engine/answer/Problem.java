package org.toricity.internal.engine.answer;

import java.util.List;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.Model;
import org.toricity.internal.certificate.Subject;
import org.toricity.query.RefusedException;

/**
 * What is classified.
 *
 * @param labels what people call each variable
 */
public record Problem(Subject subject, List<String> labels) {
  public static Problem of(PolynomialSystem system) {
    return new Problem(new Subject(system, false), system.variables());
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
    return new Problem(new Subject(model.system(), model.isRounded()), model.labels());
  }

  public PolynomialSystem system() {
    return subject.system();
  }
}
