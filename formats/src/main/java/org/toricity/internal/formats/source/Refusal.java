package org.toricity.internal.formats.source;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Why input is not read. It unwinds a reader, and its caller adds the name of the input. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT = 80;
  private static final String TIME_DEPENDENT = "the value depends on time";

  private final @Nullable String file;
  private final int line;
  private final @Nullable String subject;
  private final String reason;
  private final String advice;
  private final Kind kind;

  /** What a reader may do about a refusal, short of giving up. */
  public enum Kind {
    /** Nothing. */
    FAULT,
    /** The formula has a meaning that is not read, so a factor of zero may switch it off. */
    UNSUPPORTED,
    /** A constant has no value, which a branch that is never taken may tolerate. */
    NO_VALUE,
    /** A limit is exceeded, which a model that is not expanded may avoid. */
    LIMIT
  }

  /** Creates a refusal at a line, or with 0 at no one place. */
  public Refusal(int line, String reason, String advice) {
    this(Kind.FAULT, line, reason, advice);
  }

  /** Creates a refusal of some kind. */
  public Refusal(Kind kind, int line, String reason, String advice) {
    this(null, line, null, reason, advice, kind);
  }

  private Refusal(
      @Nullable String file,
      int line,
      @Nullable String subject,
      String reason,
      String advice,
      Kind kind) {
    super(null, null, false, false);
    this.file = file;
    this.line = line;
    this.subject = subject;
    this.reason = reason;
    this.advice = advice;
    this.kind = kind;
  }

  /** Returns the refusal of the symbol for time. */
  public static Refusal timeDependent(int line) {
    return new Refusal(Kind.UNSUPPORTED, line, TIME_DEPENDENT, "freeze time with --time T");
  }

  /** Returns a user's text in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    return "'" + (text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text) + "'";
  }

  public Kind kind() {
    return kind;
  }

  /** Returns this with the formula around the symbol for time, if that is still to be shown. */
  public Refusal showing(Supplier<String> formula) {
    return reason.equals(TIME_DEPENDENT) && subject == null
        ? new Refusal(file, line, null, formula.get() + " depends on time", advice, kind)
        : this;
  }

  /** Returns this with a line, unless it has one. */
  public Refusal at(int fallback) {
    return line > 0 ? this : new Refusal(file, fallback, subject, reason, advice, kind);
  }

  /** Returns this as a fault of a file other than the model's, unless it is placed already. */
  public Refusal inFile(String other) {
    return file != null ? this : new Refusal(other, line, subject, reason, advice, kind);
  }

  /**
   * Returns this as a fault of a rule or reaction, unless it names an inner one already.
   *
   * @param handle the name under which {@code --set} replaces the whole, if there is one
   */
  public Refusal within(String whole, @Nullable String handle) {
    if (subject != null) {
      return this;
    }
    String further =
        kind == Kind.UNSUPPORTED && handle != null
            ? ", or replace it with --set " + handle + "=VALUE"
            : "";
    return new Refusal(file, line, whole, reason, advice + further, kind);
  }

  /** Returns the file at fault, if it is not the model's. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the line at fault, or 0. */
  public int line() {
    return line;
  }

  @Override
  public String getMessage() {
    String prefix = subject == null ? "" : "in " + subject + ", ";
    return Decoding.printable(prefix + reason + "; " + advice);
  }
}
