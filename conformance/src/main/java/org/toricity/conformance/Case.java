package org.toricity.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.api.Verdict;

/**
 * A system whose answers follow from elementary mathematics.
 *
 * @param answers for each domain in order, the letter and then the names of the vanishing variables
 * @param relations for each domain in which binomials cut out V*, such binomials between semicolons
 */
record Case(
    String fact, PolynomialSystem system, List<String> answers, Map<Domain, String> relations) {
  static final List<Case> ALL =
      List.of(
          of("a hyperbola through (1, 1) is a group", "x*y - 1", "G", "G", "G").cutOutBy("x*y - 1"),
          of("a scaled cusp is a coset", "2*x^2 - 3*y^3", "C", "C", "C").cutOutBy("2*x^2 - 3*y^3"),
          of("a line that misses the origin is no coset", "x + y - 3", "X", "X", "X"),
          of(
                  "a line of negative slope has only the origin in the orthant",
                  "x + 2*y",
                  "C",
                  "C",
                  "o x y")
              .cutOutBy("x + 2*y"),
          of("mixed binomials are still a coset", "x*y - 2*z + x - 3*y; x - 3*y", "C", "C", "C")
              .cutOutBy("x*y - 2*z; x - 3*y"),
          of(
                  "a sum of even powers is zero only at the origin",
                  "x^4 + 3*y^2",
                  "C",
                  "o x y",
                  "o x y")
              .cutOutBy("x^4 + 3*y^2"),
          of("two opposite points are a coset", "x^2 - 5", "C", "C", "C").cutOutBy("x^2 - 5"),
          of("two positive points are none", "(x - 2)(x - 3)", "X", "X", "X"),
          of("one of two roots is positive", "x^2 + x - 1", "X", "X", "C"),
          of("an imaginary factor does not count over the reals", "(x - y)(x^2 + 7)", "X", "G", "G")
              .cutOutBy("x - y"),
          of("a cube has the zeros of its base", "(x - 2*y)(x - 2*y)(x - 2*y)", "C", "C", "C")
              .cutOutBy("x - 2*y"),
          of("coordinate planes keep all and share no point", "x*y*z", "O", "O", "O"),
          of("a nilpotent variable vanishes", "x^3; y - 1 + x*z", "g x", "g x", "g x")
              .cutOutBy("y - 1"),
          of("a variable that does not occur is free", "y - 1", "G", "G", "G").cutOutBy("y - 1"),
          of(
              "a variable can vanish while two others exclude each other",
              "x; y*z + x",
              "o x",
              "o x",
              "o x"),
          of("a contradiction keeps nothing", "x*y - 2; x*y - 3", "o x y", "o x y", "o x y"),
          of("components on the axes do not count", "(x)(y)(x - 5*y)", "C", "C", "C")
              .cutOutBy("x - 5*y"),
          of(
              "nearly equal slopes are not equal",
              "(x - y)(100000000000000000000*x - 100000000000000000001*y)",
              "X",
              "X",
              "X"),
          of("a denominator removes a root", "(x - 3)(x + 2); x + 2 != 0", "C", "C", "C")
              .cutOutBy("x - 3"),
          of(
                  "a denominator removes one of two opposite points",
                  "x^2 - 1; x - 1 != 0",
                  "C",
                  "C",
                  "o x")
              .cutOutBy("x + 1"),
          of("a pole in the closure stays", "x - y; x - 1 != 0", "G", "G", "G").cutOutBy("x - y"),
          of(
              "a denominator can remove everything",
              "x - y; x^2 - y^2 != 0",
              "o x y",
              "o x y",
              "o x y"),
          of("an inequality picks the point -1", "x^2 - 1; -x >= 0", "", "C", "o x")
              .cutOutBy("x + 1"),
          of("an inequality cuts a group to a ray", "x*y - 1; x - 2 >= 0", "", "X", "X"),
          of("a quadrant is a group", "x >= 0; y >= 0", "", "G", "G")
              .cutOutBy("", Domain.POSITIVE));

  private static Case of(String fact, String system, String... answers) {
    return new Case(fact, Text.system(system), List.of(answers), Map.of());
  }

  private Case cutOutBy(String binomials) {
    return cutOutBy(binomials, Domain.values());
  }

  private Case cutOutBy(String binomials, Domain... domains) {
    return new Case(
        fact,
        system,
        answers,
        Stream.of(domains).collect(Collectors.toMap(domain -> domain, domain -> binomials)));
  }

  /** Returns binomials that cut out V*, where it is a coset and there are such. */
  Optional<List<Polynomial>> binomials(Domain domain) {
    return Optional.ofNullable(relations.get(domain))
        .map(
            text ->
                Stream.of(text.split(";", -1))
                    .filter(binomial -> !binomial.isEmpty())
                    .map(binomial -> Polynomial.parse(binomial, system.variables()))
                    .toList());
  }

  /** Returns the true answer, unless the domain has no meaning for this system. */
  Optional<Verdict> verdict(Domain domain) {
    String answer = answers.get(List.of(Domain.values()).indexOf(domain));
    if (answer.isEmpty()) {
      return Optional.empty();
    }
    List<String> words = List.of(answer.split(" ", -1));
    Set<Integer> kept = new HashSet<>();
    Set<Integer> vanishing = new HashSet<>();
    for (int i = 0; i < system.size(); i++) {
      (words.subList(1, words.size()).contains(system.variables().get(i)) ? vanishing : kept)
          .add(i);
    }
    Shape shape =
        switch (Character.toUpperCase(answer.charAt(0))) {
          case 'G' -> Shape.GROUP;
          case 'C' -> Shape.COSET;
          case 'O' -> Shape.EMPTY;
          default -> Shape.OTHER;
        };
    return Optional.of(new Verdict(shape, kept, vanishing));
  }

  /** Returns the same variety with its variables permuted and its equations mixed. */
  Case disguised(Random random) {
    List<String> names = new ArrayList<>(system.variables());
    Collections.shuffle(names, random);
    PolynomialSystem permuted =
        system.map(p -> p.rename(i -> names.indexOf(system.variables().get(i))));
    List<Polynomial> equations = new ArrayList<>(permuted.equations());
    if (!equations.isEmpty()) {
      equations.add(Polynomial.ZERO);
      for (int i = equations.size() - 1; i > 0; i--) {
        Term factor =
            new Term(
                Rational.of(1L + random.nextInt(5)),
                Monomial.of(random.nextInt(names.size()), random.nextInt(2)));
        equations.set(i, equations.get(i).add(equations.get(i - 1).multiply(factor)));
      }
      Collections.shuffle(equations, random);
    }
    return new Case(
        fact + ", permuted and mixed",
        new PolynomialSystem(names, equations, permuted.denominators(), permuted.inequalities()),
        answers,
        relations);
  }
}
