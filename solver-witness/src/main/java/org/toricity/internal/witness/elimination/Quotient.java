package org.toricity.internal.witness.elimination;

import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/** The rational function {@code weight * numerator / denominator}. */
record Quotient(Rational weight, Polynomial numerator, Polynomial denominator) {}
