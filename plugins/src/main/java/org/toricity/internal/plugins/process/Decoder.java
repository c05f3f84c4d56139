package org.toricity.internal.plugins.process;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Balance;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** Reads what {@link Encoder} wrote. Records pass through their constructors' checks. */
record Decoder(DataInputStream in, Map<ByteBuffer, Monomial> monomials) {
  /** Starts on a message, whose equal monomials will be one object. */
  Decoder(DataInputStream in) {
    this(in, new HashMap<>());
  }

  private @Nullable Object read() throws IOException {
    return switch (WireTag.ALL.get(in.readByte())) {
      case NULL -> null;
      case DOUBLE -> in.readDouble();
      case BYTES -> bytes();
      case DURATION -> Duration.ofNanos(in.readLong());
      case PATH -> Path.of(in.readUTF());
      case BOOLEAN -> in.readBoolean();
      case INTEGER -> in.readInt();
      case LONG -> in.readLong();
      case STRING -> new String(bytes(), StandardCharsets.UTF_8);
      case RATIONAL -> rational();
      case POLYNOMIAL -> polynomial();
      case EVIDENCE -> evidence(read(String.class), read(Optional.class));
      case KNOWLEDGE -> knowledge();
      case FLUXES -> fluxes(elements());
      case OPTIONAL_INT -> elements().stream().mapToInt(Integer.class::cast).findFirst();
      case OPTIONAL -> elements().stream().findFirst();
      case LIST -> elements();
      case SET -> new LinkedHashSet<>(elements());
      case MAP -> map(elements());
      case ENUM -> constant(type(), in.readUTF());
      case RECORD -> components(type());
    };
  }

  <T> T read(Class<T> type) throws IOException {
    return type.cast(Objects.requireNonNull(read()));
  }

  private Knowledge knowledge() throws IOException {
    Optional<PolynomialSystem> system =
        ((Optional<?>) read(Optional.class)).map(PolynomialSystem.class::cast);
    Optional<FluxSystem> fluxes = ((Optional<?>) read(Optional.class)).map(FluxSystem.class::cast);
    List<Finding> findings = list(read(List.class), Finding.class);
    return fluxes
        .map(form -> Knowledge.of(form.withPolynomials(() -> system), findings))
        .orElseGet(() -> Knowledge.of(system.orElseThrow(), findings));
  }

  private static FluxSystem fluxes(List<Object> parts) {
    FluxSystem system =
        FluxSystem.of(
            list(parts.get(0), String.class),
            list(parts.get(1), FluxNode.class),
            list(parts.get(2), Integer.class),
            list(parts.get(3), Balance.class),
            list(parts.get(4), Integer.class),
            list(parts.get(5), Integer.class));
    List<Rational> state = list(parts.get(6), Rational.class);
    return state.isEmpty() ? system : system.withInitialState(state);
  }

  private static <T> List<T> list(Object list, Class<T> type) {
    return ((List<?>) list).stream().map(type::cast).toList();
  }

  private static Evidence evidence(String method, Optional<?> proof) {
    return proof.isPresent()
        ? Evidence.certified(method, proof.get()::toString)
        : Evidence.proved(method);
  }

  private static Map<Object, Object> map(List<Object> keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      map.put(keysAndValues.get(i), keysAndValues.get(i + 1));
    }
    return map;
  }

  private static Object constant(Class<?> type, String name) {
    return Arrays.stream(type.getEnumConstants())
        .filter(c -> ((Enum<?>) c).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Object components(Class<?> type) throws IOException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      values[i] = read();
    }
    try {
      return type.getDeclaredConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException invalid) {
      throw new IOException(invalid);
    }
  }

  private Class<?> type() throws IOException {
    String name = in.readUTF();
    if (!name.startsWith("org.toricity.")) {
      throw new IOException("not a value of ours: " + name);
    }
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException unknown) {
      throw new IOException(unknown);
    }
  }

  private List<Object> elements() throws IOException {
    List<Object> elements = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      elements.add(read(Object.class));
    }
    return elements;
  }

  private Polynomial polynomial() throws IOException {
    List<Term> terms = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Rational coefficient = rational();
      ByteBuffer powers = ByteBuffer.wrap(bytes(2 * Integer.BYTES * in.readInt()));
      terms.add(new Term(coefficient, monomials.computeIfAbsent(powers, Decoder::monomial)));
    }
    return Polynomial.of(terms);
  }

  private static Monomial monomial(ByteBuffer bytes) {
    IntBuffer powers = bytes.asIntBuffer();
    Monomial monomial = Monomial.ONE;
    while (powers.hasRemaining()) {
      monomial = monomial.multiply(Monomial.of(powers.get(), powers.get()));
    }
    return monomial;
  }

  private Rational rational() throws IOException {
    return Rational.of(new BigInteger(bytes()), new BigInteger(bytes()));
  }

  private byte[] bytes() throws IOException {
    return bytes(in.readInt());
  }

  private byte[] bytes(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }
}
