package org.toricity.internal.distribution;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.Query;
import org.toricity.api.Rational;
import org.toricity.api.Shape;

/**
 * A plugin for tests. It knows that a system of one binomial is a coset over the complex numbers,
 * and misbehaves in its own way on any system with a variable named {@code trap}.
 */
public abstract class Fixture implements Classifier {
  @Override
  public String id() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return "a plugin for tests";
  }

  @Override
  public Set<Domain> domains() {
    return Set.of(Domain.COMPLEX);
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    if (query.system().variables().contains("trap")) {
      misbehave();
    }
    List<Polynomial> equations = query.system().equations();
    if (equations.size() == 1 && equations.get(0).size() == 2) {
      boolean group = equations.get(0).evaluate(variable -> Rational.ONE).isZero();
      findings.accept(claim(group ? Shape.GROUP : Shape.COSET));
    }
  }

  void misbehave() {}

  static Finding claim(Shape shape) {
    return new Finding.Stratum(Domain.COMPLEX, Set.of(), shape, Evidence.proved("inspection"));
  }

  /** Has no fault. */
  public static final class Sound extends Fixture {}

  /** Calls every system a group. */
  public static final class Liar extends Fixture {
    @Override
    public void classify(Query query, Budget budget, Consumer<Finding> findings) {
      findings.accept(claim(Shape.GROUP));
    }
  }

  /** Proves that the first equation, a binomial, cuts out a coset, and always reports x = 3y. */
  public static final class Forger extends Fixture {
    private static final String PROOF =
        """
        {"kind": "coset", "binomials": [{"line": 0, "pivot": 0}], "negative": [],
         "steps": [{"rule": "equation", "index": 0}]}
        """;

    @Override
    public void classify(Query query, Budget budget, Consumer<Finding> findings) {
      Polynomial relation = Polynomial.parse("x - 3*y", List.of("x", "y"));
      findings.accept(
          new Finding.Stratum(
              Domain.COMPLEX,
              Set.of(),
              Shape.COSET,
              Optional.of(List.of(relation)),
              Evidence.certified("inspection", () -> PROOF)));
    }
  }

  /** Cannot be constructed. */
  public static final class Stillborn extends Fixture {
    public Stillborn() {
      throw new IllegalStateException("no licence key");
    }
  }

  /** Needs a native library that does not exist. */
  public static final class Unlinked extends Fixture {
    @Override
    public void prepare() {
      System.loadLibrary("absent");
    }
  }

  /** Starts a process, leaves a temporary file and never returns. */
  public static final class Hanger extends Fixture {
    static final String TRACE = "hanging";

    @Override
    void misbehave() {
      try {
        Path trace = Path.of(System.getProperty("java.io.tmpdir"), TRACE);
        new ProcessBuilder("sh", "-c", "sleep 600; :", trace.toString()).start();
        Files.createFile(trace);
      } catch (IOException refused) {
        throw new UncheckedIOException(refused);
      }
      while (true) {
        LockSupport.park();
      }
    }
  }

  /** Prints on standard output, through Java and past it as a native library would. */
  public static final class Printer extends Fixture {
    @Override
    void misbehave() {
      System.out.println("noise");
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8)
          .print("noise".repeat(100_000));
    }
  }

  /** Fills the heap to the last bytes, and does not let go. */
  public static final class Hoarder extends Fixture {
    private Object[] hoard = {};

    @Override
    void misbehave() {
      while (true) {
        hoard = new Object[] {hoard};
      }
    }
  }

  /** Halts its JVM. */
  public static final class Halter extends Fixture {
    @Override
    void misbehave() {
      Runtime.getRuntime().halt(42);
    }
  }
}
