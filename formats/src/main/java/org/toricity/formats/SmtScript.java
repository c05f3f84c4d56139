package org.toricity.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.internal.formats.smtlib.Script;
import org.toricity.internal.formats.smtlib.TermPrinter;
import org.toricity.internal.formats.source.Source;

/** An SMT-LIB 2 script over the real numbers. Immutable. */
public final class SmtScript {
  private final Script script;

  private SmtScript(Script script) {
    this.script = script;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if the file is missing, malformed or beyond the limits, or uses other
   *     theories
   * @throws Budget.Exceeded if the budget expires first
   */
  public static SmtScript read(Path file, Budget budget) throws InputException {
    return read(file.toString(), () -> Source.of(file), budget);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws InputException if the content is malformed or beyond the limits, or uses other theories
   * @throws Budget.Exceeded if the budget expires first
   */
  public static SmtScript read(String name, InputStream stream, Budget budget)
      throws InputException {
    return read(name, () -> Source.of(name, stream), budget);
  }

  private static SmtScript read(String name, Supplier<Source> source, Budget budget)
      throws InputException {
    return Guard.read(name, budget, () -> new SmtScript(Script.parse(source.get().text(), budget)));
  }

  /** Returns the conjunction of the assertions. */
  public Formula formula() {
    return script.formula();
  }

  /** Returns a formula without quantifiers, in the variables of this script, as an SMT-LIB term. */
  public String toTerm(Formula formula) {
    return new TermPrinter(script.variables()).print(formula);
  }

  /**
   * Returns what the script prints for a decision on its formula: the status, and the replies to
   * {@code get-model} and {@code get-value}.
   */
  public String replies(Decision decision) {
    StringJoiner replies =
        new StringJoiner("\n").add(decision.status().name().toLowerCase(Locale.ROOT));
    script
        .requests()
        .forEach(
            request ->
                replies.add(
                    decision.status() == Decision.Status.SAT
                        ? request.reply(formula(), decision.model())
                        : "(error \"there is no model\")"));
    return replies.toString();
  }
}
