package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.certificate.binomial.Laurent;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * Checks that a real stratum, which has a point, is one orbit of a group of scalings: these can
 * make the free variables 1, and then each other variable has at most one value.
 */
public final class OrbitProof {
  private final Finding.Stratum stratum;
  private final PolynomialSystem system;
  private final Derivation derivation;
  private final Set<Integer> free;

  private OrbitProof(Knowledge before, Finding.Stratum stratum, Json proof) throws Rejection {
    this.stratum = stratum;
    this.system = before.system();
    this.derivation = new Derivation(before, proof);
    this.free = new HashSet<>(proof.get("scalings").list(scaling -> variable(scaling)));
  }

  /** Returns only if the stratum is a coset or group as claimed. */
  public static void check(Knowledge before, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Stratum stratum && stratum.shape().isCoset())) {
      throw new Rejection("the proof is for a coset");
    }
    require(claim.domain() != Domain.COMPLEX, "the proof is for a real domain");
    require(
        before.vanishing(claim.domain()).equals(stratum.zeros())
            && before.hasFullPoint(claim.domain()),
        "no earlier claim gives a point of the stratum");
    OrbitProof orbit = new OrbitProof(before, stratum, proof);
    for (Json scaling : proof.get("scalings").list()) {
      orbit.checkScaling(scaling);
    }
    Set<Integer> determined = new HashSet<>(stratum.zeros());
    determined.addAll(orbit.free);
    for (Json value : proof.get("values").list()) {
      determined.add(orbit.checkValue(value, determined));
    }
    require(determined.size() == before.system().size(), "a variable is not determined");
    orbit.checkShape();
  }

  /** Multiplying each x by t to its weight keeps the stratum, and moves one free variable alone. */
  private void checkScaling(Json scaling) throws Rejection {
    List<Integer> weights = scaling.get("weights").list(Json::integer);
    require(weights.size() == system.size(), "each variable needs a weight");
    int own = variable(scaling);
    require(!stratum.zeros().contains(own), "a free variable vanishes");
    require(isPositive() ? weights.get(own) != 0 : weights.get(own) == 1, "a wrong own weight");
    require(
        free.stream().allMatch(x -> x == own || weights.get(x) == 0), "two free variables move");

    // With a possible pole the stratum may hold limits from outside, so all of V must be kept.
    boolean finite = system.denominators().stream().allMatch(d -> sign(onStratum(d)) != 0);
    PolynomialSystem kept = finite ? system.map(this::onStratum) : system;
    for (Polynomial equation : kept.equations()) {
      require(degrees(equation, weights).size() <= 1, "an equation is not homogeneous");
    }
    for (Polynomial inequality : kept.inequalities()) {
      Set<Long> degrees = degrees(inequality, weights);
      require(
          degrees.size() <= 1 && degrees.stream().allMatch(d -> isPositive() || d % 2 == 0),
          "a scaling may break an inequality");
    }
  }

  /** Returns a variable that has at most one value, given those that are determined. */
  private int checkValue(Json value, Set<Integer> determined) throws Rejection {
    int variable = variable(value);
    List<Line> lines = value.get("lines").list(this::conclusion);
    require(!lines.isEmpty() && lines.get(0).isEquation(), "expected an equation first");
    Polynomial equation = onStratum(lines.get(0).polynomial());
    require(
        equation.degree(variable) > 0
            && equation.variables().stream().allMatch(x -> x == variable || determined.contains(x)),
        "an equation does not have just one undetermined variable");
    List<Polynomial> coefficients = WorkLimits.coefficients(equation, variable);
    if (value.has("cuts")) {
      require(
          RealLine.solutionsAtMost(lines, value.get("cuts").list(Json::rational)) <= 1,
          "a variable may have two values");
    } else if (coefficients.size() == 2) {
      Polynomial lead = coefficients.get(1).normalized();
      require(
          lead.size() == 1
              || lines.stream()
                  .anyMatch(
                      l -> l.excludesZero() && onStratum(l.polynomial()).normalized().equals(lead)),
          "a leading coefficient may be zero");
    } else {
      require(isPositive() && changesSignOnce(coefficients), "a variable may have two values");
    }
    return variable;
  }

  /**
   * Whether the coefficients below some power have one sign and those above it the other. Divided
   * by that power, the polynomial is strictly monotone on the positive numbers.
   */
  private boolean changesSignOnce(List<Polynomial> coefficients) {
    List<Integer> signs = coefficients.stream().filter(c -> !c.isZero()).map(this::sign).toList();
    String word =
        signs.stream()
            .map(sign -> "-?+".substring(sign + 1, sign + 2))
            .collect(Collectors.joining());
    return !word.equals("?") && word.matches("-*+\\??\\+*+|\\+*+\\??-*+");
  }

  /** A coset is a group just if it holds the point of ones. */
  private void checkShape() throws Rejection {
    ToIntFunction<Polynomial> atOnes = p -> onStratum(p).evaluate(x -> Rational.ONE).signum();
    boolean solves =
        system.equations().stream().mapToInt(atOnes).allMatch(Relation.EQ::holds)
            && system.inequalities().stream().mapToInt(atOnes).allMatch(Relation.GE::holds);
    boolean finite = system.denominators().stream().mapToInt(atOnes).allMatch(Relation.NE::holds);
    require(stratum.shape() == Shape.GROUP ? solves && finite : !solves, "the shape is not shown");
  }

  private Line conclusion(Json number) throws Rejection {
    Predicate<Line> freeIsOne =
        assumed ->
            assumed.isEquation()
                && free.stream()
                    .anyMatch(
                        x ->
                            assumed
                                .polynomial()
                                .equals(Polynomial.variable(x).subtract(Polynomial.ONE)));
    return derivation.conclusion(number, stratum.domain(), Conclusions.on(stratum).or(freeIsOne));
  }

  /** Returns the sign that all terms have on the stratum, or 0. */
  private int sign(Polynomial polynomial) {
    int sign = polynomial.isZero() ? 0 : polynomial.leadingTerm().coefficient().signum();
    return polynomial.multiply(Rational.of(sign)).terms().stream()
            .allMatch(term -> Laurent.of(term).isPositiveOn(stratum.domain()))
        ? sign
        : 0;
  }

  private static Set<Long> degrees(Polynomial polynomial, List<Integer> weights) {
    Set<Long> degrees = new HashSet<>();
    for (Term term : polynomial.terms()) {
      degrees.add(
          Laurent.of(term).exponents().entrySet().stream()
              .mapToLong(power -> (long) power.getValue() * weights.get(power.getKey()))
              .reduce(0, Math::addExact));
    }
    return degrees;
  }

  private Polynomial onStratum(Polynomial polynomial) {
    return polynomial.withZeros(stratum.zeros()::contains);
  }

  private boolean isPositive() {
    return stratum.domain() == Domain.POSITIVE;
  }

  private int variable(Json owner) throws Rejection {
    return owner.get("variable").index(system.size());
  }
}
