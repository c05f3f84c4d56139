package org.toricity.internal.formats.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.formats.InputException;
import org.toricity.formats.SmtScript;

class ScriptTest {
  private static final String HEADER =
      "(declare-fun x () Real) (declare-const y Real) (declare-const p Bool)\n";

  private static Script read(String text) {
    return Script.parse(HEADER + text, Budget.unlimited());
  }

  private static boolean holds(Formula formula, long... point) {
    if (formula instanceof Formula.Atom atom) {
      return atom.relation().holds(atom.polynomial().evaluate(i -> Rational.of(point[i])).signum());
    }
    return formula instanceof Formula.And and
        ? and.operands().stream().allMatch(operand -> holds(operand, point))
        : !holds(formula.negate(), point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "(= (- x y 1) (- 2)) # true",
        "(= (/ x 4 0.5) 1.0) # true",
        "(< 1 x y 3) # false",
        "(distinct x y 2) # false",
        "(=> p false false) # true",
        "(xor p p p) # true",
        "(= p (> x y)) # false",
        "(= (* (ite p x y) (ite (< y x) 5 y)) 6) # true",
        "(ite (not p) true (>= x y)) # false",
        "(let ((x y) (y x)) (> x y)) # true",
        "(let ((z 1)) (let ((z (+ z z))) (= z |x|))) # true",
        "(and (! p :named q) q) # true"
      })
  void termsMeanWhatTheStandardSaysAtTwoThreeAndTrue(String term, boolean truth) {
    Script script = read("(assert " + term + ")");
    assertEquals(truth, holds(script.formula(), 2, 3, 1));
    String printed = new TermPrinter(script.variables()).print(script.formula());
    assertEquals(truth, holds(read("(assert " + printed + ")").formula(), 2, 3, 1));
  }

  @Test
  void aDefinitionDoesNotSeeTheBindingsAtItsCall() {
    Script script =
        read("(define-fun f ((t Real)) Real (+ t x)) (assert (let ((x 10)) (= (f x) 12)))");
    assertTrue(holds(script.formula(), 2, 0, 0));
  }

  @Test
  void aQuantifierBindsANewVariable() {
    Formula atom =
        new Formula.Atom(Polynomial.variable(3).subtract(Polynomial.variable(1)), Relation.LE);
    assertEquals(
        new Formula.Quantified(false, List.of(3), atom),
        read("(assert (not (forall ((x Real)) (> x y))))").formula());
  }

  @Test
  void commentsStatusAndTextAfterExitAreIgnored() {
    String text =
        "(set-info :status unsat) ; (assert false)\n(set-info :a \"say \"\")\"\"\") (check-sat) (exit) ((";
    assertEquals(Formula.TRUE, read(text).formula());
  }

  @Test
  void anOddNameIsPrintedInBars() {
    Script script =
        read(
            "(declare-const |a) b| Real) (declare-const |let| Real) (assert (< |a) b| (* 0.5 |let|)))");
    assertEquals(
        "(< (* 2 |a) b|) |let|)", new TermPrinter(script.variables()).print(script.formula()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "(assert (> (sin x) 0)) @ function 'sin'",
        "(assert ((_ divisible 2) x)) @ function 'divisible'",
        "(declare-const n Int) @ sort 'Int'",
        "(declare-const n (_ BitVec 8)) @ sort 'BitVec'",
        "(declare-fun f (Real) Real) @ uninterpreted function 'f'",
        "(set-logic QF_NIA) @ logic 'QF_NIA'",
        "(push 1) @ command 'push'",
        "(check-sat) (assert p) @ assert after check-sat",
        "(assert (> (/ 1 x) 0)) @ not constant",
        "(assert (> (/ 1 (- x x)) 0)) @ by zero",
        "(assert (> x #x1F)) @ literal '#x1F'",
        "(assert (> x -1)) @ (- 1)",
        "(assert (+ x 1)) @ sort Bool",
        "(assert (and x p)) @ needs a Bool",
        "(assert (not p p)) @ too many",
        "(declare-const x Real) @ 'x' has a meaning",
        "(define-fun f ((t Real)) Bool (f t)) (assert (f x)) @ limit",
        "(assert (> x 0) @ never closed"
      })
  void whatIsNotSupportedIsRefusedByNameAndLine(String text, String cause) {
    String message = assertThrows(InputException.class, () -> load(text)).getMessage();
    assertTrue(message.startsWith("t.smt2:2: ") && message.contains(cause), message);
  }

  @Test
  void aSharedTermThatUnfoldsBeyondTheLimitIsRefused() {
    String term = "(let ((p (xor p (> x y)))) ".repeat(60) + "p" + ")".repeat(60);
    assertTrue(
        assertThrows(InputException.class, () -> load("(assert " + term + ")"))
            .getMessage()
            .contains("limit"));
  }

  private static SmtScript load(String text) throws InputException {
    return SmtScript.read(
        "t.smt2",
        new ByteArrayInputStream((HEADER + text).getBytes(StandardCharsets.UTF_8)),
        Budget.unlimited());
  }
}
