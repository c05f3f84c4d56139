package org.toricity.internal.prover.calculus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Effort;

/** Makes the facts about one system: its premises, assumptions, and what discharges those. */
public final class Calculus {
  private record Statement(Polynomial polynomial, Relation relation) {}

  private final PolynomialSystem system;
  private final Effort effort;
  private final Set<Polynomial> denominators = new HashSet<>();
  private final Map<Statement, Fact> assumed = new HashMap<>();
  private final List<Fact> assumptions = new ArrayList<>();
  private final BitSet assumedZero = new BitSet();
  private final BitSet assumedDenominators = new BitSet();
  private int steps;

  /** Starts with no fact. Every rule spends from the effort. */
  public Calculus(PolynomialSystem system, Effort effort) {
    this.system = system;
    this.effort = effort;
    system.denominators().forEach(denominator -> denominators.add(denominator.primitive()));
  }

  /** Returns the system that the facts are about. */
  public PolynomialSystem system() {
    return system;
  }

  /** Returns the effort that the rules spend. */
  public Effort effort() {
    return effort;
  }

  /** Returns the rules that add, multiply and divide. */
  public RingRules ring() {
    return new RingRules(this);
  }

  /** Returns the rules that use the order of the real numbers. */
  public SignRules signs() {
    return new SignRules(this);
  }

  /** Returns an equation of the system. */
  public Fact equation(int index) {
    Grounds grounds = Grounds.of(Domain.COMPLEX, List.of());
    Fact.Step step = step("equation", List.of(), Map.of("index", index));
    return fact(system.equations().get(index), Relation.EQ, grounds, step);
  }

  /** Returns an inequality of the system. */
  public Fact inequality(int index) {
    Grounds grounds = Grounds.of(Domain.REAL, List.of());
    Fact.Step step = step("inequality", List.of(), Map.of("index", index));
    return fact(system.inequalities().get(index), Relation.GE, grounds, step);
  }

  /** Returns {@code x = 0} for a variable of an earlier finding. */
  public Fact vanishing(int variable, Finding.Vanishing found) {
    Grounds grounds = new Grounds(found.domain(), new BitSet(), found.evidence().isCertified());
    Fact.Step step = step("vanishing", List.of(), Map.of("variable", variable));
    return fact(Polynomial.variable(variable), Relation.EQ, grounds, step);
  }

  /**
   * Returns that the product of the other variables is zero, by an earlier finding that a stratum
   * is empty.
   *
   * @param zeros says {@code x = 0} of each zero variable of the stratum
   */
  public Fact empty(Finding.Stratum found, List<Fact> zeros) {
    BitSet variables = RingRules.variables(zeros);
    require(found.shape() == Shape.EMPTY && zeros.stream().allMatch(Fact::isEquation));
    require(variables.stream().boxed().collect(Collectors.toSet()).equals(found.zeros()));
    int[] exponents =
        IntStream.range(0, system.size()).map(x -> variables.get(x) ? 0 : 1).toArray();
    Grounds cited = Grounds.of(found.domain(), zeros);
    Grounds grounds =
        new Grounds(
            cited.domain(),
            cited.assumptions(),
            cited.certified() && found.evidence().isCertified());
    Polynomial product = Polynomial.of(Rational.ONE, Monomial.ofExponents(exponents));
    return fact(product, Relation.EQ, grounds, step("empty", zeros, Map.of()));
  }

  /** Assumes {@code p = 0}. */
  public Fact assumeZero(Polynomial polynomial) {
    return assumed.computeIfAbsent(
        new Statement(polynomial.primitive(), Relation.EQ), this::assume);
  }

  /** Assumes {@code p != 0}. */
  public Fact assumeNonzero(Polynomial polynomial) {
    return assumed.computeIfAbsent(
        new Statement(polynomial.primitive(), Relation.NE), this::assume);
  }

  /** Assumes that an assumption fails. */
  public Fact assumeOpposite(Fact assumption) {
    Polynomial polynomial = assumption.polynomial();
    return assumption.isEquation() ? assumeNonzero(polynomial) : assumeZero(polynomial);
  }

  private Fact assume(Statement statement) {
    int number = assumptions.size();
    boolean zero = statement.relation() == Relation.EQ;
    BitSet itself = new BitSet();
    itself.set(number);
    Fact.Step step =
        step(zero ? "zero" : "nonzero", List.of(), Map.of("polynomial", statement.polynomial()));
    Grounds grounds = new Grounds(Domain.COMPLEX, itself, true);
    Fact assumption = new Fact(statement.polynomial(), statement.relation(), grounds, step);
    assumptions.add(assumption);
    assumedZero.set(number, zero);
    assumedDenominators.set(number, !zero && denominators.contains(statement.polynomial()));
    return assumption;
  }

  /** Returns the assumptions that a fact rests on. */
  public Stream<Fact> assumptionsOf(Fact fact) {
    return fact.grounds().assumptions().stream().mapToObj(assumptions::get);
  }

  /**
   * Concludes from an absurdity that one of its assumptions fails where the others hold. An
   * absurdity that does not rest on the assumption is returned as is.
   */
  public Fact discharge(Fact absurd, Fact assumption) {
    if (!absurd.restsOn(assumption)) {
      return absurd;
    }
    require(absurd.isAbsurd());
    Grounds grounds = absurd.grounds().without(assumption.grounds().assumptions());
    Fact.Step step = step("discharge", List.of(absurd), Map.of("assumption", assumption));
    return fact(assumption.polynomial(), assumption.relation().negate(), grounds, step);
  }

  /**
   * Drops the assumptions that denominators are not zero, where that is sound: from an equation
   * over the complex numbers whose assumptions all describe open sets. Returns any other fact as
   * is.
   */
  public Fact closure(Fact fact) {
    BitSet open = fact.grounds().assumptions();
    boolean closed = fact.domain() == Domain.COMPLEX && (fact.isEquation() || fact.isAbsurd());
    if (!closed || !open.intersects(assumedDenominators) || open.intersects(assumedZero)) {
      return fact;
    }
    Grounds grounds = fact.grounds().without(assumedDenominators);
    return fact(
        fact.polynomial(), fact.relation(), grounds, step("closure", List.of(fact), Map.of()));
  }

  Fact.Step step(String rule, List<Fact> from, Map<String, Object> members) {
    return new Fact.Step(steps++, rule, List.copyOf(from), members);
  }

  /** Returns the conclusion of a step that is valid over a domain, and keeps all assumptions. */
  Fact conclude(Polynomial polynomial, Relation relation, Domain domain, Fact.Step step) {
    return fact(polynomial, relation, Grounds.of(domain, step.from()), step);
  }

  private Fact fact(Polynomial polynomial, Relation relation, Grounds grounds, Fact.Step step) {
    long bits = Costs.bits(polynomial);
    Costs.requireRoom(polynomial.size(), bits);
    effort.spend(2 + polynomial.size() * (1 + bits / 512));
    return new Fact(polynomial, relation, grounds, step);
  }

  /** Guards a rule against premises that do not fit it, which would be a fault in the search. */
  static void require(boolean premisesFit) {
    if (!premisesFit) {
      throw new IllegalStateException("an inference rule was given premises that do not fit it");
    }
  }
}
