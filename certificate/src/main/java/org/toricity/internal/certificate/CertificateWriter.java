package org.toricity.internal.certificate;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Term;

/** Lays out a certificate, with one polynomial or claim a line. */
final class CertificateWriter {
  private CertificateWriter() {}

  static String write(Certified answer, List<Finding> claims) {
    PolynomialSystem system = answer.system();
    List<String> members =
        List.of(
            member("format", quote(Certificates.FORMAT)),
            member("version", Certificates.VERSION),
            member("domain", quote(answer.domain().toString())),
            member("letter", quote(String.valueOf(answer.verdict().letter()))),
            member("kept", answer.verdict().kept()),
            member("variables", system.variables().stream().map(CertificateWriter::quote).toList()),
            member("equations", lines(system.equations(), CertificateWriter::polynomial)),
            member("denominators", lines(system.denominators(), CertificateWriter::polynomial)),
            member("inequalities", lines(system.inequalities(), CertificateWriter::polynomial)),
            member("claims", lines(claims, CertificateWriter::claim)));
    return "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  private static String claim(Finding finding) {
    StringJoiner claim = new StringJoiner(", ", "{", "}");
    if (finding instanceof Finding.Vanishing vanishing) {
      claim
          .add(member("claim", quote("vanishing")))
          .add(member("variables", vanishing.variables()));
    } else if (finding instanceof Finding.Kept kept) {
      claim.add(member("claim", quote("kept"))).add(member("variables", kept.variables()));
    } else if (finding instanceof Finding.Stratum stratum) {
      claim.add(member("claim", quote("stratum"))).add(member("zeros", stratum.zeros()));
      claim.add(member("shape", quote(stratum.shape().name().toLowerCase(Locale.ROOT))));
      stratum
          .binomials()
          .ifPresent(
              all ->
                  claim.add(
                      member(
                          "binomials", all.stream().map(CertificateWriter::polynomial).toList())));
    }
    claim.add(member("domain", quote(finding.domain().toString())));
    return claim.add(member("proof", finding.evidence().proof().orElseThrow())).toString();
  }

  private static String polynomial(Polynomial polynomial) {
    StringJoiner terms = new StringJoiner(",", "[", "]");
    for (Term term : polynomial.terms()) {
      StringJoiner parts = new StringJoiner(",", "[", "]").add("\"" + term.coefficient() + "\"");
      for (int i = 0; i < term.monomial().size(); i++) {
        parts.add(term.monomial().variableAt(i) + "," + term.monomial().exponentAt(i));
      }
      terms.add(parts.toString());
    }
    return terms.toString();
  }

  private static <T> String lines(List<T> items, Function<T, String> write) {
    return items.isEmpty()
        ? "[]"
        : items.stream().map(write).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
  }

  private static String member(String key, Object json) {
    return quote(key) + ": " + json;
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
