package org.toricity.internal.nativeqe.point;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

class PointTest {
  private static Polynomial p(String text) {
    return Polynomial.parse(text, List.of("x", "y", "z"));
  }

  private static Point greatestRoot(Point base, int variable, String polynomial) {
    List<AlgebraicCoordinate> roots = new Fibre(base, variable).roots(p(polynomial));
    return roots.get(roots.size() - 1).point();
  }

  private final Point rootOfTwo = greatestRoot(Point.origin(Budget.unlimited()), 0, "x^2 - 2");

  @Test
  void aNestedRadicalEqualsItsDenestedForm() {
    Point point = greatestRoot(rootOfTwo, 1, "y^2 - 2*x - 3");
    assertEquals(0, point.sign(p("y - x - 1")));
    assertEquals(1, point.sign(p("y + x + 1")));
  }

  @Test
  void theProductOfTheRootsOfTwoAndThreeIsThatOfSix() {
    Point point = greatestRoot(greatestRoot(rootOfTwo, 1, "y^2 - 3"), 2, "z^2 - 6");
    assertEquals(0, point.sign(p("x*y - z")));
    assertEquals(
        -1, point.sign(p("x*y - z").subtract(Polynomial.constant(Rational.of(10).pow(-400)))));
  }

  @Test
  void aRootThatIsDoubleOnlyOverThePointCountsOnce() {
    Polynomial polynomial = p("y^2 - 2*x*y + 2").multiply(p("y + 1"));
    List<AlgebraicCoordinate> roots = new Fibre(rootOfTwo, 1).roots(polynomial);
    assertEquals(
        List.of(-1, 0), roots.stream().map(root -> root.point().sign(p("y - x"))).toList());
  }

  @Test
  void aLeadingCoefficientThatVanishesLowersTheDegree() {
    assertEquals(1, new Fibre(rootOfTwo, 1).roots(p("x^2*y^2 - 2*y^2 + y - x")).size());
  }

  @Test
  void equalRootsOfDifferentPolynomialsShareAMark() {
    CellStack line = new CellStack(rootOfTwo, 1);
    assertSame(line.cut(p("y^3 - 2*x")).get(0), line.cut(p("y^2 - 2")).get(1));
    assertEquals(5, line.cells());
  }

  @Test
  void aRationalRootIsExact() {
    Point point = greatestRoot(Point.origin(Budget.unlimited()), 0, "3*x^3 - 7*x^2 - 6*x + 14");
    assertEquals(Enclosure.of(Rational.of(7, 3)), point.enclose(0));
  }
}
