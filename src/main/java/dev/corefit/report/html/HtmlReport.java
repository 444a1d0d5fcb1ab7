package dev.corefit.report.html;

import dev.corefit.checks.CheckResult;
import dev.corefit.checks.Review;
import dev.corefit.data.Data;
import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.math.Ratio;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import dev.corefit.render.DataModel;
import dev.corefit.render.Sandbox;
import dev.corefit.report.ChainView;
import dev.corefit.report.Findings;
import dev.corefit.report.Findings.Evidence;
import dev.corefit.report.HiModeTable;
import dev.corefit.report.PlanTable;
import dev.corefit.report.Rejections;
import dev.corefit.report.SharingTable;
import dev.corefit.report.Terminal;
import dev.corefit.report.json.JsonReport;
import dev.corefit.report.text.MarginsText;
import dev.corefit.whatif.margins.Margins;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report to sign: one page with no script and nothing to fetch. The markup is in {@code
 * report.ftlh}, which escapes every value. It reads the JSON reports' keys and the templates' data
 * model, so a figure that either has needs no more Java here.
 */
public final class HtmlReport {
  private static final int LONGEST_SOURCE_LINE = 160;

  /** With more tasks than this, the page first lists the few with the least room. */
  private static final int TASKS_AT_A_GLANCE = 40;

  private static final int TIGHTEST = 10;

  private HtmlReport() {}

  /** Returns the page on some files, each of which has its evidence unless it is invalid. */
  public static String of(List<Findings> files, String version) {
    Data model = Sandbox.functions().with("version", version);
    model.withEach("systems", files, findings -> tamed(system(findings)));
    return Sandbox.process(HtmlReport.class, "report.ftlh", model);
  }

  private static Data system(Findings findings) {
    Data data = JsonReport.data(findings);
    data.withEach("diagnostics", findings.diagnostics(), HtmlReport::diagnostic);
    Review review = findings.review();
    Evidence evidence = findings.evidence();
    if (review == null || evidence == null) {
      return data;
    }
    Plan plan = review.plan();
    Rejection why = plan.rejection();
    Data tasks = new Data();
    evidence.margins().tasks().forEach(margin -> tasks.with(margin.task().name(), task(margin)));
    for (Task task : plan.system().tasks()) {
      if (task.isBackground()) {
        tasks.with(task.name(), new Data().with("place", place(task)).with("background", true));
      }
    }
    List<ChainView> chains = ChainView.of(plan);
    return data.with("plan", DataModel.of(plan, 0))
        .with("stuck", why == null || why.stuck().isEmpty() ? null : Rejections.stuck(why))
        .with("tasks", tasks)
        .with("margins", JsonReport.margins(evidence.margins()))
        .with("tightest", tightest(evidence.margins()))
        .withEach("kinds", plan.cores(), core -> core.core().kind().describe())
        .withEach("timelines", plan.cores(), core -> HtmlTimeline.of(core, evidence))
        .withEach("sharing", SharingTable.of(plan), HtmlReport::table)
        .withEach("kept", HiModeTable.of(plan), HtmlReport::table)
        .withEach("chain_bounds", ChainView.summary(chains), HtmlReport::table)
        .withEach("drawn_chains", chains, HtmlChain::of)
        .withEach("broken_limits", Rejections.brokenLimits(plan), HtmlReport::diagnostic)
        .withEach("checks", review.results(), HtmlReport::check)
        .with("lock", review.lock() == null ? null : review.lock().origin().position().file())
        .with("digest", evidence.planFileDigest());
  }

  private static Data diagnostic(Diagnostic diagnostic) {
    String source = diagnostic.position().sourceLine().replace('\t', ' ').strip();
    return new Data()
        .with("error", diagnostic.isError())
        .with("place", diagnostic.position().toString())
        .with("message", diagnostic.message())
        .with("source", source.length() > LONGEST_SOURCE_LINE ? "" : source);
  }

  private static Data task(Margins.TaskMargin margin) {
    Margins.Room room = margin.room();
    return JsonReport.margin(margin)
        .with("place", place(margin.task()))
        .with("room_lo", room == null ? null : MarginsText.room(room.budget().lo(), room.maxLo()))
        .with("room_hi", room == null ? null : MarginsText.room(room.budget().hi(), room.maxHi()));
  }

  private static String place(Task task) {
    return task.origin().position().toString();
  }

  /** Returns the tasks whose budgets can grow by the smallest factor, in a large system. */
  private static List<Data> tightest(Margins margins) {
    Map<String, Ratio> factors = new HashMap<>();
    for (Margins.TaskMargin margin : margins.tasks()) {
      Margins.Room room = margin.room();
      if (room != null) {
        Ratio lo = Ratio.of(room.maxLo(), room.budget().lo());
        Ratio hi = Ratio.of(room.maxHi(), room.budget().hi());
        factors.put(margin.task().name(), lo.exceeds(hi) ? hi : lo);
      }
    }
    return margins.plan().cores().stream()
        .flatMap(core -> core.tasks().stream().map(planned -> Map.entry(planned, core.core())))
        .filter(one -> factors.containsKey(one.getKey().task().name()))
        .sorted(Comparator.comparing(one -> factors.get(one.getKey().task().name())))
        .limit(factors.size() > TASKS_AT_A_GLANCE ? TIGHTEST : 0)
        .map(one -> JsonReport.task(one.getKey(), one.getValue()))
        .toList();
  }

  private static Data check(CheckResult check) {
    Stream<CheckResult.Case> run = check.cases().stream().filter(one -> one.skipped() == null);
    return table(check.name(), check.title(), check.table())
        .with("urgent", check.asksForAction())
        .with("cases", check.cases().size())
        .with("passed", run.filter(one -> one.errors().isEmpty()).count());
  }

  private static Data table(PlanTable one) {
    return table(one.name(), one.subtitle(), one.table());
  }

  private static Data table(String name, String title, Figures table) {
    return new Data()
        .with("name", name)
        .with("title", title)
        .with("alignments", table.alignments())
        .with("headings", table.headings())
        .withEach("rows", table.rows(), HtmlReport::row)
        .with("notes", table.notes());
  }

  private static Data row(Figures.Row row) {
    Data data = new Data().with("cells", row.cells()).with("failed", row.failed());
    return row.used() == null ? data : data.withLoad("used", row.used());
  }

  /** Tames all text, keys included, so that none can hide or reorder other text. */
  private static @Nullable Object tamed(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Data copy = new Data();
      map.forEach((key, item) -> copy.with(Terminal.tame(key.toString()), tamed(item)));
      return copy;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(HtmlReport::tamed).toList();
    }
    return value instanceof String text ? Terminal.tame(text) : value;
  }
}
