package org.toricity.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.Query;
import org.toricity.api.Rational;

/** In each network the species are single letters, and a number is a rate constant. */
class NetworkSolverTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  /** Reads reactions such as {@code 2*a^2 -> b}, with each complex as a monomial. */
  private static FluxSystem network(String text) {
    List<String> names = NAMES.stream().filter(text::contains).toList();
    FluxBuilder graph = new FluxBuilder();
    List<Map<Integer, Rational>> rows =
        Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(names.size()).toList();
    for (String reaction : text.split(";", -1)) {
      List<Polynomial> sides =
          Stream.of(reaction.split("->", -1)).map(side -> Polynomial.parse(side, names)).toList();
      int column = graph.addFlux(graph.polynomial(sides.get(0)));
      for (int x = 0; x < names.size(); x++) {
        rows.get(x)
            .put(column, Rational.of(sides.get(1).degree(x) - (long) sides.get(0).degree(x)));
      }
    }
    for (int x = 0; x < names.size(); x++) {
      graph.addBalance(new Balance(OptionalInt.of(x), rows.get(x)));
    }
    return graph.build(names);
  }

  private static Knowledge classify(String text) {
    Query query = Query.ofFluxes(network(text), Domain.POSITIVE);
    List<Finding> findings = new ArrayList<>();
    new NetworkSolver().classify(query, Budget.unlimited(), findings::add);
    return query.known().withOnly(findings);
  }

  /** The point is a steady state, worked by hand; a zero is a species that vanishes. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*a*b -> c; 3*c -> a*b                 | complex balance | C:3 | 1 | 3 1 2
          a -> b; 2*b -> c; 3*c -> a             | complex balance | C:3 | 2 | 6 3 2
          a^2 -> b; b -> a^2; b -> c; c -> b     | complex balance | G:3 | 2 | 2 4 4
          2*a -> b; b -> a; c -> a               | complex balance | c:2 | 1 | 1 2 0
          2*a*b -> b; 6*b^2 -> a*b^2             | a linear block  | C:2 | 1 | 3 1
          a*b -> c; c -> a*b; c -> a*d; 3*d -> b | a linear block  | C:4 | 2 | 2 3 3 1
          """)
  void aTheoremGivesTheCosetOfSteadyStates(
      String reactions, String method, String verdict, int binomials, String point) {
    Knowledge known = classify(reactions);
    Finding.Stratum stratum = known.stratum(Domain.POSITIVE).orElseThrow();
    List<Rational> state = Stream.of(point.split(" ", -1)).map(Rational::parse).toList();
    assertEquals(verdict, known.verdict(Domain.POSITIVE).orElseThrow().toString());
    assertEquals(method, stratum.evidence().method());
    assertEquals(
        Collections.nCopies(binomials, Rational.ZERO),
        stratum.binomials().orElseThrow().stream().map(p -> p.evaluate(state::get)).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6 -> a; 11*a -> 1; 6*a^2 -> a^3; a^3 -> a^2",
        "1 -> a; a -> 1; a*b -> b; b -> b*c; c -> 1"
      })
  void aSetThatIsNoCosetGetsNoShape(String reactions) {
    assertEquals(Optional.empty(), classify(reactions).stratum(Domain.POSITIVE));
  }
}
