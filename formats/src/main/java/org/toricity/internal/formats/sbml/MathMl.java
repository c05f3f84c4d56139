package org.toricity.internal.formats.sbml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Decimals;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.expression.Operators;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.source.Element;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** Reads SBML's subset of MathML. */
final class MathMl {

  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";

  /** The value that SBML level 3 fixes. */
  private static final String AVOGADRO = "6.02214179e23";

  private MathMl() {}

  /** Returns the formula in the {@code math} child of an element, if there is one. */
  static Optional<Expression> of(Element parent) {
    return content(parent).map(MathMl::expression);
  }

  static Optional<Document.Lambda> lambda(Element definition) {
    Optional<Element> content = content(definition);
    if (content.isEmpty()) {
      return Optional.empty();
    }
    Element lambda = unwrapped(content.get());
    List<Element> children = lambda.children();
    if (!lambda.name().equals("lambda") || children.isEmpty()) {
      throw malformed(lambda, "is no <lambda> with a body");
    }
    List<String> parameters = new ArrayList<>();
    for (Element variable : children.subList(0, children.size() - 1)) {
      if (!variable.name().equals("bvar")) {
        throw malformed(variable, "stands where <bvar> belongs");
      }
      parameters.add(only(variable).text());
    }
    return Optional.of(
        new Document.Lambda(parameters, expression(children.get(children.size() - 1))));
  }

  /** Returns an XML Schema double. One that is not finite is refused only if it is needed. */
  static Expression number(String text, int line) {
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "INF", "+INF", "-INF" -> new Operation("infinity", List.of(), line);
      case "NAN" -> new Operation("notanumber", List.of(), line);
      default -> Decimals.formula(text, line);
    };
  }

  private static Optional<Element> content(Element parent) {
    return parent.child("math").filter(math -> !math.children().isEmpty()).map(MathMl::only);
  }

  private static Element unwrapped(Element element) {
    return element.name().equals("semantics") ? unwrapped(only(element)) : element;
  }

  private static Expression expression(Element wrapped) {
    Element element = unwrapped(wrapped);
    return switch (element.name()) {
      case "ci" -> new Name(element.text(), element.line());
      case "cn" -> cn(element);
      case "csymbol" -> symbol(element, List.of());
      case "apply" -> apply(element);
      case "piecewise" -> piecewise(element);
      default -> {
        if (!Operators.isConstant(element.name())) {
          throw malformed(element, "is no formula of SBML's MathML");
        }
        yield new Operation(element.name(), List.of(), element.line());
      }
    };
  }

  private static Expression apply(Element apply) {
    if (apply.children().isEmpty()) {
      throw malformed(apply, "is empty");
    }
    Element head = unwrapped(apply.children().get(0));
    String qualifier =
        head.name().equals("root") ? "degree" : head.name().equals("log") ? "logbase" : "";
    List<Expression> arguments = new ArrayList<>();
    if (!qualifier.isEmpty()) {
      Expression usual =
          new Literal(Rational.of(qualifier.equals("degree") ? 2 : 10), apply.line());
      arguments.add(apply.child(qualifier).map(given -> expression(only(given))).orElse(usual));
    }
    for (Element child : apply.children().subList(1, apply.children().size())) {
      if (!child.name().equals(qualifier)) {
        arguments.add(expression(child));
      }
    }
    if (head.name().equals("ci")) {
      return new Call(head.text(), arguments, apply.line());
    }
    if (head.name().equals("csymbol")) {
      return symbol(head, arguments);
    }
    if (!Operators.isFunction(head.name()) || head.name().equals("piecewise")) {
      throw malformed(head, "is no operator of SBML's MathML");
    }
    return new Operation(head.name(), arguments, apply.line());
  }

  private static Expression symbol(Element symbol, List<Expression> arguments) {
    String url = symbol.required("definitionURL");
    String name = url.startsWith(SYMBOLS) ? url.substring(SYMBOLS.length()) : url;
    return switch (name + "/" + arguments.size()) {
      case "time/0" -> new Call(Document.TIME, arguments, symbol.line());
      case "delay/2" -> new Call(Document.DELAY, arguments, symbol.line());
      case "rateOf/1" -> new Call(Document.RATE_OF, arguments, symbol.line());
      case "avogadro/0" -> number(AVOGADRO, symbol.line());
      default ->
          throw malformed(
              symbol,
              Refusal.quote(name) + " with " + arguments.size() + " arguments is not SBML core");
    };
  }

  private static Expression piecewise(Element piecewise) {
    List<Expression> arguments = new ArrayList<>();
    for (Element piece : piecewise.children()) {
      if (piece.name().equals("piece") && piece.children().size() == 2) {
        arguments.add(expression(piece.children().get(0)));
        arguments.add(expression(piece.children().get(1)));
      } else if (!piece.name().equals("otherwise")) {
        throw malformed(piece, "is no <piece> with a value and a condition");
      }
    }
    piecewise.child("otherwise").ifPresent(last -> arguments.add(expression(only(last))));
    return new Operation("piecewise", arguments, piecewise.line());
  }

  private static Expression cn(Element cn) {
    String type = cn.attribute("type").orElse("real");
    String[] parts = cn.text().split(String.valueOf(Element.CHILD), -1);
    boolean pair = type.equals("e-notation") || type.equals("rational");
    if (parts.length != (pair ? 2 : 1)) {
      throw malformed(cn, "of type " + Refusal.quote(type) + " has " + parts.length + " parts");
    }
    return switch (type) {
      case "real", "integer", "double" -> part(cn, parts[0]);
      case "rational" -> Operation.of("divide", part(cn, parts[0]), part(cn, parts[1]));
      case "e-notation" -> {
        Expression scale = Operation.of("power", part(cn, "10"), part(cn, parts[1]));
        yield Operation.of("times", part(cn, parts[0]), scale);
      }
      default -> throw malformed(cn, "has the unknown type " + Refusal.quote(type));
    };
  }

  private static Expression part(Element cn, String text) {
    String base = cn.attribute("base").orElse("10");
    if (base.equals("10")) {
      return number(text.strip(), cn.line());
    }
    Limit.DIGITS.check(text.length(), cn.line());
    try {
      return new Literal(
          Rational.of(new BigInteger(text.strip(), Integer.parseInt(base))), cn.line());
    } catch (NumberFormatException e) {
      throw malformed(cn, "is no integer in base " + Refusal.quote(base));
    }
  }

  private static Element only(Element parent) {
    if (parent.children().size() != 1) {
      throw malformed(parent, "must hold exactly one formula");
    }
    return parent.children().get(0);
  }

  private static Refusal malformed(Element element, String fault) {
    return new Refusal(element.line(), "<" + element.name() + "> " + fault, SbmlParser.VALIDATE);
  }
}
