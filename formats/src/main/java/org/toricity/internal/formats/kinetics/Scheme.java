package org.toricity.internal.formats.kinetics;

import java.util.List;
import java.util.Map;
import org.toricity.api.Rational;

/**
 * The reactions of an SBML model without their rates, over the species that reactions may change.
 *
 * @param name the model's title
 * @param species the species that take part, in the file's order
 * @param conversions the reactions
 */
public record Scheme(String name, List<String> species, List<Conversion> conversions) {
  /** A reaction, with the stoichiometry of each species on either side. */
  public record Conversion(
      String id,
      Map<String, Rational> reactants,
      Map<String, Rational> products,
      boolean reversible,
      int line) {}
}
