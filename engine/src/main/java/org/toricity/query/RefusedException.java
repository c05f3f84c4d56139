package org.toricity.query;

/** The caller has asked for something that cannot be done. The message says why, for a user. */
public final class RefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public RefusedException(String message) {
    super(message);
  }
}
