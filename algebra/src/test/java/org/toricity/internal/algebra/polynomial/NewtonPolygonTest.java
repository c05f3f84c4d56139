package org.toricity.internal.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Polynomial;

class NewtonPolygonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^2*y^2 + x*y*z + x^2 + x + y^2 + 1 | x^2 + x + 1; x^2*y^2 + x^2; x^2*y^2 + y^2; y^2 + 1",
        "x^3*z + x^3 + x*y + y^3 + 1 | x^3*z + x^3 + 1; x^3*z + x^3 + y^3; y^3 + 1",
        "x^2 + x*y + y^2 | x^2 + x*y + y^2; x^2 + x*y + y^2"
      })
  void theInitialFormsOfTheNormalsAreTheEdges(String polynomial, String edges) {
    NewtonPolygon polygon = new NewtonPolygon(parse(polynomial), 0, 1);
    assertEquals(
        Stream.of(edges.split(";")).map(NewtonPolygonTest::parse).toList(),
        polygon.normals().stream().map(polygon::initialForm).toList());
  }

  @Test
  void aMonomialInBothVariablesHasNoEdge() {
    assertEquals(List.of(), new NewtonPolygon(parse("x*y*z + x*y"), 0, 1).normals());
  }

  private static Polynomial parse(String text) {
    return Polynomial.parse(text.strip(), List.of("x", "y", "z"));
  }
}
