package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** Replays the steps of a proof. The rules that bring in or remove assumptions are here. */
final class Derivation {
  private final Knowledge before;
  private final PolynomialSystem system;
  private final Map<Domain, Set<Integer>> vanishing = new EnumMap<>(Domain.class);
  private final List<Line> lines = new ArrayList<>();

  /** Replays every step, given the claims before this proof. */
  Derivation(Knowledge before, Json proof) throws Rejection {
    this.before = before;
    system = before.system();
    for (Domain domain : Domain.values()) {
      vanishing.put(domain, before.vanishing(domain));
    }
    for (Json step : proof.get("steps").list()) {
      try {
        WorkLimits.checkTime();
        lines.add(apply(step));
      } catch (Rejection e) {
        throw e.at("step " + lines.size());
      }
    }
  }

  /** Returns a cited line, which must hold over a domain under permitted assumptions alone. */
  Line conclusion(Json number, Domain domain, Predicate<Line> permitted) throws Rejection {
    Line line = line(number);
    require(line.domain().contains(domain), "a conclusion holds only over " + line.domain());
    require(assumptions(line).allMatch(permitted), "a conclusion rests on an open assumption");
    return line;
  }

  private Line line(Json number) throws Rejection {
    return lines.get(number.index(lines.size()));
  }

  private Stream<Line> assumptions(Line line) {
    return line.assumptions().stream().mapToObj(lines::get);
  }

  private Line apply(Json step) throws Rejection {
    List<Line> from = step.has("from") ? step.get("from").list(this::line) : List.of();
    Json.Reader<Polynomial> polynomial = json -> json.polynomial(system.size());
    String rule = step.get("rule").text();
    return switch (rule) {
      case "equation" -> given(system.equations(), step, Relation.EQ, Domain.COMPLEX);
      case "inequality" -> given(system.inequalities(), step, Relation.GE, Domain.REAL);
      case "vanishing" -> vanishing(step.get("variable").index(system.size()));
      case "empty" -> empty(from);
      case "zero" -> assume(polynomial.read(step.get("polynomial")), Relation.EQ);
      case "nonzero" -> assume(polynomial.read(step.get("polynomial")), Relation.NE);
      case "discharge" -> discharge(first(from), step.get("assumption").index(lines.size()));
      case "closure" -> closure(first(from));
      case "combine" -> RingInferences.combine(from, step.get("by").list(polynomial));
      case "substitute" -> RingInferences.substitute(first(from), from);
      case "cancel" -> RingInferences.cancel(first(from), from);
      case "remainder" -> RingInferences.remainder(from, step.get("variable").index(system.size()));
      case "product" -> RingInferences.product(from);
      case "divide" -> RingInferences.divide(pair(from), polynomial.read(step.get("quotient")));
      case "sign" -> SignInferences.sign(polynomial.read(step.get("polynomial")), from);
      case "term" -> SignInferences.term(first(from), step.get("index"));
      case "square" -> SignInferences.square(polynomial.read(step.get("polynomial")), from);
      case "strict" -> SignInferences.strict(pair(from));
      case "roots" -> SignInferences.roots(from, step.get("cuts").list(Json::rational));
      default -> throw new Rejection("unknown rule '" + rule + "'");
    };
  }

  private static Line given(List<Polynomial> list, Json step, Relation relation, Domain domain)
      throws Rejection {
    return Line.of(list.get(step.get("index").index(list.size())), relation, domain, List.of());
  }

  private Line vanishing(int variable) throws Rejection {
    for (var claimed : vanishing.entrySet()) {
      if (claimed.getValue().contains(variable)) {
        return Line.of(Polynomial.variable(variable), Relation.EQ, claimed.getKey(), List.of());
      }
    }
    throw new Rejection("no earlier claim says that variable " + variable + " vanishes");
  }

  /** Where just the variables of an empty stratum are known to be zero, one more is. */
  private Line empty(List<Line> from) throws Rejection {
    BitSet zeros = RingInferences.variables(from, Line::isEquation);
    Domain domain =
        before.findings().stream()
            .filter(
                claim ->
                    claim instanceof Finding.Stratum stratum
                        && stratum.shape() == Shape.EMPTY
                        && stratum
                            .zeros()
                            .equals(zeros.stream().boxed().collect(Collectors.toSet())))
            .map(Finding::domain)
            .min(Comparator.naturalOrder())
            .orElseThrow(() -> new Rejection("no earlier claim says that the stratum is empty"));
    int[] exponents = IntStream.range(0, system.size()).map(x -> zeros.get(x) ? 0 : 1).toArray();
    return Line.of(
        Polynomial.of(Rational.ONE, Monomial.ofExponents(exponents)), Relation.EQ, domain, from);
  }

  private Line assume(Polynomial polynomial, Relation relation) {
    BitSet itself = new BitSet();
    itself.set(lines.size());
    return new Line(polynomial, relation, Domain.COMPLEX, itself);
  }

  /** Where the other assumptions of an absurd line hold, this one fails. */
  private Line discharge(Line absurd, int assumption) throws Rejection {
    require(absurd.isAbsurd(), "the line is not absurd");
    require(absurd.assumptions().get(assumption), "the line does not rest on that assumption");
    Line assumed = lines.get(assumption);
    Line opposite =
        Line.of(assumed.polynomial(), assumed.relation().negate(), Domain.COMPLEX, List.of(absurd));
    opposite.assumptions().clear(assumption);
    return opposite;
  }

  /**
   * The complex points with no zero denominator are dense in every open part of V, so an equation
   * that holds at those holds on all of that part.
   */
  private Line closure(Line line) throws Rejection {
    require(line.domain() == Domain.COMPLEX, "only what holds over complex passes to the closure");
    require(line.isEquation() || line.isAbsurd(), "only an equation passes to the closure");
    require(assumptions(line).allMatch(Line::excludesZero), "the assumptions are not open");
    List<Polynomial> denominators =
        system.denominators().stream().map(Polynomial::primitive).toList();
    BitSet rest = new BitSet();
    line.assumptions().stream()
        .filter(assumption -> !denominators.contains(lines.get(assumption).polynomial()))
        .forEach(rest::set);
    return new Line(line.polynomial(), line.relation(), Domain.COMPLEX, rest);
  }

  private static Line first(List<Line> from) throws Rejection {
    require(!from.isEmpty(), "the rule needs a premise");
    return from.get(0);
  }

  private static List<Line> pair(List<Line> from) throws Rejection {
    require(from.size() == 2, "the rule needs two premises");
    return from;
  }
}
