package org.toricity.internal.certificate.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** A JSON value. Asking for it in a form that it does not have is a {@link Rejection}. */
public final class Json {
  private static final Pattern RATIONAL = Pattern.compile("-?[0-9]+(/0*[1-9][0-9]*)?");

  /** The nearest key above the value, for messages. */
  private final String name;

  private final Object value;

  private record Members(Map<String, Json> byKey) {}

  private record Elements(List<Json> inOrder) {}

  private Json(String name, Object value) {
    this.name = name;
    this.value = value;
  }

  /** Reads one JSON value, in which no object repeats a key. */
  public static Json parse(String text) throws Rejection {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = factory.createParser(text)) {
      Rejection.require(parser.nextToken() != null, "the certificate is empty");
      Json json = read(parser, "certificate");
      Rejection.require(parser.nextToken() == null, "text follows the certificate");
      return json;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new Rejection(
          at == null
              ? "not valid JSON"
              : "not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(JsonParser parser, String name) throws IOException {
    return new Json(
        name,
        switch (parser.currentToken()) {
          case START_OBJECT -> {
            Map<String, Json> members = new HashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
              parser.nextToken();
              members.put(key, read(parser, key));
            }
            yield new Members(members);
          }
          case START_ARRAY -> {
            List<Json> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
              elements.add(read(parser, name));
            }
            yield new Elements(List.copyOf(elements));
          }
          case VALUE_STRING -> parser.getText();
          case VALUE_NUMBER_INT -> parser.getNumberValue();
          default -> parser.currentToken();
        });
  }

  /** Returns whether this is an object with a key. */
  public boolean has(String key) {
    return value instanceof Members members && members.byKey().containsKey(key);
  }

  /** Returns a member of this object. */
  public Json get(String key) throws Rejection {
    Json member = as(Members.class, "an object").byKey().get(key);
    if (member == null) {
      throw new Rejection("'" + key + "' is missing");
    }
    return member;
  }

  /** Returns an element of this array. */
  public Json get(int position) throws Rejection {
    List<Json> elements = list();
    expect(position < elements.size(), "a longer array");
    return elements.get(position);
  }

  /** Returns the elements of this array. */
  public List<Json> list() throws Rejection {
    return as(Elements.class, "an array").inOrder();
  }

  /** Returns what a reader makes of each element of this array. */
  public <T> List<T> list(Reader<T> reader) throws Rejection {
    List<T> values = new ArrayList<>();
    for (Json element : list()) {
      values.add(reader.read(element));
    }
    return values;
  }

  /** Returns whether this is {@code true}. */
  public boolean isTrue() {
    return value.equals(JsonToken.VALUE_TRUE);
  }

  /** Returns this string. */
  public String text() throws Rejection {
    return as(String.class, "a string");
  }

  /** Returns this integer. */
  public int integer() throws Rejection {
    return as(Integer.class, "a small integer");
  }

  /** Returns this integer, which is at least 0 and less than a bound. */
  public int index(int bound) throws Rejection {
    int index = integer();
    expect(0 <= index && index < bound, "an index below " + bound);
    return index;
  }

  /** Returns the constant whose name in lower case is this string. */
  public <T extends Enum<T>> T constant(Class<T> type) throws Rejection {
    for (T constant : type.getEnumConstants()) {
      if (constant.name().toLowerCase(Locale.ROOT).equals(text())) {
        return constant;
      }
    }
    throw new Rejection("'" + name + "' cannot be '" + text() + "'");
  }

  /** Returns the number in this string, {@code n} or {@code n/d}. */
  public Rational rational() throws Rejection {
    expect(RATIONAL.matcher(text()).matches(), "a rational number");
    return Rational.parse(text());
  }

  /** Returns this array of terms, each {@code ["coefficient", variable, exponent, ...]}. */
  public Polynomial polynomial(int variables) throws Rejection {
    return Polynomial.of(list(term -> term.term(variables)));
  }

  private Term term(int variables) throws Rejection {
    Monomial monomial = Monomial.ONE;
    for (int i = 1; i < list().size(); i += 2) {
      int exponent = get(i + 1).index(Integer.MAX_VALUE);
      monomial = monomial.multiply(Monomial.of(get(i).index(variables), exponent));
    }
    return new Term(get(0).rational(), monomial);
  }

  private <T> T as(Class<T> type, String form) throws Rejection {
    expect(type.isInstance(value), form);
    return type.cast(value);
  }

  private void expect(boolean condition, String form) throws Rejection {
    if (!condition) {
      throw new Rejection("expected " + form + " in '" + name + "'");
    }
  }

  /** Makes a value of JSON. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Returns the value, or rejects JSON of another form. */
    T read(Json json) throws Rejection;
  }
}
