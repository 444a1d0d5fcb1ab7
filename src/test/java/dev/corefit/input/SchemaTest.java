package dev.corefit.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.corefit.input.catalog.BoardReader;
import dev.corefit.input.catalog.TargetCatalog;
import dev.corefit.input.system.ChainReader;
import dev.corefit.input.system.CostReader;
import dev.corefit.input.system.CriticalityLevels;
import dev.corefit.input.system.SharingReader;
import dev.corefit.input.system.SystemFile;
import dev.corefit.input.system.SystemReader;
import dev.corefit.input.system.SystemReaderTest;
import dev.corefit.input.system.TaskCollector;
import dev.corefit.input.system.TaskReader;
import dev.corefit.input.system.WcetReader;
import dev.corefit.input.text.Limits;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Unit;
import dev.corefit.model.Admission;
import dev.corefit.model.Overheads;
import dev.corefit.model.Strategy;
import dev.corefit.model.platform.Timer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Keeps the JSON Schemas in step with the reader. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static JsonNode system;
  private static JsonNode board;
  private static Schema systemSchema;
  private static Schema boardSchema;

  @BeforeAll
  static void load() throws IOException {
    system = JSON.readTree(Path.of("schemas/system.schema.json").toFile());
    board = JSON.readTree(Path.of("schemas/board.schema.json").toFile());
    SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    systemSchema = registry.getSchema(system);
    boardSchema = registry.getSchema(board);
  }

  @Test
  void theSchemaHasExactlyTheReadersKeys() {
    assertKeys("", SystemFile.KEYS.stream().filter(key -> !key.equals(Fields.EXTENSIONS)).toList());
    assertKeys("/properties/criticality_levels", CriticalityLevels.KEYS);
    assertKeys("/definitions/task", TaskReader.KEYS);
    assertKeys("/definitions/budgets/anyOf/1", WcetReader.KEYS);
    assertKeys("/definitions/sections/anyOf/1", SharingReader.KEYS);
    assertKeys("/definitions/sleeps/anyOf/1", SharingReader.KEYS);
    assertKeys("/definitions/kept", WcetReader.IN_HI_MODE_KEYS);
    assertKeys("/definitions/chain", ChainReader.KEYS);
    assertKeys("/definitions/rtos", SystemReader.RTOS_KEYS);
    assertKeys("/definitions/overheads", Overheads.KEYS);
    assertKeys("/definitions/interrupt", CostReader.INTERRUPT_KEYS);
    assertKeys("/definitions/include", TaskCollector.INCLUDE_KEYS);
    assertKeys("/definitions/allowance", TaskReader.ALLOWANCE_KEYS);
    assertKeys("/definitions/board", BoardReader.KEYS);
    assertKeys("/definitions/board/properties/cores/anyOf/1/items", BoardReader.CORE_KEYS);
  }

  @Test
  void theSchemaOffersExactlyTheReadersWords() {
    assertThat(words("/properties/strategy/enum"))
        .isEqualTo(Stream.of(Strategy.values()).map(Strategy::id).toList());
    assertThat(words("/properties/admission/enum"))
        .isEqualTo(
            Stream.concat(Stream.of(Admission.values()).map(Admission::id), Stream.of("amc"))
                .toList());
    assertThat(words("/definitions/task/properties/release/enum"))
        .containsExactly("periodic", "sporadic", "background");
    assertThat(words("/definitions/rtos/properties/timer/enum"))
        .isEqualTo(Stream.of(Timer.values()).map(Timer::id).toList());
    assertThat(words("/definitions/board/properties/kernel/enum")).isEqualTo(BoardReader.KERNELS);
    assertThat(words("/definitions/rtos/properties/name/examples"))
        .isEqualTo(TargetCatalog.names(null));
    assertThat(words("/properties/unit/enum"))
        .contains("ns", "us", "ms", "s")
        .allMatch(unit -> Unit.named(unit) != null);
    assertThat(system.at("/properties/tasks/maxItems").asInt()).isEqualTo(Limits.TASKS);
  }

  @Test
  void aBoardFileHoldsWhatAnInlineBoardDoes() {
    ObjectNode bare = board.deepCopy();
    assertThat((Object) bare.remove(List.of("$schema", "title")))
        .isEqualTo(system.at("/definitions/board"));
  }

  @Test
  void theBoardsAndExamplesAreValid() throws IOException {
    assertThat(systemSchema.validate(tree(SystemReaderTest.EVERY_KEY))).isEmpty();
    for (Path file : yamlFiles("boards")) {
      assertThat(boardSchema.validate(tree(Files.readString(file)))).as(file.toString()).isEmpty();
    }
    for (Path file : yamlFiles("examples")) {
      assertThat(systemSchema.validate(tree(Files.readString(file)))).as(file.toString()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "key-misspelt",
        "key-missing",
        "value-unknown",
        "time-negative",
        "time-unknown-unit",
        "wcet-as-rate",
        "wcet-beside-wcet-on",
        "entry-not-identifier",
        "board-too-many-cores",
        "stack-in-words",
        "format-newer",
        "allowance-at-fault",
        "tick-bare",
        "uses-as-list",
        "uses-as-word",
        "uses-count-misplaced",
        "uses-not-above-zero",
        "suspension-not-above-zero",
        "flag-unknown",
        "external-no-priority",
        "background-with-figures",
        "background-not-said",
        "in-hi-mode-wrong-shape",
        "chain-incomplete"
      })
  void faultsOfFormAreCaughtInTheEditor(String name) throws IOException {
    String text = Files.readString(BadInputTest.FOLDER.resolve(name + ".yaml"));
    assertThat(systemSchema.validate(tree(text))).isNotEmpty();
  }

  private static void assertKeys(String pointer, List<String> keys) {
    assertThat(system.at(pointer + "/properties").fieldNames())
        .toIterable()
        .as(pointer)
        .containsExactlyInAnyOrderElementsOf(keys);
    assertThat(system.at(pointer + "/additionalProperties").asBoolean(true)).isFalse();
  }

  private static List<String> words(String pointer) {
    List<String> words = new ArrayList<>();
    system.at(pointer).forEach(word -> words.add(word.asText()));
    return words;
  }

  private static JsonNode tree(String yaml) {
    return JSON.valueToTree(new Yaml().load(yaml));
  }

  private static List<Path> yamlFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }
}
