package org.toricity.internal.formats.kinetics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.expression.Expression;

/** Something that SBML math can name. */
public sealed interface Symbol {
  String id();

  int line();

  /** Whether nothing may change it. In level 1, only rules tell, and this is false. */
  boolean constant();

  /**
   * A compartment.
   *
   * @param point whether it has no dimensions, so that its species have no concentration
   */
  record Compartment(
      String id, @Nullable Expression size, boolean point, boolean constant, int line)
      implements Symbol {}

  /**
   * A species.
   *
   * @param substanceOnly whether its symbol means its amount rather than its concentration
   */
  record Species(
      String id,
      String compartment,
      @Nullable Expression initialAmount,
      @Nullable Expression initialConcentration,
      boolean substanceOnly,
      boolean boundary,
      boolean constant,
      @Nullable Expression conversionFactor,
      int line)
      implements Symbol {}

  /** A parameter, or a named stoichiometry. A local parameter has the id {@code reaction.name}. */
  record Parameter(String id, @Nullable Expression value, boolean constant, int line)
      implements Symbol {}

  /** A reaction. Its symbol means its rate, in substance per time. */
  record Reaction(
      String id,
      List<Participant> reactants,
      List<Participant> products,
      boolean reversible,
      @Nullable Expression law,
      int line)
      implements Symbol {
    @Override
    public boolean constant() {
      return false;
    }
  }

  /** A reactant or a product. */
  record Participant(String species, Expression stoichiometry) {}
}
