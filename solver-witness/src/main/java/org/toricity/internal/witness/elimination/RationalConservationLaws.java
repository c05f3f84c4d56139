package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.real.PrimeField;

/**
 * Guesses linear relations between quotients of equations by denominators. A system does not say
 * which denominator is whose, so the pairs are tried at random points modulo a prime.
 */
final class RationalConservationLaws {
  private static final PrimeField FIELD = PrimeField.LARGEST;
  private static final long PRIME = FIELD.prime();
  private static final int MAX_PAIRS = 400;

  private final List<Quotient> pairs;
  private final int variables;
  private final Budget budget;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[][] points;
  private final Map<Polynomial, long[]> values = new HashMap<>();

  /** Values at the points, then the combination of pairs that has them; by leading position. */
  private final SortedMap<Integer, long[]> echelon = new TreeMap<>();

  private RationalConservationLaws(List<Quotient> pairs, int variables, Budget budget) {
    this.pairs = pairs;
    this.variables = variables;
    this.budget = budget;
    this.points = new long[pairs.size() + 2][variables];
    for (long[] point : points) {
      Arrays.setAll(point, unused -> random.nextLong(1, PRIME));
    }
  }

  /**
   * Returns lists of quotients that seem to sum to zero. The numerator of the first quotient of a
   * list occurs nowhere else in any of them.
   */
  static List<List<Quotient>> among(List<Polynomial> equations, Stratum stratum, Budget budget) {
    Set<Polynomial> denominators = new LinkedHashSet<>(List.of(Polynomial.ONE));
    denominators.addAll(stratum.system().denominators());
    denominators.remove(Polynomial.ZERO);
    if (denominators.size() == 1) {
      return List.of();
    }
    List<Polynomial> shortFirst = new ArrayList<>(equations);
    shortFirst.sort(Comparator.comparingInt(Polynomial::size));
    for (int foreign : new int[] {Integer.MAX_VALUE, 1, 0}) {
      List<Quotient> pairs = pairs(shortFirst, denominators, foreign);
      if (pairs.size() <= MAX_PAIRS) {
        return new RationalConservationLaws(pairs, stratum.size(), budget).find();
      }
    }
    return List.of();
  }

  /** Pairs each equation with the denominators that have at most so many variables it lacks. */
  private static List<Quotient> pairs(
      List<Polynomial> equations, Set<Polynomial> denominators, int foreign) {
    List<Quotient> pairs = new ArrayList<>();
    for (Polynomial equation : equations) {
      BitSet own = equation.variables();
      for (Polynomial denominator : denominators) {
        BitSet others = denominator.variables();
        others.andNot(own);
        if (others.cardinality() <= foreign) {
          pairs.add(new Quotient(Rational.ONE, equation, denominator));
        }
      }
    }
    return pairs;
  }

  private List<List<Quotient>> find() {
    List<List<Quotient>> laws = new ArrayList<>();
    for (int from = 0, to = 0; from < pairs.size(); from = to) {
      while (to < pairs.size() && pairs.get(to).numerator().equals(pairs.get(from).numerator())) {
        to++;
      }
      List<long[]> rows = new ArrayList<>();
      List<Quotient> shortest = List.of();
      for (int pair = from; pair < to; pair++) {
        long[] row = reduce(row(pair));
        rows.add(row);
        List<Quotient> law = leading(row) < 0 ? support(row) : List.of();
        if (law.size() > 1 && (shortest.isEmpty() || law.size() < shortest.size())) {
          shortest = law;
        }
      }
      if (shortest.isEmpty()) {
        rows.forEach(this::insert);
      } else {
        weigh(shortest).ifPresent(laws::add);
      }
    }
    return laws;
  }

  private long[] row(int pair) {
    long[] above = values(pairs.get(pair).numerator());
    long[] below = values(pairs.get(pair).denominator());
    long[] row = new long[points.length + pairs.size()];
    for (int k = 0; k < points.length; k++) {
      row[k] = above[k] * FIELD.inverse(below[k]) % PRIME;
    }
    row[points.length + pair] = 1;
    return row;
  }

  private long[] reduce(long[] row) {
    budget.check();
    for (var entry : echelon.entrySet()) {
      long factor = PRIME - row[entry.getKey()];
      long[] pivot = entry.getValue();
      for (int k = entry.getKey(); k < row.length && factor < PRIME; k++) {
        row[k] = (row[k] + factor * pivot[k]) % PRIME;
      }
    }
    return row;
  }

  private void insert(long[] row) {
    int position = leading(reduce(row));
    if (position >= 0) {
      long inverse = FIELD.inverse(row[position]);
      Arrays.setAll(row, k -> row[k] * inverse % PRIME);
      echelon.put(position, row);
    }
  }

  private int leading(long[] row) {
    for (int k = 0; k < points.length; k++) {
      if (row[k] != 0) {
        return k;
      }
    }
    return -1;
  }

  /** Returns the pairs that a row combines, the latest first. */
  private List<Quotient> support(long[] row) {
    List<Quotient> support = new ArrayList<>();
    for (int pair = pairs.size() - 1; pair >= 0; pair--) {
      if (row[points.length + pair] != 0) {
        support.add(pairs.get(pair));
      }
    }
    return support;
  }

  /** Finds the weights of a relation exactly, from the values at integer points. */
  private Optional<List<Quotient>> weigh(List<Quotient> law) {
    List<SparseVector> samples = new ArrayList<>();
    while (samples.size() <= law.size()) {
      budget.check();
      Rational[] point = new Rational[variables];
      Arrays.setAll(point, unused -> Rational.of(random.nextInt(1, 1000)));
      List<Rational> below =
          law.stream().map(q -> q.denominator().evaluate(x -> point[x])).toList();
      if (!below.contains(Rational.ZERO)) {
        samples.add(
            SparseVector.of(
                law.size(),
                k -> law.get(k).numerator().evaluate(x -> point[x]).divide(below.get(k))));
      }
    }
    List<SparseVector> kernel = Matrices.kernel(samples, law.size(), budget);
    if (kernel.size() != 1 || kernel.get(0).size() < law.size()) {
      return Optional.empty();
    }
    List<Quotient> weighted = new ArrayList<>();
    kernel
        .get(0)
        .primitive()
        .forEach(
            (k, weight) ->
                weighted.add(
                    new Quotient(weight, law.get(k).numerator(), law.get(k).denominator())));
    return Optional.of(weighted);
  }

  private long[] values(Polynomial polynomial) {
    return values.computeIfAbsent(polynomial, this::evaluate);
  }

  private long[] evaluate(Polynomial polynomial) {
    long[] sums = new long[points.length];
    for (Term term : polynomial.primitive().terms()) {
      budget.check();
      long coefficient = FIELD.reduce(term.coefficient().numerator());
      Monomial monomial = term.monomial();
      for (int k = 0; k < points.length; k++) {
        long product = coefficient;
        for (int i = 0; i < monomial.size(); i++) {
          product =
              product
                  * FIELD.pow(points[k][monomial.variableAt(i)], monomial.exponentAt(i))
                  % PRIME;
        }
        sums[k] = (sums[k] + product) % PRIME;
      }
    }
    return sums;
  }
}
