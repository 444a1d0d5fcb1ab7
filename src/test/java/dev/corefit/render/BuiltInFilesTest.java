package dev.corefit.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.bundled.Bundled;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that ship with corefit, on their way into the output folder. */
class BuiltInFilesTest {
  @TempDir Path root;

  static List<String> kernels() {
    return Bundled.list("templates").stream()
        .filter(path -> path.endsWith("/target.yaml") && !path.startsWith("c/"))
        .map(path -> path.substring(0, path.indexOf('/')))
        .toList();
  }

  private static Cli generate(Folder folder, String rtos, Object... more) throws IOException {
    String yaml =
        Folder.SMALL.replace("ms", "00ms").replace("period:", "uses: {bus: 1ms}, period:")
            + "  - {name: shell, release: background}\n";
    Path system = folder.write("s.yaml", yaml);
    Stream<Object> words = Stream.of("generate", system, "--rtos", rtos, "-o", folder.path("out"));
    return Cli.run(Stream.concat(words, Stream.of(more)).toArray()).exits(0);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void plainCIsCopiedUnchangedAndAnotherTargetLeavesNoneOfItBehind(String rtos) throws IOException {
    Folder folder = new Folder(root);
    generate(folder, "c");
    Set<String> plain = folder.contents("out").keySet();

    generate(folder, rtos);
    boolean hasPort = Files.exists(Path.of("src/main/c/ports", rtos));
    for (String source : hasPort ? List.of("c/run", "c/ports/" + rtos) : List.<String>of()) {
      for (String name : GeneratedFiles.in(source)) {
        if (!name.startsWith("_") && !name.endsWith(".ftl")) {
          assertThat(folder.path("out/" + name))
              .hasSameBinaryContentAs(Path.of("src/main", source, name));
        }
      }
    }

    generate(folder, "c");
    assertThat(folder.contents("out").keySet()).isEqualTo(plain);
  }

  @Test
  void anOverrideCanIncludeAPlainFileAsIfItWereATemplate() throws IOException {
    Folder folder = new Folder(root);
    generate(folder, "c");
    String original = folder.read("out/corefit_runtime.h");
    folder.write(
        "mine/corefit_runtime.h.ftl", "/* ours */<#include 'builtin/corefit_runtime.h.ftl'>");

    generate(folder, "c", "--templates", folder.path("mine"));

    assertThat(folder.read("out/corefit_runtime.h")).isEqualTo("/* ours */" + original);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void replacingThePortDrawsAWarningAndWrappingItDoesNot(String rtos) throws IOException {
    Folder folder = new Folder(root);
    String port = "corefit_" + rtos.replace('-', '_') + ".c.ftl";
    String warning = "your templates replace corefit's run time";

    folder.write("mine/" + port, "/* ours */<#include 'builtin/" + port + "'>");
    assertThat(generate(folder, rtos, "--templates", folder.path("mine")).err())
        .doesNotContain(warning);

    folder.write("mine/" + port, "/* ours */");
    assertThat(generate(folder, rtos, "--templates", folder.path("mine")).err()).contains(warning);
  }
}
