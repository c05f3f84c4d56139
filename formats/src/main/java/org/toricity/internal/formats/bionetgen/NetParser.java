package org.toricity.internal.formats.bionetgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Decimals;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.kinetics.Symbol;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** Reads a {@code .net} file. Species 7 is called {@code S7}, and its pattern is its label. */
public final class NetParser {
  private static final String ADVICE = "generate the network again with BioNetGen";
  private static final Pattern NUMBERED = Pattern.compile("(?:\\d+\\s+)?([^\\s=]+)\\s*=?\\s*(.*)");
  private static final Pattern FUNCTION =
      Pattern.compile("(?:\\d+\\s+)?(\\w+)\\s*(?:\\(([^)]*)\\))?\\s*=?\\s*(.+)");
  private static final Pattern SPECIES = Pattern.compile("(\\d+)\\s+(\\S+)\\s+(.+)");
  private static final Pattern REACTION =
      Pattern.compile("(\\d+)\\s+([\\d,]+)\\s+([\\d,]+)\\s+(.+)");
  private static final Pattern MEMBER = Pattern.compile("(?:([\\d.]+)\\*)?(\\d+)");
  private static final Pattern FIXED = Pattern.compile("(?:@\\w+::?)?\\$.*");

  private final Document document;
  private final Map<String, List<Entry>> blocks;
  private final Map<String, Name> species = new HashMap<>();

  private NetParser(Context context) {
    this.document = Document.empty(context.source().name());
    this.blocks = Entry.byBlock(context.source().text());
  }

  public static Document parse(Context context) {
    NetParser parser = new NetParser(context);
    parser.block("parameters").forEach(parser::parameter);
    parser.block("functions").forEach(parser::function);
    List<Entry> groups = parser.block("groups");
    groups.forEach(
        group ->
            parser.declare(
                new Symbol.Parameter(
                    group.match(NUMBERED, ADVICE).group(1), null, false, group.line())));
    parser.builtIns();
    String prefix = parser.unusedPrefix("S");
    parser.block("species").forEach(entry -> parser.species(entry, prefix));
    groups.forEach(parser::group);
    String reactionPrefix = parser.unusedPrefix("R");
    Limit.REACTIONS.check(parser.block("reactions").size());
    parser.block("reactions").forEach(entry -> parser.reaction(entry, reactionPrefix));
    return parser.document;
  }

  private List<Entry> block(String name) {
    return blocks.getOrDefault(name, List.of());
  }

  private String unusedPrefix(String stem) {
    return document.symbols().keySet().stream()
            .anyMatch(Pattern.compile(stem + "\\d+").asMatchPredicate())
        ? unusedPrefix(stem + "_")
        : stem;
  }

  private void parameter(Entry entry) {
    Matcher parts = entry.match(NUMBERED, ADVICE);
    declare(new Symbol.Parameter(parts.group(1), null, true, entry.line()));
    document.initialAssignments().put(parts.group(1), entry.formula(parts.group(2)));
  }

  /** A function with no argument is used with and without parentheses. */
  private void function(Entry entry) {
    Matcher parts = entry.match(FUNCTION, ADVICE);
    Expression body = entry.formula(parts.group(3));
    if (parts.group(2) == null || parts.group(2).isBlank()) {
      define(parts.group(1), body);
    } else {
      document
          .functions()
          .put(
              parts.group(1),
              new Document.Lambda(List.of(parts.group(2).strip().split("\\s*,\\s*", -1)), body));
    }
  }

  private void builtIns() {
    Expression time = new Call(Document.TIME, List.of(), 0);
    Map.of(
            "time",
            time,
            "t",
            time,
            "_pi",
            new Operation("pi", List.of(), 0),
            "_e",
            new Operation("exponentiale", List.of(), 0))
        .forEach(
            (name, value) -> {
              if (!document.symbols().containsKey(name)) {
                define(name, value);
              }
            });
    Expression rounded =
        Operation.of(
            "floor", Operation.of("plus", new Name("x", 0), new Literal(Rational.of(1, 2), 0)));
    document.functions().putIfAbsent("rint", new Document.Lambda(List.of("x"), rounded));
  }

  private void define(String name, Expression value) {
    declare(new Symbol.Parameter(name, null, false, value.line()));
    document.assignmentRules().put(name, value);
    document.functions().put(name, new Document.Lambda(List.of(), new Name(name, value.line())));
  }

  private void species(Entry entry, String prefix) {
    Matcher parts = entry.match(SPECIES, ADVICE);
    String id = prefix + parts.group(1);
    declare(
        new Symbol.Species(
            id,
            "",
            entry.formula(parts.group(3)),
            null,
            true,
            FIXED.matcher(parts.group(2)).matches(),
            false,
            null,
            entry.line()));
    document.labels().put(id, Decoding.printable(parts.group(2)));
    species.put(parts.group(1), new Name(id, entry.line()));
    Limit.VARIABLES.check(species.size(), entry.line());
  }

  private void group(Entry entry) {
    Matcher parts = entry.match(NUMBERED, ADVICE);
    List<Expression> members = new ArrayList<>();
    for (String text : parts.group(2).isEmpty() ? new String[0] : parts.group(2).split(",", -1)) {
      Matcher member = new Entry(text.strip(), entry.line()).match(MEMBER, ADVICE);
      Expression name = speciesAt(member.group(2), entry);
      members.add(
          member.group(1) == null
              ? name
              : Operation.of("times", Decimals.formula(member.group(1), entry.line()), name));
    }
    Expression sum = new Operation("plus", members, entry.line());
    document.assignmentRules().put(parts.group(1), sum);
    document
        .functions()
        .put(
            parts.group(1), new Document.Lambda(List.of(), new Name(parts.group(1), entry.line())));
  }

  private void reaction(Entry entry, String prefix) {
    Matcher parts = entry.match(REACTION, ADVICE);
    List<Name> reactants = side(parts.group(2), entry);
    Expression law = RateLaws.of(new Entry(parts.group(4), entry.line()), reactants);
    declare(
        new Symbol.Reaction(
            prefix + parts.group(1),
            participants(reactants),
            participants(side(parts.group(3), entry)),
            false,
            law,
            entry.line()));
  }

  private List<Name> side(String numbers, Entry entry) {
    return Arrays.stream(numbers.split(",", -1))
        .filter(number -> !number.equals("0"))
        .map(number -> speciesAt(number, entry))
        .toList();
  }

  private static List<Participant> participants(List<Name> side) {
    return side.stream()
        .map(name -> new Participant(name.name(), new Literal(Rational.ONE, name.line())))
        .toList();
  }

  private Name speciesAt(String number, Entry entry) {
    Name name = species.get(number);
    if (name == null) {
      throw new Refusal(entry.line(), "there is no species " + Refusal.quote(number), ADVICE);
    }
    return name;
  }

  private void declare(Symbol symbol) {
    if (document.symbols().put(symbol.id(), symbol) != null) {
      throw new Refusal(symbol.line(), Refusal.quote(symbol.id()) + " is defined twice", ADVICE);
    }
  }
}
