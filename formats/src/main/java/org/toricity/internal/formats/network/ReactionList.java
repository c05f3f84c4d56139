package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Token;
import org.toricity.internal.formats.expression.Tokens;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Arrow;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;
import org.toricity.internal.formats.text.Definition;
import org.toricity.internal.formats.text.ParameterFile;

/** Reads lines such as {@code A + 2 B <-> C, 0.5, 3} and {@code k1 = 1/5}. */
public final class ReactionList {
  private final Set<String> species = new LinkedHashSet<>();
  private final List<WrittenReaction> steps = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();

  /** The values that reactions give to names, as in {@code A -> B, k = 1}. */
  private final Map<String, List<Expression>> labels = new LinkedHashMap<>();

  private ReactionList() {}

  /** Reads the source, with the definitions of a parameter file. */
  public static Network read(Context context, List<Definition> given) {
    ReactionList list = new ReactionList();
    int number = 0;
    long pieces = 0;
    for (Iterator<String> lines = context.source().text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      String content = Source.withoutComment(line);
      number++;
      // A piece of a reaction, with the space after it, has some four characters.
      pieces += content.strip().length() / 4;
      Limit.PIECES.check(pieces, number);
      if (!content.isBlank()) {
        list.add(content, number);
        Limit.VARIABLES.check(list.species.size(), number);
        Limit.REACTIONS.check(list.steps.size(), number);
      }
    }
    list.defineLabels();
    return new NetworkBuilder(context, list.species, list.definitions, given)
        .build(context.source().name(), list.steps);
  }

  private void add(String text, int line) {
    if (IntStream.range(0, text.length()).allMatch(i -> Arrow.at(text, i).isEmpty())) {
      definitions.addAll(ParameterFile.parse(text, line, null));
      return;
    }
    ReactionLine reaction = new ReactionLine(text, line);
    List<WrittenReaction> written = reaction.steps(species);
    List<Expression> constants = constants(new Tokens(reaction.rest(), line));
    if (!constants.isEmpty() && constants.size() != written.size()) {
      throw new Refusal(
          line,
          "the line needs "
              + written.size()
              + " rate constants or none, and has "
              + constants.size(),
          "give one for each direction, as in A <-> B, 0.5, 2");
    }
    for (int i = 0; i < written.size(); i++) {
      steps.add(
          constants.isEmpty() ? written.get(i) : written.get(i).withConstant(constants.get(i)));
    }
  }

  /** Parses constants after a separator or in brackets. Each is a formula or a definition. */
  private List<Expression> constants(Tokens tokens) {
    boolean separated = skipSeparators(tokens) || tokens.accept(":") || tokens.accept("@");
    String close = tokens.accept("[") ? "]" : tokens.accept("{") ? "}" : "";
    if (close.isEmpty() && isParenthesized(tokens)) {
      tokens.expect("(");
      close = ")";
    }
    if (!separated && close.isEmpty() && !tokens.atEnd()) {
      throw new Refusal(
          tokens.peek().line(),
          tokens.peek().describe() + " cannot follow a reaction",
          "join species with +, and put a comma before rate constants, as in A + B -> C, 0.5");
    }
    List<Expression> constants = new ArrayList<>();
    while (!tokens.atEnd() && !tokens.peek().is(close)) {
      constants.add(constant(tokens));
      if (!skipSeparators(tokens) && !tokens.atEnd() && !tokens.peek().is(close)) {
        throw tokens.unexpected("a comma between rate constants");
      }
    }
    if (!close.isEmpty()) {
      tokens.expect(close);
    }
    skipSeparators(tokens);
    if (!tokens.atEnd()) {
      throw tokens.unexpected("the end of the line");
    }
    return constants;
  }

  private Expression constant(Tokens tokens) {
    if (tokens.peek().kind() != Token.Kind.NAME || !tokens.peek(1).is("=")) {
      return InfixParser.parse(tokens);
    }
    Token name = tokens.next();
    tokens.expect("=");
    Expression formula = InfixParser.parse(tokens);
    labels.computeIfAbsent(name.text(), key -> new ArrayList<>()).add(formula);
    return formula;
  }

  /** A name that one reaction gives a value is a parameter. One that several do is a mere label. */
  private void defineLabels() {
    IdentityHashMap<Expression, String> names = new IdentityHashMap<>();
    labels.forEach(
        (name, formulas) -> {
          if (formulas.size() == 1) {
            definitions.add(new Definition(name, formulas.get(0), null));
            names.put(formulas.get(0), name);
          }
        });
    steps.replaceAll(
        step -> {
          String name = names.get(step.constant());
          return name == null ? step : step.withConstant(new Expression.Name(name, step.line()));
        });
  }

  /** Whether the rest is one pair of parentheses, rather than a formula like {@code (a + b)/2}. */
  private static boolean isParenthesized(Tokens tokens) {
    int open = 0;
    int ahead = 0;
    do {
      Token token = tokens.peek(ahead++);
      if (token.kind() == Token.Kind.END) {
        return false;
      }
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    } while (open > 0);
    Token after = tokens.peek(ahead);
    return tokens.peek().is("(") && (after.kind() == Token.Kind.END || after.is(";"));
  }

  private static boolean skipSeparators(Tokens tokens) {
    boolean any = false;
    while (tokens.accept(",") || tokens.accept(";")) {
      any = true;
    }
    return any;
  }
}
