package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Polynomial;

/**
 * A function of a species is written in the graph's few operators, and one of a number is folded or
 * rounded. Both must give the value that Python's math module does, or that the definition does.
 */
class FunctionValuesTest {
  private static Model withRate(String formula) throws InputException {
    return Sbml.with("A").rule("rateRule", "A", "(plus A " + formula + ")").read();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (sin X)                   | -2   | -0.90929742682568
          (cos X)                   | -2   | -0.41614683654714
          (tan X)                   | -2   | 2.1850398632615
          (cot X)                   | -2   | 0.45765755436029
          (sec X)                   | -2   | -2.4029979617224
          (csc X)                   | -2   | -1.0997501702946
          (sinh X)                  | -2   | -3.626860407847
          (cosh X)                  | -2   | 3.7621956910836
          (tanh X)                  | -2   | -0.96402758007582
          (sech X)                  | -2   | 0.26580222883408
          (csch X)                  | -2   | -0.27572056477178
          (coth X)                  | -2   | -1.0373147207275
          (arcsin X)                | -0.6 | -0.64350110879328
          (arccos X)                | -0.6 | 2.2142974355882
          (arctan X)                | -2   | -1.1071487177941
          (arcsec X)                | -2   | 2.0943951023932
          (arccsc X)                | -2   | -0.5235987755983
          (arccot X)                | 2    | 0.46364760900081
          (arcsinh X)               | -2   | -1.4436354751788
          (arccosh X)               | 2    | 1.3169578969248
          (arctanh X)               | -0.6 | -0.69314718055995
          (arcsech X)               | 0.6  | 1.0986122886681
          (arccsch X)               | -2   | -0.4812118250596
          (arccoth X)               | -2   | -0.54930614433405
          (exp X)                   | -2   | 0.13533528323661
          (ln X)                    | 0.6  | -0.51082562376599
          (log X)                   | 2    | 0.30102999566398
          (log (logbase 3) X)       | 2    | 0.63092975357146
          (root X)                  | 2    | 1.4142135623731
          (root (degree 3) X)       | -2   | -1.2599210498949
          (root (degree 1.5) X)     | 2    | 1.5874010519682
          (power X X)               | 0.6  | 0.73602192281783
          (times pi X exponentiale) | 2    | 17.079468445347
          (floor X)                 | -2.5 | -3
          (ceiling X)               | -2.5 | -2
          (abs X)                   | -2.5 | 2.5
          (quotient X 2)            | -7   | -3
          (rem X 2)                 | -7   | -1
          (min 1 X 3)               | -2   | -2
          (max 1 X 3)               | -2   | 3
          """)
  void aFunctionOfASpeciesAndOfANumberHasItsValue(String formula, double x, double expected)
      throws InputException {
    assertEquals(x + expected, NodeValues.row(withRate(formula.replace("X", "A")), 0, x), 1e-12);
    Model constant = withRate(formula.replace("X", Double.toString(x)));
    assertEquals(expected, NodeValues.row(constant, 0, 0), 1e-12);
    Polynomial line = constant.system().equations().get(0);
    assertEquals(
        expected,
        line.constantTerm().divide(line.leadingTerm().coefficient()).doubleValue(),
        1e-12);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (eq X 2)                         | [2]
          (neq X 2)                        | [1, 3]
          (lt X 2)                         | [1]
          (leq X 2)                        | [1, 2]
          (gt X 2)                         | [3]
          (geq X 2)                        | [2, 3]
          (lt 1 X 3)                       | [2]
          (not (lt X 2))                   | [2, 3]
          (and (gt X 1) (lt X 3))          | [2]
          (or (lt X 2) (gt X 2))           | [1, 3]
          (xor (gt X 0) (gt X 1) (gt X 2)) | [1, 3]
          (implies (gt X 1) (gt X 2))      | [1, 3]
          """)
  void aConditionOnASpeciesAndOnANumberHoldsAtTheSameValues(String condition, String expected)
      throws InputException {
    String formula = "(piecewise (piece 10 " + condition + ") (otherwise 20))";
    List<Integer> ofSpecies = new ArrayList<>();
    List<Integer> ofNumber = new ArrayList<>();
    for (int x = 1; x <= 3; x++) {
      if (NodeValues.row(withRate(formula.replace("X", "A")), 0, x) == x + 10) {
        ofSpecies.add(x);
      }
      if (NodeValues.row(withRate(formula.replace("X", Integer.toString(x))), 0, 0) == 10) {
        ofNumber.add(x);
      }
    }
    assertEquals(expected, ofSpecies.toString());
    assertEquals(expected, ofNumber.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(times A A A)",
        "(divide 1 A)",
        "(root (degree 3) A)",
        "(power A A)",
        "(exp (sin A))",
        "(cos A)",
        "(ln A)",
        "(arctan A)"
      })
  void aRateOfChangeIsTheSlopeOfItsFormula(String formula) throws InputException {
    Model value = withRate(formula);
    double slope =
        (NodeValues.row(value, 0, 0.6001) - NodeValues.row(value, 0, 0.5999)) / 0.0002 - 1;
    Model rate =
        Sbml.with("A", "B")
            .define("q", formula)
            .rule("rateRule", "A", "3")
            .rule("rateRule", "B", "(rateOf q)")
            .read();
    assertEquals(3 * slope, NodeValues.row(rate, 1, 0.6), 1e-6);
  }
}
