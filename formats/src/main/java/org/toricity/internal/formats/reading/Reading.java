package org.toricity.internal.formats.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.FluxSystem;
import org.toricity.api.PolynomialSystem;

/**
 * The result of reading a model.
 *
 * @param name the model's title
 * @param fluxes the flux form. Its variables are the names that occur, the parameters last.
 * @param polynomials the expanded form, unless the model is not rational or too large
 * @param parameters the names of the free parameters
 * @param warnings what was left out, assumed or rounded
 * @param rounded whether an irrational constant was rounded
 * @param labels the names for people, of the variables that have one
 */
public record Reading(
    String name,
    FluxSystem fluxes,
    Optional<PolynomialForm> polynomials,
    List<String> parameters,
    Kinetics kinetics,
    List<String> warnings,
    boolean rounded,
    Map<String, String> labels) {
  public List<String> variables() {
    return fluxes.variables();
  }

  /** Returns the system of a model that has polynomials. */
  public PolynomialSystem system() {
    return fluxes.polynomials().orElseThrow();
  }
}
