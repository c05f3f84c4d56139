package org.toricity.formats;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.formats.antimony.AntimonyParser;
import org.toricity.internal.formats.bionetgen.NetParser;
import org.toricity.internal.formats.dialect.Dialects;
import org.toricity.internal.formats.kinetics.KineticModel;
import org.toricity.internal.formats.network.Network;
import org.toricity.internal.formats.network.Networks;
import org.toricity.internal.formats.network.Reaction;
import org.toricity.internal.formats.network.ReactionList;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.sbml.SbmlParser;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;
import org.toricity.internal.formats.text.Definition;
import org.toricity.internal.formats.text.EquationReader;
import org.toricity.internal.formats.text.ParameterFile;

/**
 * Reads models. The format, compression and encoding are told by content, never by a file's name.
 * Time and memory are bounded: input beyond the limits is refused. Safe for all threads.
 *
 * <pre>{@code
 * Model model = Models.read(Path.of("model.xml"));
 * }</pre>
 */
public final class Models {
  private Models() {}

  /**
   * Reads a file as it is written.
   *
   * @throws InputException if the file is missing, malformed or beyond the limits
   */
  public static Model read(Path file) throws InputException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file.
   *
   * @throws InputException if the file is missing, malformed or beyond the limits, or if the
   *     options do not fit it
   * @throws Budget.Exceeded if the budget of the options expires first
   */
  public static Model read(Path file, ReadOptions options) throws InputException {
    return Guard.read(file.toString(), options.budget(), () -> read(Source.of(file), options));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws InputException if the content is malformed or beyond the limits, or if the options do
   *     not fit it
   * @throws Budget.Exceeded if the budget of the options expires first
   */
  public static Model read(String name, InputStream stream, ReadOptions options)
      throws InputException {
    return Guard.read(name, options.budget(), () -> read(Source.of(name, stream), options));
  }

  /**
   * Reads a model in any format from a string, which messages call {@code text}.
   *
   * @throws InputException if the text is malformed or beyond the limits
   */
  public static Model parse(String text) throws InputException {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return read("text", bytes, ReadOptions.defaults());
  }

  private static Model read(Source written, ReadOptions options) {
    if (options.freesRateConstants() && options.changesConstants()) {
      throw new Refusal(
          0,
          "--mass-action frees every rate constant",
          "leave out --free, --set, --time and --parameters");
    }
    Dialects.Text text = Dialects.translate(written, options.format().map(Enum::name));
    Format format = text.format();
    Source source = text.source();
    Context context = new Context(source, options.overrides(), options.budget());
    if (format != Format.REACTIONS
        && format != Format.EQUATIONS
        && options.parameterFile().isPresent()) {
      throw new Refusal(
          0,
          (format == Format.XML
                  ? "SBML"
                  : format == Format.ANTIMONY ? "Antimony" : "a BioNetGen network")
              + " takes no parameter file",
          "change values with --set NAME=VALUE");
    }
    List<Definition> given = options.parameterFile().map(ParameterFile::read).orElse(List.of());
    if (options.freesRateConstants()) {
      Network network = Networks.read(format, context).withOwnConstants();
      return new Model(network.steadyStates(context), Optional.of(reactionsOf(network)));
    }
    return switch (format) {
      case XML ->
          new Model(
              KineticModel.read(SbmlParser.parse(context, Set.of()), context), Optional.empty());
      case BIONETGEN ->
          new Model(KineticModel.read(NetParser.parse(context), context), Optional.empty());
      case ANTIMONY ->
          new Model(KineticModel.read(AntimonyParser.parse(context), context), Optional.empty());
      case EQUATIONS -> new Model(EquationReader.read(context, given), Optional.empty());
      case REACTIONS -> {
        Network network = ReactionList.read(context, given);
        boolean plain =
            !options.changesConstants()
                && (network.parameters().isEmpty() || network.hasOwnConstants());
        yield new Model(
            network.steadyStates(context),
            plain ? Optional.of(reactionsOf(network.withOwnConstants())) : Optional.empty());
      }
    };
  }

  private static ReactionNetwork reactionsOf(Network network) {
    Map<Integer, Integer> positions = new TreeMap<>();
    for (Reaction reaction : network.reactions()) {
      reaction.reactants().keySet().forEach(species -> positions.put(species, 0));
      reaction.products().keySet().forEach(species -> positions.put(species, 0));
    }
    List<String> species = new ArrayList<>();
    for (Map.Entry<Integer, Integer> mentioned : positions.entrySet()) {
      mentioned.setValue(species.size());
      species.add(network.species().get(mentioned.getKey()));
    }
    List<ReactionNetwork.ElementaryReaction> reactions = new ArrayList<>();
    for (Reaction reaction : network.reactions()) {
      Map<Integer, Rational> reactants = new HashMap<>();
      Map<Integer, Rational> products = new HashMap<>();
      reaction
          .reactants()
          .forEach((i, count) -> reactants.put(positions.get(i), Rational.of(count)));
      reaction.products().forEach((i, amount) -> products.put(positions.get(i), amount));
      reactions.add(
          new ReactionNetwork.ElementaryReaction(
              reaction.constant().toString(network.parameters()), reactants, products));
    }
    return new ReactionNetwork(species, reactions);
  }
}
