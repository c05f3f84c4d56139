package org.toricity.internal.bench.kernels;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.ModularBasis;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.lift.RationalBasis;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.krawczyk.Witness;
import org.toricity.internal.witness.newton.Estimate;
import org.toricity.internal.witness.newton.Newton;

/** The steps in which the solvers spend their time, each on Katsura's system in 8 variables. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  private static final int SIZE = 8;
  private static final int ITERATIONS = 100;

  private final Budget budget = Budget.unlimited();
  private final List<Polynomial> equations = Katsura.of(SIZE - 1);
  private final Newton newton = new Newton(equations, SIZE, budget);
  private final Stratum face = fullFace();
  private final Chart chart = new Chart(List.of(), equations, List.of(), List.of(), List.of());
  private final Estimate start = convergentStart();
  private final Box approximateZero = newton().point().toBox(face.support(), Witness.QUICK_BITS);

  @Benchmark
  public List<Monomial> f4ModuloOnePrime() {
    return ModularBasis.leadingMonomials(
        equations, BlockOrder.GRADED, SmallPrimeField.at(0), new Effort(budget));
  }

  @Benchmark
  public List<Polynomial> basisLiftedAndProved() {
    return RationalBasis.of(equations, BlockOrder.GRADED, new Effort(budget));
  }

  @Benchmark
  public final Newton.Run newton() {
    return newton.balance(start, ITERATIONS);
  }

  @Benchmark
  public Witness intervalEnclosure() {
    return Witness.near(approximateZero, face, chart, budget).orElseThrow();
  }

  @Benchmark
  public int exactRowReduction() {
    return PolynomialSpan.sparse(equations, budget).rank();
  }

  private Stratum fullFace() {
    PolynomialSystem system =
        PolynomialSystem.of(IntStream.range(0, SIZE).mapToObj(i -> "u" + i).toList(), equations);
    return Stratum.of(system, system.occurring());
  }

  private Estimate convergentStart() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> Estimate.random(SIZE, Domain.POSITIVE, 1, random))
        .filter(candidate -> newton.balance(candidate, ITERATIONS).converged())
        .findFirst()
        .orElseThrow();
  }
}
