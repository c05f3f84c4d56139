package org.toricity.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.toricity.api.Finding;
import org.toricity.api.JsonText;
import org.toricity.api.Knowledge;
import org.toricity.internal.certificate.flux.FluxJson;

/** Lays out a certificate, with one polynomial or claim a line. */
final class CertificateWriter {
  private CertificateWriter() {}

  static String write(Certified answer, List<Finding> claims) {
    Knowledge subject = answer.subject().nothingKnown();
    List<String> members =
        new ArrayList<>(
            List.of(
                member("format", Certificates.FORMAT),
                member("version", Certificates.VERSION),
                member("domain", answer.domain()),
                member("letter", answer.verdict().letter()),
                member("kept", answer.verdict().kept()),
                member("rounded", answer.subject().rounded()),
                member("variables", subject.variables())));
    answer
        .subject()
        .polynomials()
        .ifPresent(
            system -> {
              members.add(lines("equations", system.equations(), JsonText::of));
              members.add(lines("denominators", system.denominators(), JsonText::of));
              members.add(lines("inequalities", system.inequalities(), JsonText::of));
            });
    List<String> written = claims.stream().map(CertificateWriter::claim).toList();
    // Beside polynomials, the flux form is no part of the subject, and so comes last.
    if (!subject.hasPolynomials()) {
      members.add(member("fluxes", FluxJson.write(Subject.fluxesOf(subject))));
    }
    members.add(lines("claims", written, claim -> claim));
    if (subject.hasPolynomials()
        && written.stream()
            .anyMatch(
                claim -> Checker.FLUX_KINDS.stream().map(JsonText::of).anyMatch(claim::contains))) {
      members.add(member("fluxes", FluxJson.write(Subject.fluxesOf(subject))));
    }
    return "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  private static String claim(Finding finding) {
    StringJoiner claim = new StringJoiner(", ", "{", "}");
    if (finding instanceof Finding.Vanishing vanishing) {
      claim.add(member("claim", "vanishing")).add(member("variables", vanishing.variables()));
    } else if (finding instanceof Finding.Kept kept) {
      claim.add(member("claim", "kept")).add(member("variables", kept.variables()));
    } else if (finding instanceof Finding.Stratum stratum) {
      claim.add(member("claim", "stratum")).add(member("zeros", stratum.zeros()));
      claim.add(member("shape", stratum.shape().name().toLowerCase(Locale.ROOT)));
      stratum.binomials().ifPresent(binomials -> claim.add(member("binomials", binomials)));
    }
    claim.add(member("domain", finding.domain()));
    return claim.add("\"proof\": " + finding.evidence().proof().orElseThrow()).toString();
  }

  private static <T> String lines(String key, List<T> items, Function<T, String> write) {
    return items.isEmpty()
        ? member(key, items)
        : items.stream()
            .map(write)
            .collect(Collectors.joining(",\n    ", JsonText.of(key) + ": [\n    ", "\n  ]"));
  }

  private static String member(String key, Object value) {
    return JsonText.of(key) + ": " + JsonText.of(value);
  }
}
