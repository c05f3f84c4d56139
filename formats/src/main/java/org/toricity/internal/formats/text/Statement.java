package org.toricity.internal.formats.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.expression.Expression;

/** An item of a text model. */
sealed interface Statement {
  int line();

  /** A list after a keyword: {@code variables:}, {@code parameters:} or {@code terms:}. */
  record Declaration(String keyword, List<String> names, int line) implements Statement {}

  /** A differential equation. */
  record Rate(String unknown, Expression formula, int line) implements Statement {}

  /** Two sides with {@code =}, {@code !=} or {@code >=} between them. */
  record Comparison(Expression left, String relation, Expression right, int line)
      implements Statement {
    boolean definesName() {
      return relation.equals("=") && left instanceof Expression.Name;
    }

    /** Whether it has the form {@code x(0) = 1}. */
    boolean givesInitialValue() {
      return relation.equals("=")
          && left instanceof Expression.Call call
          && call.arguments().size() == 1
          && call.arguments().get(0) instanceof Expression.Literal time
          && time.value().isZero();
    }

    Definition asDefinition(@Nullable String file) {
      return new Definition(
          left instanceof Expression.Call call
              ? Definition.initial(call.function())
              : ((Expression.Name) left).name(),
          right,
          file);
    }
  }
}
