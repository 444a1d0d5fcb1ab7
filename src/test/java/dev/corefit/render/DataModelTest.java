package dev.corefit.render;

import static dev.corefit.render.Plans.MS;
import static dev.corefit.render.Plans.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.Budget;
import dev.corefit.model.Chain;
import dev.corefit.model.Criticality;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Release;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.plan.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class DataModelTest {
  /** Has every optional value. */
  private static Map<String, Object> model() {
    CoreKind kind = new CoreKind("m7", 400_000_000);
    Task task = TaskBuilder.of("a", 10 * MS).budgets(Map.of(kind, new Budget(US, 2 * US))).build();
    Task kept =
        TaskBuilder.of("b", 10 * MS)
            .budgets(Map.of(kind, new Budget(US, US)))
            .criticality(Criticality.LO)
            .release(Release.SPORADIC)
            .maxPeriod(20 * MS)
            .inHiMode(new Degraded(2, Map.of()))
            .build();
    Task shell = TaskBuilder.background("c").budgets(Map.of(kind, new Budget(1, 1))).build();
    OptionalLong limit = OptionalLong.of(900 * MS);
    Board board = Board.generic(1).withCores(List.of(new Core(0, kind, 0)));
    return DataModel.of(
        Planner.plan(
            SystemBuilder.of(board, List.of(task, kept, shell))
                .chains(List.of(new Chain("path", List.of("a", "b"), limit, limit, Origin.NONE)))
                .rtos(new Rtos(Target.PLAIN_C, Tick.ofHertz(1000), Target.PLAIN_C.defaultBand()))
                .interrupts(List.of(new Interrupt("irq", 0, MS, US, 0)))
                .build()),
        1L);
  }

  @Test
  void holdsPlainDataAndEachKeyIsDocumentedUnderItsOwnVariable() throws IOException {
    Map<String, Set<String>> keys = new TreeMap<>();
    collect("", model(), keys);
    String docs = Files.readString(Path.of("docs/templates.md"));

    assertThat(keys.get("tasks"))
        .contains("period_ticks", "response_hi_ns", "in_hi_mode", "max_period_ns");
    assertThat(keys.get("chains")).contains("age_limit_ns", "in_any_mode");
    assertThat(keys.get("cores")).contains("clock_hz");
    keys.forEach(
        (variable, names) -> {
          String entry = entryOf(variable, docs);
          assertThat(names)
              .as(variable)
              .filteredOn(key -> !entry.contains("`" + key + "`"))
              .isEmpty();
        });
  }

  /** Returns a variable's row, or the first column of the table that it has to itself. */
  private static String entryOf(String variable, String docs) {
    String table =
        Map.of("", "Variable", "cores", "A core's keys", "tasks", "A task's keys").get(variable);
    String row = variable.equals("in_any_mode") ? "in_lo_mode" : variable;
    String rest =
        docs.substring(docs.indexOf(table == null ? "| `" + row + "` |" : "| " + table + " |"));
    return table == null
        ? rest.substring(0, rest.indexOf('\n'))
        : rest.substring(0, rest.indexOf("\n\n")).replaceAll("(?m)^\\|([^|]*)\\|.*", "$1");
  }

  private static void collect(String variable, Object value, Map<String, Set<String>> keys) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) -> {
            keys.computeIfAbsent(variable, name -> new TreeSet<>()).add((String) key);
            collect(variable.equals("rtos") ? "rtos." + key : (String) key, item, keys);
          });
    } else if (value instanceof List<?> list) {
      list.forEach(item -> collect(variable, item, keys));
    } else {
      assertThat(value).isInstanceOfAny(String.class, Long.class, Integer.class, Boolean.class);
    }
  }
}
