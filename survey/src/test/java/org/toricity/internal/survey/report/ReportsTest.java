package org.toricity.internal.survey.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.toricity.api.Domain;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.Samples;
import org.toricity.query.Status;

class ReportsTest {
  private static final List<Listing> LISTINGS =
      List.of(
          Samples.listing(
              "a/one.xml",
              "x",
              Samples.decided(Domain.COMPLEX, "C", 0.05, "x"),
              Samples.open(Domain.REAL, Status.UNDECIDED)),
          Samples.listing(
              "b/one.xml",
              "x",
              Samples.decided(Domain.COMPLEX, "C", 0.5, "x"),
              Samples.open(Domain.REAL, Status.REFUSED)),
          Samples.listing(
              "b/two.xml.gz",
              "x",
              Samples.decided(Domain.COMPLEX, "o", 3),
              Samples.decided(Domain.REAL, "o", 1)));

  @Test
  void csvHasARecordForEachFileAndDomain() {
    List<String> records = List.of(CsvReport.of(LISTINGS).split("\r\n", 0));

    assertEquals(7, records.size());
    assertTrue(
        records.get(0).startsWith("input,settings,over,status,letter,variable_count,kept_count,"));
    assertTrue(
        records
            .get(1)
            .startsWith("a/one.xml,,complex,decided,C,1,1,,certified,a,0.05,10,1,x,x,x,,"),
        records.get(1));
    assertTrue(
        records.get(2).startsWith("a/one.xml,,real,undecided,,1,,,,,10,10,1,x,,,why,"),
        records.get(2));
  }

  @Test
  void inCsvNoNameBecomesAFormulaOrAnotherCell() {
    Map<String, String> cells =
        Map.of(
            "=1+1",
            "'=1+1",
            " @SUM(A1)",
            "' @SUM(A1)",
            "-2",
            "'-2",
            "a,\"b\"\n",
            "\"a,\"\"b\"\"\n\"",
            "x;=1",
            "\"x;=1\"");

    cells.forEach(
        (name, cell) -> {
          String csv =
              CsvReport.of(
                  List.of(Samples.listing(name, name, Samples.decided(Domain.REAL, "C", 1, name))));
          assertTrue(csv.contains("\r\n" + cell + ",,real,"), csv);
          assertTrue(csv.contains(",1," + cell + "," + cell + "," + cell + ",,"), csv);
        });
  }

  @Test
  void latexCountsAndListsTheModels() {
    List<String> lines = LatexReport.of(Cohort.of(LISTINGS), false).lines().toList();

    List<String> expected =
        List.of(
            "decided & 3 & 1 \\\\",
            "success rate & 100.0\\% & 33.3\\% \\\\",
            "median time (s) & 0.50 & 1.00 \\\\",
            "class \\texttt{C} & 2 & 0 \\\\",
            "decided within 1\\,s & 2 & 1 \\\\",
            "a/one.xml & 1 & 1 & 1 & \\texttt{C} & 0.05 &  &  & $\\bot$ \\\\",
            "two & 1 & 1 & 0 & \\texttt{o} & 3.00 & 0 & \\texttt{o} & 1.00 \\\\");
    assertEquals(expected, lines.stream().filter(expected::contains).toList());
  }

  @Test
  void inLatexNoNameBecomesACommand() {
    assertEquals("\\textbackslash{}input\\{a\\_b\\}\\%\\&\\$\\#", Latex.text("\\input{a_b}%&$#"));
    assertEquals(
        "{}[1]\\textasciicircum{}\\textasciicircum{}5c{}[U+000A]", Latex.text("[1]^^5c\n"));
    assertEquals("Gr\\\"{o}bner{}-{}-$\\kappa$", Latex.text("Gr\u00f6bner--\u03ba"));
  }

  @Test
  void inHtmlNoNameBecomesMarkupOrFillsASlot() throws IOException {
    String name = "</script><!--<script>{{page.js}}$0";
    String harmless = HtmlReport.of("t", Cohort.of(List.of(Samples.listing("m", "x"))), false);

    String page = HtmlReport.of(name, Cohort.of(List.of(Samples.listing(name, name))), false);

    assertEquals(
        harmless.chars().filter(c -> c == '<').count(), page.chars().filter(c -> c == '<').count());
    assertTrue(page.contains("\"title\":\"\\u003c/script>\\u003c!--\\u003cscript>{{page.js}}$0\""));
  }
}
