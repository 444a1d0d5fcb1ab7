package dev.corefit.input;

import static dev.corefit.input.Inputs.clean;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.input.catalog.BoardCatalog;
import dev.corefit.input.catalog.BoardReader;
import dev.corefit.input.system.ChainReader;
import dev.corefit.input.system.CostReader;
import dev.corefit.input.system.SystemFile;
import dev.corefit.input.system.SystemReader;
import dev.corefit.input.system.TaskCollector;
import dev.corefit.input.system.TaskReader;
import dev.corefit.input.system.WcetReader;
import dev.corefit.input.table.Column;
import dev.corefit.input.table.Heading;
import dev.corefit.input.value.Fields;
import dev.corefit.model.Overheads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the pages on input true. */
class InputDocsTest {
  @Test
  void everyExampleReadsWithoutAWord(@TempDir Path folder) throws IOException {
    Inputs inputs = new Inputs(folder);
    for (String example : find("(?s)```yaml\n(.*?)```", page("system-file") + page("boards"))) {
      clean(inputs.yaml(example));
    }
    for (String example : find("(?s)```csv\n(.*?)```", page("csv"))) {
      clean(inputs.csv(example));
    }
  }

  @Test
  void everyKeyAndBoardIsDescribed() throws IOException {
    assertThat(words(page("system-file")))
        .containsAll(
            Stream.of(
                    SystemFile.KEYS,
                    TaskReader.KEYS,
                    WcetReader.IN_HI_MODE_KEYS,
                    ChainReader.KEYS,
                    SystemReader.RTOS_KEYS,
                    Overheads.KEYS,
                    CostReader.INTERRUPT_KEYS,
                    TaskCollector.INCLUDE_KEYS,
                    TaskReader.ALLOWANCE_KEYS)
                .flatMap(List::stream)
                .map(key -> key.equals(Fields.EXTENSIONS) ? "x-..." : key)
                .toList());
    assertThat(words(page("boards")))
        .containsAll(BoardReader.KEYS)
        .containsAll(BoardCatalog.names());
  }

  @Test
  void everyCodeOfTheBadFilesIsDescribed() throws IOException {
    String expected = Files.readString(BadInputTest.FOLDER.resolve("expected.txt"));
    assertThat(words(page("system-file") + page("csv")))
        .containsAll(find("(?:error|warning) \\[([a-z-]+)]", expected));
  }

  @Test
  void everyHeadingShownNamesItsColumn() throws IOException {
    String section = find("(?s)## Columns(.*?)\n## ", page("csv")).get(0);
    for (String row : find("(?m)^\\| (`[a-z_]+` \\|[^|]*)\\|", section)) {
      List<String> headings = words(row);
      for (String heading : headings) {
        assertThat(Column.named(Heading.parse(heading, key -> false).key()))
            .as(heading)
            .extracting(Column::key)
            .isEqualTo(headings.get(0));
      }
    }
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name + ".md"));
  }

  private static List<String> words(String page) {
    return find("`([^`\n]+)`", page);
  }

  private static List<String> find(String regex, String text) {
    List<String> found =
        Pattern.compile(regex).matcher(text).results().map(m -> m.group(1)).toList();
    assertThat(found).as(regex).isNotEmpty();
    return found;
  }
}
