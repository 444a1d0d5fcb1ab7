package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the tests of the posix target share. */
final class Posix {
  /** The status with which a program says that it lacks the privilege or the CPUs. */
  private static final int CANNOT_RUN_HERE = 77;

  private Posix() {}

  static Cli generate(Path folder, String system) {
    new Shell(folder).write("system.yaml", system);
    return Cli.run("generate", folder.resolve("system.yaml"), "-o", folder);
  }

  /** Links the folder's C files into {@code ./probe}. */
  static Shell link(Path folder, String flags) {
    Shell shell = new Shell(folder);
    try (Stream<Path> files = Files.list(folder)) {
      String[] sources =
          files.map(Path::toString).filter(name -> name.endsWith(".c")).toArray(String[]::new);
      shell.succeed(Shell.C99 + " -pthread -o probe " + flags, sources);
      return shell;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Skips the test on a machine that lacks something, but fails it in CI. */
  private static void require(boolean holds, String lack) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(holds).as("CI must run the real-time tests, but: %s", lack).isTrue();
    }
    assumeTrue(holds, lack);
  }

  /** Runs a real-time program under a time limit, and returns its output. */
  static String run(Shell shell, String program) {
    Shell.Result result = shell.run("timeout -s KILL 150 " + program);
    require(result.status() != CANNOT_RUN_HERE, result.output());
    assertThat(result.status()).as(result.output()).isZero();
    return result.output();
  }
}
