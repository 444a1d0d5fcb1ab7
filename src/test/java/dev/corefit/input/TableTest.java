package dev.corefit.input;

import static dev.corefit.input.Inputs.clean;
import static dev.corefit.input.Inputs.codes;
import static dev.corefit.input.Inputs.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.corefit.input.system.ReadResult;
import dev.corefit.input.system.SystemReader;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String HEADING = "name,criticality,period,deadline,wcet_lo,wcet_hi\n";
  private static final String ROWS = "Régler,HI,2.5ms,2ms,35.055us,600us\nlog,LO,40ms,,1200us,\n";
  private static final String BARE_ROWS = "Régler,HI,2.5,2,35.055,600\nlog,LO,40,,1200,\n";
  static final String CLEAN = HEADING + ROWS;
  private static final List<String> EXPECTED =
      List.of(
          "Régler HI 2500000/2000000 0:35055/600000", "log LO 40000000/40000000 0:1200000/1200000");
  private static final String MARK = String.valueOf((char) 0xFEFF);

  private Inputs inputs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    inputs = new Inputs(folder);
  }

  static Stream<String> spellings() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        MARK + CLEAN + (char) 0x1A,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("[^,\n]*\\.[^,\n]*", "\"$0\"").replace('.', ','),
        semicolons,
        semicolons.replace('.', ','),
        "sep=;\n" + semicolons,
        "sep=:\n" + CLEAN.replace(',', ':'),
        "Budgets, period 2; draft\n\n;;;;;\n" + semicolons + ";;;;;\n\n",
        "Tasks,,,,,\n,,,,,\n" + CLEAN + "# The end\n",
        CLEAN.replaceAll("(?m)^", ","),
        ("|" + HEADING + "|---,---\n|" + ROWS.replace("\nl", "\n|l")).replace(',', '|'),
        "# " + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        CLEAN.replace("us", "µs"),
        CLEAN.replace("us", "\u00A0μs"),
        CLEAN.replace("1200us", "1\u202F200 US"),
        CLEAN.replace("1200us", "1.2E+03us").replace("2.5ms", "400Hz"),
        CLEAN.replace(",,", ",-,").replace(",\n", ",None\n"),
        CLEAN.replace("us,\n", "us\n"),
        CLEAN.replace("é", "e" + (char) 0x301).replace("log", "log" + (char) 0x200B),
        CLEAN.replace("HI", "high").replace("LO", "Lc"),
        "TASK,Crit.,T,D,C(LO),C(HI)\n" + ROWS,
        "Task Name,Level,Interval,Relative deadline,Budget,HI budget\n" + ROWS,
        "Name,Criticality,Period (ms),Deadline [ms],WCET (LO) [µs],WCET HI in us\n" + BARE_ROWS,
        "name,criticality,period_ms,deadlineMs,wcet_lo/us,\"WCET (HI mode)\n(μs)\"\n" + BARE_ROWS,
        HEADING + ",,ms,[ms],us,(us)\n" + BARE_ROWS,
        CLEAN.replace("\nlog", "\n" + HEADING + "log"),
        "name,crit,Period (ms),Deadline (ms),wcet_lo,wcet_hi,Unit\n"
            + BARE_ROWS.replace("\n", ",us\n"),
        "Units,WCET unit," + HEADING + BARE_ROWS.replaceAll("(?m)^", "ms,µs,"),
        "name,crit,Period (s),Deadline (s),wcet_lo (ms),wcet_hi (ms)\n" + ROWS,
        "name,crit,Rate (Hz),deadline,wcet_lo,wcet_hi\n"
            + ROWS.replace("2.5ms", "400").replace("40ms", "25"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aTableAsPeopleTypeItGivesTheCleanResult(String text) {
    assertThat(summary(clean(inputs.csv(text, "cores=1")))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithItsMark(String charset) {
    assertThat(summary(clean(saved(MARK + CLEAN, charset)))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16IsReadWithoutAMark(String charset) {
    assertThat(summary(clean(saved(CLEAN, charset)))).isEqualTo(EXPECTED);
  }

  @Test
  void aCodePageIsAGuessOnlyWhereALetterDependsOnIt() {
    String text = CLEAN.replace("us", "\u00A0µs");
    ReadResult accented = saved(text, "windows-1252");
    assertThat(summary(accented.system())).isEqualTo(EXPECTED);
    assertThat(codes(accented)).containsExactly("guessed-encoding");
    assertThat(codes(saved(text.replace('é', 'e'), "windows-1251"))).isEmpty();
  }

  @Test
  void aDosCodePageShowsByItsMicroSign() {
    assertThat(summary(saved(CLEAN.replace("us", "µs"), "IBM850").system())).isEqualTo(EXPECTED);
    assertThat(saved(CLEAN.replace("log", "læs"), "windows-1252").system().tasks().get(1).name())
        .isEqualTo("læs");
  }

  @Test
  void aColumnOfUnitsWinsOverTheSystemsUnitRowByRow() {
    String text = "name,period,wcet,unit\na,10,1,us\nb,10,1,\n";
    assertThat(summary(clean(inputs.csv(text, "unit=ns", "cores=1"))))
        .containsExactly("a HI 10000/10000 0:1000/1000", "b HI 10/10 0:1/1");
    assertThat(codes(inputs.csv(text + "c,10,1,ticks", "unit=ns"))).containsExactly("unknown-unit");
    assertThat(codes(inputs.csv(text.replace("us", "Brakes"), "unit=ns")))
        .containsExactly("unknown-column");
  }

  @Test
  void aTitleThatNamesAnotherUnitDrawsAWarning() {
    String text = "All times in µs\nname,period,wcet\na,10,1ms\n";
    assertThat(codes(inputs.csv(text, "unit=ms"))).containsExactly("unit-in-title");
    assertThat(codes(inputs.csv(text, "unit=us"))).isEmpty();
  }

  @Test
  void aSafetyLevelGivesWayToTheCriticality() {
    ReadResult result = inputs.csv("name,ASIL,criticality,period,wcet\na,A,LO,9ns,1ns", "cores=1");
    assertThat(summary(result.system())).containsExactly("a LO 9/9 0:1/1");
    assertThat(codes(result)).containsExactly("unknown-column");
  }

  @Test
  void aWorkbookIsNamedAsOne() {
    assertThat(Inputs.lines(inputs.csv("PK\3\4 and so on")))
        .singleElement()
        .asString()
        .contains("save the sheet as CSV");
  }

  @Test
  void headingsFromOtherToolsWorkWithAUnit() {
    ReadResult first =
        inputs.csv(
            "Task,BCET,WCET,Period,Deadline,Priority\r\nT1,0,1,6,5,2\r\n", "unit=ns", "cores=1");
    assertThat(summary(first.system())).containsExactly("T1 HI 6/5 0:1/1");
    assertThat(first.system().tasks().get(0).priority()).isEqualTo(2);
    assertThat(codes(first)).containsExactly("unknown-column");

    ReadResult second =
        inputs.csv("task_name,wcet,period,component_id,priority\nT,3,50,Camera,\n", "unit=ns");
    assertThat(summary(second.system())).containsExactly("T HI 50/50 0:3/3 1:3/3");
    assertThat(codes(second)).containsExactly("unknown-column");

    ReadResult third =
        inputs.csv(
            """
            Period,Execution,Deadline,Offset,Jitter,CPU ID,Fixed Start,Name,Function
            20,2,10,0,1,1,None,a,step
            30,3,None,5,None,None,None,b,None
            """,
            "unit=ns");
    assertThat(summary(third.system()))
        .containsExactly("a HI 20/10 1:2/2", "b HI 30/30 0:3/3 1:3/3");
    assertThat(third.system().tasks())
        .extracting(Task::jitter, Task::entry)
        .containsExactly(tuple(1L, "step"), tuple(0L, "b"));
    assertThat(codes(third)).containsExactly("unknown-column");
  }

  @Test
  void everyOtherColumnIsRead() {
    String text =
        """
        name;period;wcet;blocking;Stack (KiB);release;entry;same core as;apart from;priority
        a;1s;1ms;2ms;1,5;Sporadic;run;b;"c, d";7.0
        b;1s;1ms
        c;1s;1ms
        d;1s;1ms
        """;
    assertThat(clean(inputs.csv(text)).tasks().get(0))
        .extracting(
            Task::blocking,
            Task::stackBytes,
            Task::release,
            Task::entry,
            Task::sameCoreAs,
            Task::apartFrom,
            Task::priority)
        .containsExactly(
            2_000_000L, 1536L, Release.SPORADIC, "run", List.of("b"), List.of("c", "d"), 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2", "\"1,2\"", "1;2", "1|2", "\"[1, 2]\"", "1-2", "Core 1 / Core 2"})
  void coresAreListedInAnyUsualWay(String cell) {
    String text = "name,period,wcet,cores\na,1s,1ms," + cell;
    assertThat(clean(inputs.csv(text, "cores=4")).tasks().get(0).cores()).isEqualTo(0b110);
  }

  @Test
  void aListOfCoresSaysNothingOfTheDecimalMark() {
    assertThat(codes(inputs.csv("name;period;wcet;cores\na;1,500ms;1us;0,1")))
        .containsExactly("ambiguous-number");
  }

  @Test
  void aRateNeverTakesTheUnitOfTime() {
    assertThat(codes(inputs.csv("name,frequency,wcet\na,100,1", "unit=ms")))
        .containsExactly("missing-unit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wcet_hl",
        "C HI worst",
        "WCET (HI) max",
        "jiter",
        "Blocking (ticks)",
        "Priorität",
        "coress",
        "Criticality class",
        "Pinned to core",
        "Deadline (%)",
        "Deadline (% of period)",
        "Period jitter (us)",
        "apart_form"
      })
  void aColumnThatCouldChangeTheVerdictIsNeverDropped(String heading) {
    ReadResult result = inputs.csv("name,period,wcet," + heading + "\na,1s,1ms,1");
    assertThat(result.system()).isNull();
    assertThat(result.diagnostics()).singleElement().asString().contains(heading);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Notes",
        "Owner",
        "Date",
        "Slack",
        "CPU load",
        "CPU %",
        "WCET source",
        "WCET per core",
        "Deadline type",
        "Core type",
        "Priority class",
        "ID",
        "Code"
      })
  void aColumnOfRemarksIsAWarning(String heading) {
    assertThat(codes(inputs.csv("name,period,wcet," + heading + "\na,1s,1ms,1")))
        .containsExactly("unknown-column");
  }

  @Test
  void aTableNeedsABoard() {
    Path file = inputs.write("tasks.csv", CLEAN);
    assertThat(Inputs.lines(SystemReader.read(file, Inputs.options())))
        .singleElement()
        .asString()
        .contains("--cores or --board");
  }

  private ReadResult saved(String text, String charset) {
    Path file = inputs.write("saved.csv", text.getBytes(Charset.forName(charset)));
    return SystemReader.read(file, Inputs.options("cores=1"));
  }

  @Test
  void aRowOfUnitsMayRepeatTheHeadingButNotContradictIt(@TempDir Path own) {
    String table = "name,period (ms),wcet\n,%s,us\na,10,5\n";
    Inputs files = new Inputs(own);
    assertThat(Inputs.summary(Inputs.clean(files.csv(table.formatted("ms")))))
        .containsExactly("a HI 10000000/10000000 0:5000/5000 1:5000/5000");
    assertThat(files.csv(table.formatted("us")).system()).isNull();
  }
}
