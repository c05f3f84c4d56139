package org.toricity.internal.network;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Finding;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.graph.Digraph;
import org.toricity.internal.algebra.graph.MinimumDegree;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.certificate.enclosure.SparseLu;
import org.toricity.internal.certificate.enclosure.SparseLu.Entries;
import org.toricity.internal.certificate.network.MassActionStratum;

/**
 * Fixes a few species, such as enzymes, so that the others obey a linear system with one solution.
 * That solution is computed where the fixed ones are 1, with its derivatives in logarithms. If
 * those are integers, they and the ratios of neighbouring species suggest binomials.
 */
final class LinearBlock {
  private static final MathContext DIGITS = new MathContext(64);
  private static final int REFINEMENTS = 5;

  /** A ratio is recognised if a fraction agrees with it to so many digits. */
  private static final Rational TOLERANCE = Rational.of(10).pow(-45);

  /** Dense work on more species than this would take minutes. */
  private static final int LARGEST = 10_000;

  private final Map<Integer, Polynomial> rates;
  private final Budget budget;

  /**
   * The species of the block in an order in which each is fed by an earlier one, its parent, or by
   * -1.
   */
  private final Map<Integer, Integer> parents = new LinkedHashMap<>();

  private final Map<Integer, Integer> positions = new HashMap<>();

  private LinearBlock(MassActionStratum stratum, Budget budget) {
    this.rates = stratum.rates();
    this.budget = budget;
    rates.values().removeIf(Polynomial::isZero);
    chooseParents(linearSpecies(), stratum.system().size());
    parents.keySet().forEach(species -> positions.put(species, positions.size()));
  }

  static Optional<Finding> coset(MassActionStratum stratum, Budget budget) {
    return Optional.of(stratum)
        .filter(any -> stratum.system().size() <= LARGEST)
        .flatMap(any -> new LinearBlock(stratum, budget).guess())
        .map(form -> form.toFinding(stratum, "a linear block", "linear-block", Map.of()));
  }

