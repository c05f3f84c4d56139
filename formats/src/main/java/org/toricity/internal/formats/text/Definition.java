package org.toricity.internal.formats.text;

import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.expression.Expression;

/**
 * A statement such as {@code k1 = 1/5}.
 *
 * @param name the parameter
 * @param formula its value
 * @param file the parameter file that it is in, or null if it is in the model
 */
public record Definition(String name, Expression formula, @Nullable String file) {
  /** Returns the name under which the initial value of an unknown is defined. */
  public static String initial(String unknown) {
    return unknown + "(0)";
  }
}
