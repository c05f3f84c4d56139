package org.toricity.internal.plugins.process;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Evidence;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * Writes the SPI's values, and public records of such, for {@link Decoder}.
 *
 * @param proofs whether evidence goes with its proof
 */
record Encoder(DataOutputStream out, boolean proofs) {
  void write(@Nullable Object value) throws IOException {
    if (value == null) {
      tag(WireTag.NULL);
    } else if (value instanceof Double number) {
      tag(WireTag.DOUBLE).writeDouble(number);
    } else if (value instanceof byte[] bytes) {
      tag(WireTag.BYTES);
      bytes(bytes);
    } else if (value instanceof Duration time) {
      tag(WireTag.DURATION).writeLong(time.toNanos());
    } else if (value instanceof Path path) {
      tag(WireTag.PATH).writeUTF(path.toString());
    } else if (value instanceof Boolean flag) {
      tag(WireTag.BOOLEAN).writeBoolean(flag);
    } else if (value instanceof Integer number) {
      tag(WireTag.INTEGER).writeInt(number);
    } else if (value instanceof Long number) {
      tag(WireTag.LONG).writeLong(number);
    } else if (value instanceof String text) {
      tag(WireTag.STRING);
      bytes(text.getBytes(StandardCharsets.UTF_8));
    } else if (value instanceof Rational number) {
      tag(WireTag.RATIONAL);
      rational(number);
    } else if (value instanceof Polynomial polynomial) {
      tag(WireTag.POLYNOMIAL);
      polynomial(polynomial);
    } else if (value instanceof Evidence evidence) {
      tag(WireTag.EVIDENCE);
      write(evidence.method());
      write(proofs ? evidence.proof() : Optional.empty());
    } else if (value instanceof Knowledge known) {
      tag(WireTag.KNOWLEDGE);
      write(Optional.of(known).filter(Knowledge::hasPolynomials).map(Knowledge::system));
      write(known.fluxes());
      write(known.findings());
    } else if (value instanceof FluxSystem fluxes) {
      elements(
          WireTag.FLUXES,
          List.of(
              fluxes.variables(),
              fluxes.nodes(),
              fluxes.fluxes(),
              fluxes.balances(),
              fluxes.nonZero(),
              fluxes.nonNegative(),
              fluxes.initialState().orElse(List.of())));
    } else if (value instanceof OptionalInt optional) {
      elements(WireTag.OPTIONAL_INT, optional.stream().boxed().toList());
    } else if (value instanceof Optional<?> optional) {
      elements(WireTag.OPTIONAL, optional.stream().toList());
    } else if (value instanceof Collection<?> elements) {
      elements(value instanceof Set ? WireTag.SET : WireTag.LIST, elements);
    } else if (value instanceof Map<?, ?> map) {
      elements(
          WireTag.MAP,
          map.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toList());
    } else if (value instanceof Enum<?> constant) {
      tag(WireTag.ENUM).writeUTF(constant.getDeclaringClass().getName());
      out.writeUTF(constant.name());
    } else {
      components((Record) value);
    }
  }

  private void components(Record value) throws IOException {
    tag(WireTag.RECORD).writeUTF(value.getClass().getName());
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        write(component.getAccessor().invoke(value));
      } catch (ReflectiveOperationException unreadable) {
        throw new IOException(unreadable);
      }
    }
  }

  private void elements(WireTag tag, Collection<?> elements) throws IOException {
    tag(tag).writeInt(elements.size());
    for (Object element : elements) {
      write(element);
    }
  }

  private void polynomial(Polynomial polynomial) throws IOException {
    out.writeInt(polynomial.size());
    for (Term term : polynomial.terms()) {
      rational(term.coefficient());
      out.writeInt(term.monomial().size());
      for (int i = 0; i < term.monomial().size(); i++) {
        out.writeInt(term.monomial().variableAt(i));
        out.writeInt(term.monomial().exponentAt(i));
      }
    }
  }

  private void rational(Rational number) throws IOException {
    bytes(number.numerator().toByteArray());
    bytes(number.denominator().toByteArray());
  }

  private void bytes(byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private DataOutputStream tag(WireTag tag) throws IOException {
    out.writeByte(WireTag.ALL.indexOf(tag));
    return out;
  }
}
