package org.toricity.query;

/** A solver could not be loaded, threw, crashed or ran out of memory. The message says which. */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, from a clause about the solver such as "it ran out of memory". */
  public SolverException(String reason) {
    super(reason);
  }
}
