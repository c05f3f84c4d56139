package org.toricity.internal.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.json.Rejection;

/**
 * The stored certificate is about {@code x^2 y - 2 x + z = z^2 = 0}, whose V* is {@code x y = 2}.
 */
class CertificatesTest {
  private static String stored(String name) throws IOException {
    try (InputStream in =
        CertificatesTest.class.getResourceAsStream("/version-1/" + name + ".json")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "coset, REAL, c:2",
    "orbit, POSITIVE, C:2",
    "pole, COMPLEX, C:1",
    "siphon, POSITIVE, o:2"
  })
  void version1StaysValid(String name, Domain domain, String verdict) throws Exception {
    Certified certified = Certificates.check(stored(name));
    assertEquals(domain, certified.domain());
    assertEquals(verdict, certified.verdict().toString());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a coefficient | ["-2",0,1]                  | ["-1",0,1]                  | other shape
          a new term    | ["-2",0,1]                  | ["-2",0,1],["1"]            | expected a binomial
          an equation   | [["1",2,2]]                 | [["1",2,2]],[["1",0,1]]     | not zero on the coset
          a step        | "cancel","from":[0,1]       | "cancel","from":[0]         | step 3: the line is not absurd
          a later line  | "from":[2,3]                | "from":[2,4]                | an index below 4
          the letter    | "letter": "c"               | "letter": "g"               | give the letter c
          the case      | "letter": "c"               | "letter": "C"               | give the letter c
          the shape     | "shape": "coset"            | "shape": "group"            | other shape
          the kept      | "kept": [0, 1]              | "kept": [0]                 | other kept variables
          the domain    | "domain": "real",           | "domain": "complex",        | no whole answer
          the vanishing | "variables": [2]            | "variables": [1, 2]         | not shown to vanish
          the signs     | "negative":[]               | "negative":[0]              | signs solve nothing
          the version   | "version": 1                | "version": 99               | version 99 is not supported
          the format    | "toricity-certificate"      | "other"                     | not a certificate
          a new proof   | "kind":"coset"              | "kind":"obvious"            | unknown kind of proof
          a new claim   | "claim": "stratum"          | "claim": "other"            | unknown kind of claim
          a wrong proof | "kind":"coset"              | "kind":"vanishing"          | for vanishing variables
          a new domain  | "domain": "real",           | "domain": "rational",       | cannot be 'rational'
          an inequality | "inequalities": []          | "inequalities": [[["1"]]]   | no meaning over complex
          a key twice   | "version": 1                | "version": 1, "version": 1  | not valid JSON
          a name twice  | "y", "z"                    | "y", "y"                    | same name
          a fraction    | "-2"                        | "-2/0"                      | a rational number
          an overflow   | ["1",2,2]                   | ["1",2,2000000000,1,2000000000] | invalid value
          """)
  void aChangeIsRejected(String what, String old, String replacement, String reason)
      throws IOException {
    String changed = stored("coset").replaceFirst(Pattern.quote(old), replacement);
    String message =
        assertThrows(Rejection.class, () -> Certificates.check(changed), what).getMessage();
    assertTrue(String.valueOf(message).contains(reason), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "null", "{}", "{} {}", "{\"format\": 1.5}"})
  void otherTextIsRejected(String text) {
    assertThrows(Rejection.class, () -> Certificates.check(text));
  }

  @Test
  void deepNestingIsRejected() {
    assertThrows(Rejection.class, () -> Certificates.check("[".repeat(100_000)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coset", "orbit", "pole", "siphon"})
  void noChangeOfOneDigitCrashesOrGivesTheSameSystemAnotherAnswer(String name) throws Exception {
    String text = stored(name);
    Certified original = Certificates.check(text);
    Random random = new Random(1);
    int[] digits =
        IntStream.range(0, text.length()).filter(i -> Character.isDigit(text.charAt(i))).toArray();
    int rejected = 0;
    for (int i = 0; i < 200; i++) {
      StringBuilder changed = new StringBuilder(text);
      changed.setCharAt(digits[random.nextInt(digits.length)], (char) ('0' + random.nextInt(6)));
      try {
        Certified accepted = Certificates.check(changed.toString());
        assertTrue(
            (accepted.domain() == original.domain()
                    && accepted.verdict().equals(original.verdict()))
                || !accepted.subject().equals(original.subject()));
      } catch (Rejection expected) {
        rejected++;
      }
    }
    assertTrue(rejected > 50, "rejected " + rejected);
  }

  @Test
  void aCertificateHoldsOnlyTheFindingsThatItNeedsAndAnyName() throws Rejection {
    List<String> names = List.of("a\"b\\", "\n");
    PolynomialSystem system =
        PolynomialSystem.of(
            names, List.of(Polynomial.variable(0).multiply(Polynomial.variable(1))));
    String empty =
        """
        {"kind":"empty","absurd":3,"steps":[{"rule":"equation","index":0},
        {"rule":"nonzero","polynomial":[["1",0,1]]},{"rule":"nonzero","polynomial":[["1",1,1]]},
        {"rule":"cancel","from":[0,1,2]}]}""";
    List<Finding> findings =
        List.of(
            point(0, "[\"1\",\"0\"]"),
            new Finding.Kept(Domain.REAL, Set.of(1), List.of(), Evidence.proved("no proof")),
            point(0, "[\"77\",\"0\"]"),
            new Finding.Stratum(
                Domain.COMPLEX, Set.of(), Shape.EMPTY, Evidence.certified("test", () -> empty)),
            point(1, "[\"0\",\"1\"]"));
    Verdict verdict = new Verdict(Shape.EMPTY, Set.of(0, 1), Set.of());

    String text = Certificates.write(new Subject(system, false), Domain.REAL, verdict, findings);

    assertEquals(
        new Certified(new Subject(system, false), Domain.REAL, verdict, Optional.empty()),
        Certificates.check(text));
    assertFalse(text.contains("77"));
    assertFalse(Certificates.suffice(system, Domain.REAL, findings.subList(0, 4)));
  }

  @Test
  void aSystemIsTheSameUpToOrderAndScale() throws Exception {
    Certified certified = Certificates.check(stored("coset"));
    List<String> names = List.of("z", "x", "y");
    Function<String, PolynomialSystem> with =
        text ->
            PolynomialSystem.of(
                names, List.of(Polynomial.parse("-z^2", names), Polynomial.parse(text, names)));
    assertEquals(
        Optional.empty(), certified.subject().differenceFrom(with.apply("3*x^2*y - 6*x + 3*z")));
    assertEquals(
        Optional.of("the equations differ"),
        certified.subject().differenceFrom(with.apply("x*y^2 - 2*y + z")));
  }

  private static Finding point(int variable, String coordinates) {
    Evidence evidence =
        Evidence.certified("test", () -> "{\"kind\":\"solution\",\"point\":" + coordinates + "}");
    return new Finding.Kept(Domain.POSITIVE, Set.of(variable), List.of(), evidence);
  }

  private static String stating(String version, String name, String binomials) throws IOException {
    return stored(name)
        .replace("\"version\": 1", "\"version\": " + version)
        .replaceFirst("\"shape\": ", "\"binomials\": " + binomials + ", $0");
  }

  @Test
  void statedBinomialsMustBeTheDerivedOnesUpToAFactor() throws Exception {
    Polynomial relation = Polynomial.parse("x*y - 2", List.of("x", "y"));
    assertEquals(Optional.of(List.of(relation)), Certificates.check(stored("coset")).binomials());
    assertEquals(
        Optional.of(List.of(relation.negate())),
        Certificates.check(stating("2", "coset", "[[[\"-1\",0,1,1,1],[\"2\"]]]")).binomials());
    for (String wrong : List.of("[]", "[[[\"1\",0,1,1,1],[\"-3\"]]]")) {
      String text = stating("2", "coset", wrong);
      assertTrue(
          assertThrows(Rejection.class, () -> Certificates.check(text))
              .getMessage()
              .contains("not the derived"));
      assertEquals(
          Optional.of(List.of(relation)),
          Certificates.check(stating("1", "coset", wrong)).binomials());
    }
  }

  @Test
  void anOrbitShowsNoBinomials() throws IOException {
    String text = stating("2", "orbit", "[]");
    assertTrue(
        assertThrows(Rejection.class, () -> Certificates.check(text))
            .getMessage()
            .contains("shows binomials"));
  }
}
