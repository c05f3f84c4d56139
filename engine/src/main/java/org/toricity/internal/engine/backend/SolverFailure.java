package org.toricity.internal.engine.backend;

import java.net.ProtocolException;
import org.toricity.internal.algebra.factor.Factoring;
import org.toricity.query.SolverException;

/** A solver could not be loaded, threw, crashed or ran out of memory. It costs one answer. */
public final class SolverFailure extends SolverException {
  public SolverFailure(String cause) {
    super(cause);
  }

  /** Puts what a solver threw into one line for the user. */
  public static SolverFailure of(Throwable thrown) {
    if (thrown instanceof SolverFailure failure) {
      return failure;
    }
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    SolverFailure failure = new SolverFailure(describe(root).lines().findFirst().orElse(""));
    failure.initCause(thrown);
    return failure;
  }

  private static String describe(Throwable root) {
    if (root instanceof OutOfMemoryError) {
      return "it ran out of memory";
    }
    if (root instanceof Factoring.Unproved || root instanceof ProtocolException) {
      return String.valueOf(root.getMessage());
    }
    if (root instanceof ArithmeticException
        && String.valueOf(root.getMessage()).matches(".*(overflow|out of int range).*")) {
      return "a degree grew beyond the limit of 2,147,483,647";
    }
    if (root instanceof UnsatisfiedLinkError) {
      return "a native library is missing: " + root.getMessage();
    }
    if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
      return "a class is missing: " + root.getMessage();
    }
    return "it threw " + root;
  }

  /** Returns the cause in words, as a clause about the solver. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
