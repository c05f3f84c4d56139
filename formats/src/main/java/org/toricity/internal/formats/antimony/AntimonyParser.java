package org.toricity.internal.formats.antimony;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.antimony.AntimonySymbols.Attributes;
import org.toricity.internal.formats.antimony.AntimonySymbols.Kind;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Refusal;

/**
 * Builds a {@link Document} from one Antimony model. A statement that is not understood is refused,
 * since leaving it out could change the model.
 */
public final class AntimonyParser {
  private static final String NAME = "[A-Za-z_]\\w*+";
  private static final String PLACE = "(?:\\s++in\\s++(" + NAME + "))?";
  private static final Pattern MODEL =
      whole("(?:model|module)\\s++\\*?\\s*+(" + NAME + ")\\s*+(?:\\([^()]*+\\))?");
  private static final Pattern FUNCTION =
      whole("function\\s++(" + NAME + ")\\s*+\\(([^()]*+)\\)(.*)");
  private static final Pattern LABEL = whole("(" + NAME + ")\\s++is\\s++\"([^\"]*+)\"");
  private static final Pattern ANNOTATION =
      whole(
          "[\\w.]++\\s++[\\w.]++\\s*+\".*|[\\w.]++\\s++has\\s.*|unit\\s.*|(?:\\w++\\.)++sboTerm\\s*+=.*|(?:"
              + NAME
              + "\\s*+:)?[\\w\\s$+]*+-[|o(]\\s++"
              + NAME);
  private static final Pattern UNIT = whole("unit\\s++(" + NAME + ").*");
  private static final Pattern EVENT = whole("(?:" + NAME + "\\s*+:\\s*+)?at[\\s(][^:]*+:(.*)");
  private static final Pattern CONSTRAINT = whole("constraint\\b.*");
  private static final Pattern COMPOSITION =
      whole(
          "(?:import|delete)\\s.*|"
              + NAME
              + "\\s*+:\\s*+"
              + NAME
              + "\\s*+\\(.*|[\\w.]++\\s++is\\s.*|"
              + NAME
              + "\\."
              + NAME
              + ".*");
  private static final Pattern DECLARATION =
      whole("((?:(?:const|var|substanceOnly|species|compartment|formula)\\s++)++)(.*)");
  private static final Pattern ITEM =
      whole(
          "\\s*+(\\$?)("
              + NAME
              + ")"
              + PLACE
              + "(?:\\s++has\\s++\\w++)?\\s*+(?:(=|:=|'\\s*+=)(.*))?");
  private static final Pattern REACTION =
      whole("(?:(" + NAME + ")" + PLACE + "\\s*+:)?([^:=>]*?)(->|=>)([^:=>]*+)");
  private static final Pattern PARTICIPANT =
      whole(
          "\\s*+(?:([0-9.]++(?:[eE][-+]?[0-9]++(?=\\s))?)\\s*+|("
              + NAME
              + ")\\s++)?(\\$?)("
              + NAME
              + ")\\s*+");
  private static final Pattern ALGEBRAIC = whole("(?:" + NAME + "\\s*+:\\s*+)?0\\s*+=(.*)");

  private final Context context;
  private final Deque<Clause> clauses;
  private final AntimonySymbols symbols = new AntimonySymbols();
  private final Document document;
  private final AntimonyFormulas formulas;
  private String model = "";

  private AntimonyParser(Context context) {
    this.context = context;
    this.clauses = new ArrayDeque<>(Clause.split(context.source().text()));
    this.document = Document.empty(context.source().name());
    this.formulas =
        new AntimonyFormulas(
            clauses.stream()
                .map(clause -> UNIT.matcher(clause.text()))
                .filter(Matcher::matches)
                .map(unit -> unit.group(1))
                .collect(Collectors.toSet()));
  }

  public static Document parse(Context context) {
    AntimonyParser parser = new AntimonyParser(context);
    while (!parser.clauses.isEmpty()) {
      context.budget().check();
      parser.statement(parser.clauses.remove());
    }
    parser.symbols.declareIn(parser.document);
    return parser.model.isEmpty()
        ? parser.document
        : parser.document.named(parser.document.labels().getOrDefault(parser.model, parser.model));
  }

