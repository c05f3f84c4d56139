package org.toricity.internal.formats.expression;

import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.source.Refusal;

/** What the symbols of a formula mean. */
@FunctionalInterface
public interface Scope {
  Quantity value(Expression.Name name);

  default Quantity call(Expression.Call call) {
    throw new Refusal(
        call.line(),
        Refusal.quote(call.function()) + " is no known function",
        "if a product is meant, write * before the parenthesis");
  }
}
