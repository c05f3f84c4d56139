package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input is read or clearly refused. {@code -Dtoricity.fuzz=N} asks for a longer run. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("toricity.fuzz", 400);
  private static final Pattern PIECE = Pattern.compile("(?s)<[^<>]*>|\\w+|.");
  private static final List<String> EXTRA =
      List.of(
          "0",
          "-1",
          "0.5",
          "1e400",
          "99999999999",
          "^",
          "/",
          "(",
          ")",
          ",",
          ";",
          "\n",
          "->",
          "<",
          "=",
          "²",
          "⁻",
          "'",
          "𝑥",
          "\0",
          "&",
          "<sep/>",
          "<apply/>",
          "<root/>",
          "<log/>",
          "<power/>",
          "<rem/>",
          "<factorial/>",
          "<infinity/>",
          "<cn>0</cn>",
          "<cn/>",
          "<ci>r</ci>",
          "<ci>V</ci>",
          "sqrt",
          "log10",
          "min",
          "pow");

  static List<String> seeds() {
    return List.of(
        "function f(a)\n a^2\nend\nmodel *m()\n species $E in c, S; c = 2 // size\n J: 2 S + E -> P; k*f(S)\n x' = -x; y := time; E = 1; k = 2\n S is \"s\"\nend",
        "@reaction_network begin\n @parameters k=2\n (k, 1), A + B <--> C\n 3, C --> 0\nend",
        "E + 2 * S = ES\nES -> P; F G",
        "A (1)<->(2) B\nB ->(k) C",
        "x,y\n0\nx*y-2,\nx^2-4*y",
        "variables: x, y\nparameters: k\nk*(x + 1)^2/(x^2 - y^2) = 2.5e-1y\nx*y != 0\nsqrt(4)*x >= exp(1)",
        "r: A + 2 B <-> C, k = 0.5, 1/3\nC -> 0 [q]\n0 -> A -> 1/2 B\nq = 2*k",
        "{ diff(x1, t) = k1*x2/(k2 + x1), diff(x2, t) = -x1(t) }\nk1 = 1/5; k2 = k1^2;",
        "x' = piecewise(1, x < 2 && y >= 1, exp(-y)) - x^2.5\ny' = sqrt(x)*ln(3/y) - max(y, 1)",
        "begin parameters\n1 k 2*3\nend parameters\nbegin functions\n1 f() k/(1+G)\nend functions\nbegin species\n1 A(b) k\n2 $B() 1\nend species\nbegin reactions\n1 1,2 0 0.5*f #r\n2 0 1 Sat k\nend reactions\nbegin groups\n1 G 2*1,2\nend groups",
        Sbml.with("A", "B")
            .compartment("V", "size='2' constant='false'")
            .species("C", "compartment='V' initialAmount='3'")
            .parameter("k", "value='2'")
            .parameter("z", "constant='false'")
            .function("f", "(divide x (plus x 1))")
            .define("u", "(piecewise (piece (root (degree 2) 4) (gt k 1)) (otherwise (log 3)))")
            .rule("rateRule", "V", "(minus (rateOf A) V)")
            .add("Rules", "<algebraicRule>" + Sbml.math("(minus z C)") + "</algebraicRule>")
            .initially("k", "(power C 2)")
            .reaction("r", "A B", "C", "(times u d (f A) B)", "d=3")
            .text());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMutantIsRefusedClearlyOrReadsBack(String seed) throws InputException {
    assertFalse(Models.parse(seed).fluxes().balances().isEmpty());
    Random random = new Random(seed.length());
    List<String> pieces = PIECE.matcher(seed).results().map(match -> match.group()).toList();
    for (int round = 0; round < ROUNDS; round++) {
      String mutant = mutate(pieces, random);
      Model model;
      try {
        model = Models.parse(mutant);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().matches("text(:\\d+)?: .+; .+"), refusal.getMessage());
        continue;
      } catch (RuntimeException crash) {
        throw new AssertionError(mutant, crash);
      }
      Model again = Models.parse(model.toText());
      assertEquals(model.variables(), again.variables(), mutant);
      assertEquals(model.fluxes().polynomials(), again.fluxes().polynomials(), mutant);
    }
  }

  private static String mutate(List<String> pieces, Random random) {
    List<String> mutant = new ArrayList<>(pieces);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(mutant.size());
      List<String> pool = random.nextBoolean() ? EXTRA : pieces;
      String piece = pool.get(random.nextInt(pool.size()));
      String old = mutant.get(at);
      int cut = random.nextInt(old.length() + 1);
      mutant.set(
          at,
          switch (random.nextInt(5)) {
            case 0 -> "";
            case 1 -> old + piece;
            case 2 -> old.substring(0, cut) + piece + old.substring(cut);
            case 3 -> old.replaceFirst("'[^']*'", Matcher.quoteReplacement("'" + piece + "'"));
            default -> piece;
          });
    }
    return String.join("", mutant);
  }
}
