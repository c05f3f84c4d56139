package org.toricity.internal.plugins.process;

import java.util.List;

/** The kinds of value on the wire. Both ends are the same build, so the format has no version. */
enum WireTag {
  NULL,
  BOOLEAN,
  INTEGER,
  LONG,
  DOUBLE,
  BYTES,
  DURATION,
  PATH,
  STRING,
  RATIONAL,
  POLYNOMIAL,
  EVIDENCE,
  KNOWLEDGE,
  FLUXES,
  OPTIONAL_INT,
  OPTIONAL,
  LIST,
  SET,
  MAP,
  ENUM,
  RECORD;

  /** The tags by their codes. */
  static final List<WireTag> ALL = List.of(values());
}
