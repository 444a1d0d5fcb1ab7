package dev.corefit.cli;

import dev.corefit.Corefit;
import dev.corefit.Format;
import dev.corefit.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that bin/corefit can archive the classes that they load. */
final class Rehearsal {
  private static final String TABLE = "name,period (ms),wcet (us)\nfirst,10,100\nsecond,20,2.5\n";

  /** Too much for one core, so that the resources cross cores. */
  private static final String SHARING =
      """
      unit: us
      board: {cores: 2}
      tasks:
        - {name: a, period: 100, wcet: 30, uses: {bus: 2, data: 1}}
        - {name: b, period: 100, wcet: 30, uses: {bus: 1}, criticality: LO}
        - {name: c, period: 200, wcet: 60, uses: {data: 2}}
        - {name: d, period: 200, wcet: 60, uses: {bus: {length: 1, count: 2}}}
      """;

  private Rehearsal() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws IOException {
    Main.trimLibraries();
    Path folder = Path.of(args[0]);
    Path system = folder.resolve("system.yaml");
    String out = folder.resolve("generated").toString();
    for (String rtos : new String[] {"c", "freertos"}) {
      Options options = Options.builder().rtos(rtos).build();
      Files.writeString(system, Corefit.init(options).report(Format.TEXT));
      run("generate", system.toString(), "-o", out);
    }
    run("margins", system.toString());
    String large = Files.writeString(folder.resolve("large.yaml"), largeSystem()).toString();
    for (String test : new String[] {"amc-max", "edf-vd", "ey", "ecdf"}) {
      run("generate", large, "--admission", test, "-o", folder.resolve(test).toString());
    }
    Path sharing = Files.writeString(folder.resolve("sharing.yaml"), SHARING);
    run("generate", sharing.toString(), "-o", out);
    Path table = Files.writeString(folder.resolve("tasks.csv"), TABLE);
    run("check", table.toString(), "--cores", "2", "--format", "json");
    // Through main, which also loads what only a process of its own needs, and exits.
    Main.main(new String[] {"generate", system.toString(), "-o", out});
  }

  /** Returns enough tasks to fill several cores and use several threads, which take other paths. */
  private static String largeSystem() {
    StringBuilder yaml = new StringBuilder("unit: us\nboard: {cores: 4}\ntasks:\n");
    for (int i = 0; i < 500; i++) {
      int period = 1000 + 4 * i * i;
      int lo = period / 200;
      String wcet = i % 2 == 0 ? "{lo: " + lo + ", hi: " + 2 * lo + "}" : lo + ", criticality: LO";
      yaml.append("  - {name: t" + i + ", period: " + period + ", wcet: " + wcet + "}\n");
    }
    return yaml.toString();
  }

  private static void run(String... args) {
    Main.run(args, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }
}
