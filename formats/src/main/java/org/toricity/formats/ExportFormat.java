package org.toricity.formats;

/** The languages in which {@link Model#export} writes. Releases may add constants. */
public enum ExportFormat {
  /** Polynomial text, which {@link Models} reads back. */
  TEXT,
  /** A script for Singular. */
  SINGULAR,
  /** A script for Macaulay2. */
  MACAULAY2,
  /** A script for Maple. */
  MAPLE,
  /** A script for Reduce. */
  REDUCE,
  /** An SMT-LIB 2 script. */
  SMTLIB
}
