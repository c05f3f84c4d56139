package org.toricity.internal.certificate.sweep;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * A sum of multiples of a system's equations, which is zero on V.
 *
 * @param multipliers by the index of the equation
 */
public record IdealMember(Map<Integer, Polynomial> multipliers) {
  /** Reads {@code [[polynomial, equation], ...]}. */
  static IdealMember read(Json json, PolynomialSystem system) throws Rejection {
    Map<Integer, Polynomial> multipliers = new TreeMap<>();
    for (Json entry : json.list()) {
      multipliers.merge(
          entry.get(1).index(system.equations().size()),
          entry.get(0).polynomial(system.size()),
          Polynomial::add);
    }
    return new IdealMember(multipliers);
  }

  /** Returns the form in which it is written. */
  public List<List<Object>> toJson() {
    return multipliers.entrySet().stream()
        .map(entry -> List.<Object>of(entry.getValue(), entry.getKey()))
        .toList();
  }

  public Polynomial in(PolynomialSystem system) {
    return multipliers.entrySet().stream()
        .map(entry -> WorkLimits.multiply(entry.getValue(), system.equations().get(entry.getKey())))
        .reduce(Polynomial.ZERO, Polynomial::add);
  }
}