  /**
   * Takes out the species with the most partners until no two that are left react with each other.
   */
  private Set<Integer> linearSpecies() {
    Set<Integer> linear = new TreeSet<>(rates.keySet());
    Set<Monomial> products = new HashSet<>();
    rates.values().forEach(rate -> rate.terms().forEach(term -> products.add(term.monomial())));
    while (true) {
      budget.check();
      products.removeIf(
          monomial ->
              variables(monomial).filter(linear::contains).map(monomial::degree).sum() <= 1);
      Map<Integer, Integer> partners = new TreeMap<>();
      products.forEach(
          monomial ->
              variables(monomial)
                  .filter(linear::contains)
                  .forEach(x -> partners.merge(x, 1, Integer::sum)));
      if (partners.isEmpty()) {
        return linear;
      }
      linear.remove(Collections.max(partners.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  /** Where nothing feeds a strong component, one of its species is fixed too. */
  private void chooseParents(Set<Integer> linear, int outside) {
    List<int[]> feeds = new ArrayList<>();
    for (int species : linear) {
      for (Term term : Objects.requireNonNull(rates.get(species)).terms()) {
        feeds.add(
            new int[] {
              variables(term.monomial()).filter(linear::contains).findFirst().orElse(outside),
              species
            });
      }
    }
    Digraph graph =
        Digraph.of(
            outside + 1, feeds.size(), edge -> feeds.get(edge)[0], edge -> feeds.get(edge)[1]);
    BitSet seen = new BitSet();
    IntStream.concat(IntStream.of(outside), Arrays.stream(graph.sourcesFirst()))
        .forEach(
            root -> {
              if (!seen.get(root)) {
                graph
                    .tree(root, seen)
                    .forEach(
                        edge ->
                            parents.put(
                                graph.target(edge),
                                graph.source(edge) == root ? -1 : graph.source(edge)));
              }
            });
  }

  private Optional<SolvedForm> guess() {
    List<Polynomial> equations = parents.keySet().stream().map(rates::get).toList();
    List<Entries> matrix = equations.stream().map(this::linearPart).toList();
    int[] order = MinimumDegree.order(matrix.stream().map(Entries::indices).toList(), budget);
    Optional<SparseLu> factors =
        SparseLu.of(
            Arrays.stream(order).mapToObj(matrix::get).toList(),
            order.length,
            order,
            0,
            budget::check);
    if (factors.isEmpty() || order.length == 0) {
      return Optional.empty();
    }
    Function<ToDoubleFunction<Polynomial>, double[]> solve =
        residual ->
            factors
                .get()
                .solve(
                    Arrays.stream(order)
                        .mapToDouble(i -> -residual.applyAsDouble(equations.get(i)))
                        .toArray());

    BigDecimal[] point = new BigDecimal[order.length];
    Arrays.fill(point, BigDecimal.ZERO);
    Map<Integer, SparseVector> elasticities = new HashMap<>();
    for (int step = 0; step < REFINEMENTS; step++) {
      double[] correction = solve.apply(equation -> value(equation, point, monomial -> 1));
      if (!Arrays.stream(correction).allMatch(Double::isFinite)) {
        return Optional.empty();
      }
      Arrays.setAll(point, i -> point[i].add(BigDecimal.valueOf(correction[i]), DIGITS));
      if (Arrays.stream(point).anyMatch(z -> z.signum() <= 0)
          || (step == 0 && !findElasticities(equations, point, solve, elasticities))) {
        return Optional.empty();
      }
    }
    return Optional.of(binomials(point, elasticities));
  }

  /**
   * Finds the exponent of each fixed species in each other, and returns whether all are integers.
   */
  private boolean findElasticities(
      List<Polynomial> equations,
      BigDecimal[] point,
      Function<ToDoubleFunction<Polynomial>, double[]> solve,
      Map<Integer, SparseVector> elasticities) {
    BitSet fixed = new BitSet();
    equations.forEach(equation -> fixed.or(equation.variables()));
    parents.keySet().forEach(fixed::clear);
    for (int species : fixed.stream().toArray()) {
      budget.check();
      double[] change =
          solve.apply(equation -> value(equation, point, monomial -> monomial.degree(species)));
      for (int i = 0; i < point.length; i++) {
        double exponent = change[i] / point[i].doubleValue();
        if (!(Math.abs(exponent - Math.rint(exponent)) < 1e-4)) {
          return false;
        }
        elasticities.merge(
            i,
            SparseVector.unit(species).multiply(Rational.of(Math.round(exponent))),
            SparseVector::add);
      }
    }
    return true;
  }

  private SolvedForm binomials(BigDecimal[] point, Map<Integer, SparseVector> elasticities) {
    SolvedForm form = new SolvedForm();
    for (var link : parents.entrySet()) {
      int own = positions.getOrDefault(link.getKey(), -1);
      int parent = positions.getOrDefault(link.getValue(), -1);
      SparseVector exponents = elasticities.getOrDefault(own, SparseVector.ZERO);
      if (parent >= 0) {
        exponents =
            exponents
                .subtract(elasticities.getOrDefault(parent, SparseVector.ZERO))
                .add(SparseVector.unit(link.getValue()));
      }
      form.define(
          link.getKey(),
          new SolvedForm.Value(
              simplest(
                  Rational.of(parent < 0 ? point[own] : point[own].divide(point[parent], DIGITS))),
              exponents));
    }
    return form;
  }

  /** Returns the first convergent of a positive number's continued fraction that is close to it. */
  private static Rational simplest(Rational value) {
    BigInteger[] rest = {value.numerator(), value.denominator()};
    BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
      rest = new BigInteger[] {rest[1], division[1]};
      above = new BigInteger[] {above[1], division[0].multiply(above[1]).add(above[0])};
      below = new BigInteger[] {below[1], division[0].multiply(below[1]).add(below[0])};
      Rational convergent = Rational.of(above[1], below[1]);
      if (convergent.subtract(value).abs().compareTo(value.multiply(TOLERANCE)) <= 0) {
        return convergent;
      }
    }
  }

  private Entries linearPart(Polynomial equation) {
    List<Term> terms = equation.terms().stream().filter(term -> position(term) >= 0).toList();
    return new Entries(
        terms.stream().mapToInt(this::position).toArray(),
        terms.stream().mapToDouble(term -> term.coefficient().doubleValue()).toArray());
  }

  /** Returns a weighted sum of the terms, where the fixed species are 1. */
  private double value(Polynomial equation, BigDecimal[] point, ToIntFunction<Monomial> weight) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : equation.terms()) {
      int times = weight.applyAsInt(term.monomial());
      if (times != 0) {
        BigDecimal above =
            new BigDecimal(term.coefficient().numerator().multiply(BigInteger.valueOf(times)));
        sum =
            sum.add(
                (position(term) < 0 ? above : above.multiply(point[position(term)]))
                    .divide(new BigDecimal(term.coefficient().denominator()), DIGITS));
      }
    }
    return sum.doubleValue();
  }

  /** Returns the position of the one species of the block that a term has, or -1. */
  private int position(Term term) {
    Monomial monomial = term.monomial();
    int position = -1;
    for (int i = 0; i < monomial.size(); i++) {
      position = positions.getOrDefault(monomial.variableAt(i), position);
    }
    return position;
  }

  private static IntStream variables(Monomial monomial) {
    return IntStream.range(0, monomial.size()).map(monomial::variableAt);
  }
}
