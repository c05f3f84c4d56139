package org.toricity.internal.formats.source;

import java.util.Locale;

/** The bounds that keep reading quick and within a small heap. */
public enum Limit {
  BYTES(64 << 20, "bytes of input, once unpacked"),
  ARCHIVE_ENTRIES(10_000, "files in an archive"),
  PIECES(2_000_000, "names, numbers and operators"),
  XML_NODES(1_000_000, "XML elements and attributes"),
  VARIABLES(100_000, "variables and parameters"),
  REACTIONS(200_000, "reactions"),
  NESTING(5_000, "levels of nested expressions, rules and functions"),
  DEGREE(100_000, "as a degree or an exponent"),
  DIGITS(30_000, "digits in a number"),
  TERMS(100_000, "terms in an expanded product"),
  STEPS(12_000_000, "steps to expand rules, products and powers"),
  FACTORED_DEGREE(48, "as the degree of a denominator with a hidden common factor"),
  FACTORED_MONOMIALS(1_000_000, "possible terms in a denominator with a hidden common factor");

  private final int maximum;
  private final String unit;

  Limit(int maximum, String unit) {
    this.maximum = maximum;
    this.unit = unit;
  }

  public int maximum() {
    return maximum;
  }

  /** Refuses an amount above the limit. */
  public void check(long amount) {
    check(amount, 0);
  }

  /** Refuses an amount above the limit, at a line. */
  public void check(long amount, int line) {
    if (amount > maximum) {
      String reason = String.format(Locale.ROOT, "the limit of %,d %s is exceeded", maximum, unit);
      throw new Refusal(Refusal.Kind.LIMIT, line, reason, "simplify or split the model");
    }
  }
}
