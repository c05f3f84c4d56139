package org.toricity.internal.formats.kinetics;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.graph.Expander;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.kinetics.Symbol.Reaction;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * The mass action test of Grigoriev, Iosif, Rahkooy, Sturm and Weber (arXiv 1910.04100): every
 * kinetic law is a constant times the product of the reactants, raised to their stoichiometries. A
 * reversible reaction may subtract the same for its products. Fixed species count as constants.
 */
final class MassAction {
  private final Dynamics dynamics;
  private final Context context;

  private MassAction(Dynamics dynamics) {
    this.dynamics = dynamics;
    this.context = dynamics.context;
  }

  static boolean holds(Dynamics dynamics) {
    Document document = dynamics.document;
    if (!document.algebraicRules().isEmpty()
        || !Collections.disjoint(dynamics.unknowns(), document.rateRules().keySet())) {
      return false;
    }
    MassAction test = new MassAction(dynamics);
    List<Reaction> reactions = document.all(Reaction.class);
    try {
      return !reactions.isEmpty() && reactions.stream().allMatch(test::obeys);
    } catch (Refusal refusal) {
      // A reaction that changes no unknown may have any law, since the system does not need it.
      return false;
    }
  }

  private boolean obeys(Reaction reaction) {
    Quantity law = dynamics.value(reaction.id(), reaction.line());
    Expander expander = context.expander();
    if (!expander.areRational(List.of(law))) {
      return false;
    }
    Fraction rate = expander.arithmetic().lowestTerms(expander.expand(law));
    for (Polynomial factor : rate.powers().keySet()) {
      if (!factor.variables().stream().allMatch(context::isParameter)) {
        return false;
      }
    }
    Optional<Monomial> forward = monomial(reaction, reaction.reactants());
    Optional<Monomial> backward =
        reaction.reversible() ? monomial(reaction, reaction.products()) : Optional.empty();
    for (Term term : rate.body().terms()) {
      Optional<Monomial> wanted = term.coefficient().signum() > 0 ? forward : backward;
      if (!wanted.equals(Optional.of(withoutParameters(term.monomial())))) {
        return false;
      }
    }
    return true;
  }

  private Optional<Monomial> monomial(Reaction reaction, List<Participant> side) {
    Monomial product = Monomial.ONE;
    for (Participant participant : side) {
      if (dynamics.unknowns().contains(participant.species())) {
        Quantity count = dynamics.stoichiometry(reaction, participant.stoichiometry());
        Rational order = count.number().orElse(Rational.ZERO);
        if (!count.isNumber() || !order.isInteger() || order.signum() < 0) {
          return Optional.empty();
        }
        Limit.DEGREE.check(
            product.degree() + (long) Math.min(order.doubleValue(), Integer.MAX_VALUE));
        context.meter().charge(product.size());
        product =
            product.multiply(
                Monomial.of(context.index(participant.species()), order.numerator().intValue()));
      }
    }
    return Optional.of(product);
  }

  private Monomial withoutParameters(Monomial monomial) {
    Monomial rest = monomial;
    for (int i = 0; i < monomial.size(); i++) {
      if (context.isParameter(monomial.variableAt(i))) {
        rest = rest.divide(Monomial.of(monomial.variableAt(i), monomial.exponentAt(i)));
      }
    }
    return rest;
  }
}