  private static Pattern whole(String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL);
  }

  private void statement(Clause clause) {
    int line = clause.line();
    boolean known =
        clause.text().equals("end")
            || on(
                LABEL,
                clause,
                label -> document.labels().put(label.group(1), Decoding.printable(label.group(2))))
            || on(MODEL, clause, head -> model(head.group(1), line))
            || on(FUNCTION, clause, head -> function(head, line))
            || on(ANNOTATION, clause, passedOver -> {})
            || on(EVENT, clause, event -> event(event.group(1)))
            || on(
                CONSTRAINT,
                clause,
                constraint -> context.warn("the model's constraints are left out"))
            || on(
                DECLARATION,
                clause,
                list -> items(list.group(2)).forEach(item -> declare(list.group(1), item, line)))
            || on(REACTION, clause, reaction -> reaction(reaction, line))
            || on(
                ALGEBRAIC,
                clause,
                rule -> document.algebraicRules().add(formula(rule.group(1), line)))
            || on(ITEM, clause, item -> declare("", item.group(), line));
    if (!known) {
      throw COMPOSITION.matcher(clause.text()).matches()
          ? submodels(clause.text(), line)
          : malformed(clause.text(), line);
    }
  }

  private static boolean on(Pattern pattern, Clause clause, Consumer<Matcher> action) {
    Matcher matcher = pattern.matcher(clause.text());
    boolean matches = matcher.matches();
    if (matches) {
      action.accept(matcher);
    }
    return matches;
  }

  private void model(String name, int line) {
    if (!model.isEmpty()) {
      throw submodels(model, line);
    }
    model = name;
  }

  private void function(Matcher head, int line) {
    String body =
        head.group(3).isBlank() && !clauses.isEmpty() ? clauses.remove().text() : head.group(3);
    List<String> parameters = items(head.group(2)).stream().map(String::strip).toList();
    document
        .functions()
        .put(
            head.group(1),
            new Document.Lambda(
                parameters, formulas.parse(body.replaceFirst("\\send$", ""), line)));
  }

  private void event(String assignments) {
    items(assignments).forEach(item -> document.eventTargets().add(item.split("=", -1)[0].strip()));
    context.warn("the model's events are left out");
  }

  private void declare(String keywords, String text, int line) {
    Matcher item = ITEM.matcher(text);
    if (!item.matches() || (keywords.isEmpty() && item.group(3) == null && item.group(4) == null)) {
      throw malformed(text, line);
    }
    String name = item.group(2);
    Attributes symbol = symbols.mention(name, line);
    symbol.kind =
        keywords.contains("species") || keywords.contains("substanceOnly")
            ? Kind.SPECIES
            : keywords.contains("compartment") ? Kind.COMPARTMENT : symbol.kind;
    symbol.fixed =
        !keywords.contains("var")
            && (symbol.fixed || keywords.contains("const") || !item.group(1).isEmpty());
    symbol.substanceOnly |= keywords.contains("substanceOnly");
    place(symbol, item.group(3), line);
    if (item.group(4) != null && !item.group(5).isBlank()) {
      (item.group(4).equals("=")
              ? document.initialAssignments()
              : item.group(4).equals(":=") ? document.assignmentRules() : document.rateRules())
          .put(name, formula(item.group(5), line));
    }
  }

  private void place(Attributes symbol, @Nullable String compartment, int line) {
    if (compartment != null) {
      symbols.mention(compartment, line).kind = Kind.COMPARTMENT;
      symbol.compartment = compartment;
    }
  }

  private void reaction(Matcher reaction, int line) {
    List<Participant> reactants = side(reaction.group(3), reaction.group(2), line);
    List<Participant> products = side(reaction.group(5), reaction.group(2), line);
    boolean hasLaw = !clauses.isEmpty() && clauses.element().continues();
    symbols.react(
        Objects.requireNonNullElse(reaction.group(1), ""),
        reactants,
        products,
        reaction.group(4).equals("->"),
        hasLaw ? formula(clauses.remove().text(), line) : null,
        line);
  }

  private List<Participant> side(String text, @Nullable String compartment, int line) {
    List<Participant> participants = new ArrayList<>();
    for (String summand : text.isBlank() ? new String[0] : text.split("(?<![0-9.][eE])\\+", -1)) {
      Matcher participant = PARTICIPANT.matcher(summand);
      if (!participant.matches()) {
        throw malformed(summand.strip(), line);
      }
      Attributes species = symbols.mention(participant.group(4), line);
      species.kind = Kind.SPECIES;
      species.fixed |= !participant.group(3).isEmpty();
      place(species, species.isPlaced() ? null : compartment, line);
      participants.add(
          new Participant(
              participant.group(4),
              formula(
                  Objects.requireNonNullElse(
                      participant.group(1), Objects.requireNonNullElse(participant.group(2), "1")),
                  line)));
    }
    return participants;
  }

  private Expression formula(String text, int line) {
    Expression formula = formulas.parse(text, line);
    formula.names().forEach(name -> symbols.mention(name, line));
    return formula;
  }

  /** Splits a list at the commas outside parentheses. */
  private static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    for (int at = 0, start = 0, depth = 0; at <= list.length() && !list.isBlank(); at++) {
      char next = at < list.length() ? list.charAt(at) : ',';
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == ',' && (depth == 0 || at == list.length())) {
        items.add(list.substring(start, at));
        start = at + 1;
      }
    }
    return items;
  }

  private static Refusal submodels(String text, int line) {
    return new Refusal(
        line,
        Refusal.quote(text) + " belongs to a model with submodels, which is not read",
        "flatten it, as Tellurium's getCurrentAntimony does");
  }

  private static Refusal malformed(String text, int line) {
    return new Refusal(
        line,
        Refusal.quote(text) + " is not understood as Antimony",
        "correct it, or export the model as SBML");
  }
}
