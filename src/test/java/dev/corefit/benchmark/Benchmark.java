package dev.corefit.benchmark;

import static dev.corefit.benchmark.Workloads.Periods.AUTOMOTIVE;
import static dev.corefit.benchmark.Workloads.Periods.FAR_APART;
import static dev.corefit.benchmark.Workloads.Periods.LOG_UNIFORM;

import dev.corefit.benchmark.Stopwatch.Timing;
import dev.corefit.benchmark.Workloads.Periods;
import dev.corefit.model.Admission;
import dev.corefit.model.SystemSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times whole runs of {@code bin/corefit} and prints the tables of docs/benchmark.md. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("targets", "tests", "limits", "load", "experiment");
  private static final Path FOLDER = Path.of("target", "benchmark");
  private static final double LOAD = 0.7;
  private static final int RESOURCES = 50;

  /** Too full to place, and not full enough to prove that. */
  private static final double HOPELESS_LOAD = 0.97;

  private static final List<Size> SIZES =
      List.of(new Size(100, 4, 5.5), new Size(1000, 16, 15), new Size(10_000, 64, 150));

  /** The EDF-VD and AMC curves, and then the three runs that make the paper's whole evaluation. */
  private static final List<String> EXPERIMENTS =
      List.of(
          "--algorithms cu-udp:edf-vd,ca-udp:edf-vd,ca-nosort-f-f:edf-vd,cu-udp:amc-max"
              + " --deadlines implicit,constrained",
          "--deadlines implicit,constrained",
          "--cores 2,4 --p-hi 0.1,0.3,0.5,0.7,0.9"
              + " --algorithms cu-udp:edf-vd,ca-udp:edf-vd,ca-nosort-f-f:edf-vd",
          "--cores 2,4 --p-hi 0.1,0.3,0.5,0.7,0.9 --deadlines constrained --algorithms"
              + " cu-udp:ecdf,ca-udp:ecdf,cu-udp:amc-max,ca-udp:amc-max,eca-wu-f:ey,ca-f-f:ey");

  private record Size(int tasks, int cores, double target) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,d tasks, %d cores", tasks, cores);
    }
  }

  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("usage: bin/benchmark [" + String.join("|", PARTS) + "]...");
      System.exit(2);
    }
    Files.createDirectories(FOLDER);
    for (String part : parts) {
      switch (part) {
        case "targets" -> targets();
        case "tests" -> tests();
        case "limits" -> limits();
        case "load" -> FittingLoad.print(FOLDER);
        default -> experiment();
      }
    }
  }

  private static void targets() throws IOException, InterruptedException {
    heading("System", "Time", "`java -version`", "Ratio", "Target", "Peak memory", "Verdict");
    for (Size size : SIZES) {
      target(size, size.target, file(AUTOMOTIVE, size, LOAD));
    }
    Size size = SIZES.get(1);
    SystemSpec plain = Workloads.system(AUTOMOTIVE, size.tasks, size.cores, LOAD, 1);
    String file = write("resources", Workloads.sharing(plain, RESOURCES, 1));
    target(size + ", " + RESOURCES + " resources", size.target, file);
  }

  private static void target(Object name, double target, String file)
      throws IOException, InterruptedException {
    Timing timing = generate(file, Admission.AMC_MAX, 21);
    row(
        name,
        timing.time(),
        timing.baseline(),
        timing.ratio(),
        target,
        timing.memory(),
        timing.verdict());
  }

  private static void tests() throws IOException, InterruptedException {
    List<Object> names = new ArrayList<>(List.of("Periods", "System"));
    for (Admission admission : Admission.values()) {
      names.add("`" + admission.id() + "`");
    }
    heading(names.toArray());
    for (Periods periods : List.of(AUTOMOTIVE, LOG_UNIFORM, FAR_APART)) {
      for (Size size : SIZES) {
        List<Object> cells = new ArrayList<>(List.of(name(periods), size));
        for (Admission admission : Admission.values()) {
          Timing timing = generate(file(periods, size, LOAD), admission, 1);
          cells.add(timing.time() + (timing.status() == 0 ? "" : ", " + timing.verdict()));
        }
        row(cells.toArray());
      }
    }
  }

  private static void limits() throws IOException, InterruptedException {
    heading("Command", "System", "Time", "Peak memory", "Verdict");
    for (Periods periods : List.of(AUTOMOTIVE, LOG_UNIFORM, FAR_APART)) {
      limit("margins", periods, SIZES.get(1), LOAD);
    }
    for (Size size : SIZES) {
      limit("check", LOG_UNIFORM, size, HOPELESS_LOAD);
      limit("generate", LOG_UNIFORM, size, HOPELESS_LOAD);
    }
  }

  private static void limit(String command, Periods periods, Size size, double load)
      throws IOException, InterruptedException {
    Path output = command.equals("generate") ? FOLDER.resolve("generated") : null;
    Timing timing = Stopwatch.time(1, List.of(command, file(periods, size, load)), output);
    String system = size + ", " + name(periods) + ", LO load " + load;
    row("`" + command + "`", system, timing.time(), timing.memory(), timing.verdict());
  }

  private static void experiment() throws IOException, InterruptedException {
    heading("`corefit experiment`", "Time", "Peak memory");
    for (String flags : EXPERIMENTS) {
      List<String> arguments = new ArrayList<>(List.of("experiment"));
      arguments.addAll(List.of(flags.split(" ")));
      Timing timing = Stopwatch.time(1, arguments, FOLDER.resolve("experiment"));
      row("`" + flags + "`", timing.time(), timing.memory());
    }
  }

  private static Timing generate(String file, Admission admission, int runs)
      throws IOException, InterruptedException {
    List<String> arguments = List.of("generate", file, "--admission", admission.id());
    return Stopwatch.time(runs, arguments, FOLDER.resolve("generated"));
  }

  private static String file(Periods periods, Size size, double load) throws IOException {
    String name = name(periods) + "-" + size.tasks + "-" + load;
    return write(name, Workloads.system(periods, size.tasks, size.cores, load, 1));
  }

  private static String write(String name, SystemSpec system) throws IOException {
    return Files.writeString(FOLDER.resolve(name + ".yaml"), Workloads.yaml(system)).toString();
  }

  private static String name(Periods periods) {
    return periods.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void heading(Object... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  private static void row(Object... cells) {
    for (Object cell : cells) {
      System.out.print("| " + cell + " ");
    }
    System.out.println("|");
  }
}
