package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toricity.internal.formats.antimony.AntimonyParser;
import org.toricity.internal.formats.bionetgen.NetParser;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.kinetics.KineticModel;
import org.toricity.internal.formats.kinetics.Scheme;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.sbml.SbmlParser;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Refusal;

/** Reads the reactions of a model, without its kinetic laws. */
public final class Networks {
  private Networks() {}

  /**
   * Reads a reaction list, or the reactions of a kinetic model. Of the latter, boundary and
   * constant species are left out, and every reaction gets a free constant that is named after it.
   */
  public static Network read(Format format, Context context) {
    return switch (format) {
      case REACTIONS -> ReactionList.read(context, List.of());
      // Flux bounds say nothing about the reactions, so they may be there.
      case XML -> from(SbmlParser.parse(context, Set.of("fbc")), context);
      case BIONETGEN -> from(NetParser.parse(context), context);
      case ANTIMONY -> from(AntimonyParser.parse(context), context);
      case EQUATIONS ->
          throw new Refusal(0, "the input has no reactions", "give SBML or lines like A + B -> C");
    };
  }

  private static Network from(Document document, Context context) {
    Scheme scheme = KineticModel.scheme(document, context);
    List<WrittenReaction> steps = new ArrayList<>();
    Set<String> taken = new HashSet<>(document.symbols().keySet());
    for (Scheme.Conversion conversion : scheme.conversions()) {
      WrittenReaction forward =
          new WrittenReaction(
              conversion.id(),
              conversion.reactants(),
              conversion.products(),
              constant(conversion, "", taken),
              conversion.line());
      steps.add(forward);
      if (conversion.reversible()) {
        steps.add(
            forward
                .reversed(conversion.id() + " (backward)")
                .withConstant(constant(conversion, "_back", taken)));
      }
    }
    if (steps.isEmpty()) {
      throw new Refusal(
          0, "the model has no reactions", "give a model whose dynamics are not all rules");
    }
    return new NetworkBuilder(context.withoutVariables(), scheme.species(), List.of(), List.of())
        .build(scheme.name(), steps);
  }

  /** The name is none of the model's own, since the constant is none of its parameters. */
  private static Expression constant(Scheme.Conversion reaction, String suffix, Set<String> taken) {
    String name = "k_" + reaction.id().replaceAll("[^\\p{L}\\p{N}_]", "_") + suffix;
    while (!taken.add(name)) {
      name += "_";
    }
    return new Expression.Name(name, reaction.line());
  }
}
