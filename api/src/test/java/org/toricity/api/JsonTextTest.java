package org.toricity.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  @Test
  void textStaysText() {
    assertEquals("\"a\\\"b\\\\c\\u000aα\"", JsonText.of("a\"b\\c\nα"));
  }

  @Test
  void containersNestAndAPolynomialIsItsTerms() {
    Polynomial p = Polynomial.parse("3/2*x^2*y - 1", List.of("x", "y"));
    assertEquals(
        "{\"k\":[1,true,null,\"1/2\",[],[[\"3/2\",0,2,1,1],[\"-1\"]]]}",
        JsonText.of(
            Map.of("k", List.of(1, true, Optional.empty(), Rational.of(1, 2), Set.of(), p))));
  }
}
