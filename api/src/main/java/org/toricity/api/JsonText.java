package org.toricity.api;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON, such as the proof of {@link Evidence#certified}.
 *
 * <p>A map becomes an object, in its own order, and a collection an array. An optional is its
 * content or null. Numbers and booleans are themselves. A {@link Polynomial} is the array of its
 * terms, each {@code ["coefficient", variable, exponent, ...]}. Anything else, a {@link Rational}
 * included, is the string that its {@code toString} gives.
 */
public final class JsonText {
  private final StringBuilder text = new StringBuilder();

  private JsonText() {}

  /** Returns a value as JSON on one line. */
  public static String of(@Nullable Object value) {
    JsonText json = new JsonText();
    json.write(value);
    return json.text.toString();
  }

  private void write(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      join('{', object.entrySet(), this::member, '}');
    } else if (value instanceof Collection<?> array) {
      join('[', array, this::write, ']');
    } else if (value instanceof Polynomial polynomial) {
      join('[', polynomial.terms(), this::term, ']');
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null));
    } else if (value == null || value instanceof Boolean || value instanceof Number) {
      text.append(value);
    } else {
      quote(value.toString());
    }
  }

  private <T> void join(char open, Collection<T> elements, Consumer<T> writer, char close) {
    text.append(open);
    String separator = "";
    for (T element : elements) {
      text.append(separator);
      writer.accept(element);
      separator = ",";
    }
    text.append(close);
  }

  private void member(Map.Entry<?, ?> member) {
    quote(member.getKey().toString());
    text.append(':');
    write(member.getValue());
  }

  private void term(Term term) {
    text.append("[\"").append(term.coefficient()).append('"');
    Monomial monomial = term.monomial();
    for (int i = 0; i < monomial.size(); i++) {
      text.append(',').append(monomial.variableAt(i)).append(',').append(monomial.exponentAt(i));
    }
    text.append(']');
  }

  private void quote(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ' ') {
        text.append(String.format("\\u%04x", (int) c));
      } else {
        text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    text.append('"');
  }
}
