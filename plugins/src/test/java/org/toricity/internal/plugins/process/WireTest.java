package org.toricity.internal.plugins.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toricity.api.Decision;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.plugins.worker.WorkerMessage;

class WireTest {
  private static Object roundTrip(WorkerMessage message) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    stream.write("noise from a native library\n".getBytes(StandardCharsets.UTF_8));
    Wire.send(stream, message, true);
    return Wire.receive(new DataInputStream(new ByteArrayInputStream(stream.toByteArray())));
  }

  @Test
  void aFormulaArrivesUnchangedAfterNoise() throws IOException {
    Polynomial p =
        Polynomial.parse("-123456789012345678901234567890/7*x^3*y + 1", List.of("x", "y"));
    Formula formula =
        new Formula.Quantified(
            true,
            List.of(1),
            new Formula.Or(List.of(new Formula.Atom(p, Relation.LE), Formula.TRUE)));
    WorkerMessage call = new WorkerMessage.Call(new Request.Decide(formula), 5);
    assertEquals(call, roundTrip(call));
  }

  @Test
  void aModelArrivesUnchanged() throws IOException {
    WorkerMessage done =
        new WorkerMessage.Done(
            Decision.sat(Map.of(3, new Enclosure(Rational.of(1, 3), Rational.ONE))));
    assertEquals(done, roundTrip(done));
  }

  @Test
  void aFindingBringsItsProof() throws IOException {
    Finding finding =
        new Finding.Vanishing(
            Domain.REAL, Set.of(2), Evidence.certified("method", () -> "[\"α\"]"));
    Finding.Vanishing received =
        (Finding.Vanishing)
            ((WorkerMessage.Item) roundTrip(new WorkerMessage.Item(finding))).value();
    assertEquals(Set.of(2), received.variables());
    assertEquals(Optional.of("[\"α\"]"), received.evidence().proof());
  }
}
