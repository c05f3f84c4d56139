package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Overrides;
import org.toricity.internal.formats.sbml.SbmlReader;
import org.toricity.internal.formats.sbml.Scheme;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;

/** Reads the reactions of a model, without its kinetic laws. */
public final class Networks {
  private Networks() {}

  /**
   * Reads a reaction list, or the reactions of an SBML model. Of the latter, boundary and constant
   * species are left out, and every reaction gets a free constant.
   */
  public static Network read(Source source, Budget budget) {
    Context context = new Context(source, Overrides.NONE, budget);
    return switch (Format.of(source)) {
      case REACTIONS -> ReactionList.read(context, List.of());
      case XML -> fromSbml(context);
      case EQUATIONS ->
          throw new Refusal(0, "the input has no reactions", "give SBML or lines like A + B -> C");
    };
  }

  private static Network fromSbml(Context context) {
    Scheme scheme = SbmlReader.scheme(context);
    List<WrittenReaction> steps = new ArrayList<>();
    for (Scheme.Conversion conversion : scheme.conversions()) {
      WrittenReaction forward =
          new WrittenReaction(
              conversion.id(),
              conversion.reactants(),
              conversion.products(),
              null,
              conversion.line());
      steps.add(forward);
      if (conversion.reversible()) {
        steps.add(forward.reversed(conversion.id() + " (backward)"));
      }
    }
    if (steps.isEmpty()) {
      throw new Refusal(
          0, "the model has no reactions", "give a model whose dynamics are not all rules");
    }
    return new NetworkBuilder(context.withoutVariables(), scheme.species(), List.of(), List.of())
        .build(scheme.name(), steps);
  }
}
