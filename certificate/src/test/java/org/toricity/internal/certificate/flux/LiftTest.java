package org.toricity.internal.certificate.flux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.api.FluxSystem;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.FluxNotation;
import org.toricity.internal.certificate.Shorthand;
import org.toricity.internal.certificate.json.Rejection;

/** The helpers are u, v and w in the order in which they are made. */
class LiftTest {
  private static final List<String> NAMES = List.of("x", "u", "v", "w");

  private static Set<Polynomial> parse(String list) {
    return Stream.ofNullable(list)
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .map(text -> Polynomial.parse(text, NAMES))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sqrt(x) - 2                  | REAL     | u^2 - x, u - 2                               | u               |
          cbrt(x) + 2                  | REAL     | u^3 - x, u + 2                               |                 |
          cbrt(x - 1)                  | POSITIVE | u^3 - 3*u^2*v + 3*u*v^2 - v^3 - x + 1, u - v |                 |
          root5(x) + 2                 | REAL     | u - x*v, u + 2                               | v               | v
          x^(3/2) - 2                  | REAL     | x*u - 2                                      | x, u            | u
          2^x - 3                      | REAL     | u - 3                                        | u               | u
          x^x - 1                      | POSITIVE | u - 1                                        |                 |
          exp(x) - 2                   | REAL     | u - x*v - 1, u - 2                           | u, v            | u, v
          ln(x) + 2                    | POSITIVE | u - x, x*v - v + 2                           |                 | u, v
          arctan(x) + 1                | REAL     | x*u + 1                                      | u               | u
          abs(x) - 2                   | REAL     | u^2 - x^2, u - 2                             | u               |
          max(x, 1) - 2                | REAL     | u^2 - x*u - u + x, u - 2                     | u, u - x, u - 1 | u
          min(x, -1) + 2               | REAL     | u^2 + x*u - u - x, 2 - u                     | u, u + x, u - 1 | u
          sin(x) - x                   | POSITIVE | u - v - x                                    |                 |
          cases(x, ln(-x)^2, 0, 1) - 2 | REAL     | u - 2                                        | u               |
          1/(1 + x) - 2                | POSITIVE | x*u + u - 1, u - 2                           |                 | u
          x^101 + 1                    | REAL     | x*u + 1                                      | u               | u
          x^100 - 1                    | REAL     | x^2*u - 1                                    | u               | u
          1/x - 2                      | REAL     |                                              |                 |
          """)
  void eachFunctionGetsHelpersWithWhatIsTrueOfIt(
      String row, Domain domain, String equations, String inequalities, String units) {
    Lift lift = new Lift(FluxNotation.parse(row), domain, Set.of(), false);
    assertEquals(parse(equations), Set.copyOf(lift.system().equations()), row);
    assertEquals(parse(inequalities), Set.copyOf(lift.system().inequalities()), row);
    assertEquals(
        parse(units),
        lift.units().stream().map(Polynomial::variable).collect(Collectors.toSet()),
        row);
  }

  @ParameterizedTest(name = "{0} with the denominator {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(1 + x^2) - 2             | x^2 + 1     | x^2*u + u - 1, u - 2 | u
          1/(1 + x) - 2               | x^2 - 1     | x*u + u - 1, u - 2   | u
          1/(1 + x^2) - 2             | x + 1       |                      |
          x/(1 + x) + 1/(1 + x) + x   | 1           |                      |
          x^100 - 1                   | 1           | x^2*u - 1            | u
          """)
  void overComplexARowBindsOnlyIfItsDivisorsAreDenominators(
      String row, String denominator, String equations, String units) {
    PolynomialSystem view =
        new PolynomialSystem(List.of("x"), List.of(), List.copyOf(parse(denominator)), List.of());
    FluxSystem system = FluxNotation.parse(row).withPolynomials(() -> Optional.of(view));
    Lift lift = new Lift(system, Domain.COMPLEX, Set.of(), false);
    assertEquals(parse(equations), Set.copyOf(lift.system().equations()));
    assertEquals(List.of(), lift.system().inequalities());
    assertEquals(
        parse(units), lift.units().stream().map(Polynomial::variable).collect(Collectors.toSet()));
  }

  /** The lift of this row is y*z, with the unit z. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          real vanishing y   | y | accepted
          real empty         | y | accepted
          complex empty      | y | needs exact polynomials
          real vanishing x   | y | open assumption
          real vanishing x y | y | for one variable
          real vanishing x   | x | not absurd
          """)
  void aRefutationMayAssumeOnlyTheUnitsAndTheClaimedVariable(
      String claim, String assumed, String outcome) throws Rejection {
    String steps =
        "equation index:0; nonzero polynomial:<%s>; nonzero polynomial:<z>; cancel from:[0,1,2]"
            .formatted(assumed);
    assertOutcome(
        outcome, fluxes("y*2^x"), claim, "lifted", "zeros:[],absurd:3," + Shorthand.steps(steps));
  }
}
