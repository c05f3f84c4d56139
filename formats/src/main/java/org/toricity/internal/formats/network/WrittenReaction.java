package org.toricity.internal.formats.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;

/**
 * An irreversible reaction as it is written.
 *
 * @param label what to call it in messages
 * @param reactants the stoichiometry of each name on the left
 * @param products the stoichiometry of each name on the right
 * @param constant the rate constant, if one is stated
 * @param line where it is written
 */
record WrittenReaction(
    String label,
    Map<String, Rational> reactants,
    Map<String, Rational> products,
    @Nullable Expression constant,
    int line) {
  WrittenReaction reversed(String newLabel) {
    return new WrittenReaction(newLabel, products, reactants, constant, line);
  }

  WrittenReaction withConstant(Expression stated) {
    return new WrittenReaction(label, reactants, products, stated, line);
  }
}
