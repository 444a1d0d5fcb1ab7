package dev.corefit.report.junit;

import dev.corefit.checks.CheckResult.Case;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.model.Chain;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.report.Findings;
import dev.corefit.report.Rejections;
import dev.corefit.report.Terminal;
import dev.corefit.report.text.DiagnosticText;
import dev.corefit.report.text.TextReport;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * The report as JUnit XML, with a suite for each file. The format has no attributes for a place
 * that CI systems agree on, so every failure's message starts with one.
 */
public record JunitReport(XMLStreamWriter xml) {

  public static String of(List<Findings> files) {
    StringWriter text = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(files);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<Findings> files) throws XMLStreamException {
    List<Suite> suites = files.stream().map(Suite::of).toList();
    xml.writeStartDocument("UTF-8", "1.0");
    start(0, "testsuites");
    attribute("name", "corefit");
    counts(suites);
    for (Suite suite : suites) {
      suite(suite);
    }
    end(0);
    xml.close();
  }

  private void suite(Suite suite) throws XMLStreamException {
    Findings findings = suite.findings();
    start(1, "testsuite");
    attribute("name", findings.file());
    counts(List.of(suite));
    attribute("skipped", suite.cases().stream().filter(one -> one.skipped() != null).count());
    for (Case one : suite.cases()) {
      testCase(one, suite);
    }
    if (!findings.assumptions().isEmpty()) {
      textElement("system-out", TextReport.assumptions(findings));
    }
    List<Diagnostic> warnings = findings.diagnostics().stream().filter(d -> !d.isError()).toList();
    if (!warnings.isEmpty()) {
      textElement("system-err", DiagnosticText.of(warnings));
    }
    end(1);
  }

  private void testCase(Case one, Suite suite) throws XMLStreamException {
    String file = one.file().isEmpty() ? suite.findings().file() : one.file();
    start(2, "testcase");
    attribute("classname", file);
    attribute("name", one.name());
    List<Diagnostic> errors = one.errors();
    if (one.skipped() != null) {
      start(3, "skipped");
      attribute("message", one.skipped());
    } else if (!errors.isEmpty()) {
      Diagnostic first = errors.get(0);
      String place = first.position().file().isEmpty() ? file : first.position().toString();
      start(3, suite.isInvalid() ? "error" : "failure");
      attribute("type", first.code());
      attribute("message", place + ": " + first.message());
      boolean alone = one.ofOneTask() || suite.isInvalid();
      String account = alone ? "" : "\n" + TextReport.account(suite.findings());
      xml.writeCharacters(legal(DiagnosticText.of(errors) + account));
    } else {
      xml.writeEndElement();
      return;
    }
    xml.writeEndElement();
    end(2);
  }

  private void counts(List<Suite> suites) throws XMLStreamException {
    long failed = suites.stream().mapToLong(Suite::failedCases).sum();
    long invalid = suites.stream().filter(Suite::isInvalid).count();
    attribute("tests", suites.stream().mapToLong(suite -> suite.cases().size()).sum());
    attribute("failures", failed - invalid);
    attribute("errors", invalid);
  }

  private void textElement(String element, String text) throws XMLStreamException {
    start(2, element);
    xml.writeCharacters(legal(text));
    xml.writeEndElement();
  }

  private void start(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void end(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(Terminal.tame(value.toString())));
  }

  /** Spells out the two characters that XML forbids and that taming leaves. */
  private static String legal(String tamed) {
    return tamed
        .replace(Character.toString(0xFFFE), "\\ufffe")
        .replace(Character.toString(0xFFFF), "\\uffff");
  }

  /**
   * The test cases of one file: its input, each check's cases, the placement, each task, and each
   * chain with a limit.
   */
  private record Suite(Findings findings, List<Case> cases) {
    private static final String NOT_ADMITTED = "the system is not admitted";

    static Suite of(Findings findings) {
      String file = findings.file();
      Plan plan = findings.plan();
      if (plan == null) {
        return new Suite(findings, List.of(Case.of(file, "input", findings.diagnostics())));
      }
      List<Case> cases = new ArrayList<>(List.of(Case.of(file, "input", List.of())));
      findings.checks().forEach(check -> cases.addAll(check.cases()));
      List<Diagnostic> rejection = Rejections.asDiagnostics(file, plan);
      cases.add(Case.of(file, "placement", rejection));
      Map<Position, List<Diagnostic>> byPosition =
          rejection.stream().collect(Collectors.groupingBy(Diagnostic::position));
      for (Task task : plan.system().tasks()) {
        Position at = task.origin().position();
        List<Diagnostic> own = byPosition.getOrDefault(at, List.of());
        String name = "task " + task.name();
        cases.add(
            own.isEmpty() && !rejection.isEmpty()
                ? Case.skipped(at.file(), name, NOT_ADMITTED)
                : Case.ofTask(task, name, own));
      }
      Map<String, List<Diagnostic>> broken = Rejections.ofChains(plan);
      for (Chain chain : plan.system().chains()) {
        List<Diagnostic> own = broken.getOrDefault(chain.name(), List.of());
        String name = "chain " + chain.name();
        if (chain.hasLimit()) {
          cases.add(
              own.isEmpty() && !rejection.isEmpty()
                  ? Case.skipped(file, name, NOT_ADMITTED)
                  : Case.of(file, name, own));
        }
      }
      return new Suite(findings, cases);
    }

    /** Returns whether the input could not be checked, which is then the only case. */
    boolean isInvalid() {
      return findings.plan() == null;
    }

    long failedCases() {
      return cases.stream().filter(one -> !one.errors().isEmpty()).count();
    }
  }
}
