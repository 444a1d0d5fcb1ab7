package dev.corefit.render;

import dev.corefit.bundled.Bundled;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides which files a system gets, and from which template each one comes. */
final class GeneratedFiles {
  static final String TEMPLATE_SUFFIX = ".ftl";

  // The folders of the templates and of the plain C that ship with corefit.
  static final String TEMPLATES = "templates/";
  static final String PORTS = "c/ports/";
  static final String RUN_TIME = "c/run";
  static final String SELF_TEST = "c/self-test";

  private static final String DESCRIPTOR = "target.yaml";
  private static final List<String> TABLES =
      List.of("corefit_config.h.ftl", "corefit_tables.h.ftl", "corefit_tables.c.ftl");
  private static final List<String> FOR_CEILINGS =
      List.of("corefit_sections.inc", "corefit_take.inc");
  private static final String PLAN_TEMPLATE = "corefit_plan.json.ftl";

  private GeneratedFiles() {}

  static boolean hasStartUpCode(Target target) {
    return !target.name().equals(Target.PLAIN_C.name());
  }

  /** Returns the name of each output's template, by the output's name, in name order. */
  static Map<String, String> of(
      SystemSpec system, boolean selfTest, TemplateFolders folders, List<Diagnostic> diagnostics)
      throws IOException {
    Map<String, String> outputs = new TreeMap<>();
    for (String template : builtIn(system, selfTest)) {
      outputs.put(outputName(template), template);
    }
    // Least binding first, so that a later file takes an earlier one's place.
    List<Path> userFolders = folders.userFolders();
    for (int i = userFolders.size() - 1; i >= 0; i--) {
      for (Path file : TemplateFolders.list(userFolders.get(i))) {
        String name = file.getFileName().toString();
        if (Files.isDirectory(file)) {
          warnOfUnusedTemplates(file, diagnostics);
        } else if (name.equals(PLAN_TEMPLATE)) {
          diagnostics.add(reserved(file));
        } else if (outputs.containsKey(outputName(name)) || addsAFile(file, i == 0)) {
          outputs.put(outputName(name), name);
        }
      }
    }
    return outputs;
  }

  /** Decides on a file of the user's that replaces none of this system's. */
  private static boolean addsAFile(Path file, boolean inTargetFolder) {
    String name = file.getFileName().toString();
    if (inTargetFolder && Files.exists(file.resolveSibling(DESCRIPTOR))) {
      return !isPart(name) && !name.equals(DESCRIPTOR);
    }
    // An override of a file that only other systems get, such as another target's, stays idle.
    return isTemplateOfAFile(name) && !makes(outputName(name));
  }

  /** Returns the built-in files of a system. Of two that make one output, the later counts. */
  private static List<String> builtIn(SystemSpec system, boolean selfTest) {
    Target target = system.rtos().target();
    // Listing the built-in files is slow, and target c has none of its own.
    boolean kernel = hasStartUpCode(target);
    List<String> port = kernel ? in(PORTS + target.name()) : List.of();
    List<String> files = new ArrayList<>(TABLES);
    if (system.needsMonitor() || kernel) {
      files.add("corefit_runtime.h");
    }
    if (system.needsMonitor()) {
      files.add("corefit_monitor.c");
    }
    if (system.needsMonitor() || !port.isEmpty()) {
      files.addAll(List.of("corefit_monitor.h", "corefit_monitor.inc"));
    }
    if (!port.isEmpty()) {
      files.add("corefit_image.h.ftl");
      files.addAll(in(RUN_TIME));
      files.addAll(port);
    }
    if (DataModel.hasCeilings(system)) {
      files.add("corefit_ceilings.inc");
    } else {
      files.removeAll(FOR_CEILINGS);
    }
    if (files.contains("corefit_monitor.inc")
        && system.tasks().stream().anyMatch(TimingData::hasQueue)) {
      files.add("corefit_queue.inc");
    }
    if (system.tasks().stream().noneMatch(Task::isBackground)) {
      files.remove("corefit_background.inc");
    }
    if (system.hasResources()) {
      files.add("corefit_fifo.h");
      if (!target.hasRunTime()) {
        files.add("corefit_own_take.inc");
      }
    }
    if (kernel) {
      files.addAll(in(TEMPLATES + target.name()));
    }
    if (selfTest) {
      files.addAll(in(SELF_TEST));
      files.addAll(in(SELF_TEST + "/" + target.name()));
    }
    files.removeIf(GeneratedFiles::isPart);
    return files;
  }

  /** Templates in a misspelt target folder would otherwise do nothing, without a word. */
  private static void warnOfUnusedTemplates(Path folder, List<Diagnostic> diagnostics)
      throws IOException {
    String name = folder.getFileName().toString();
    boolean isTarget =
        Bundled.list(TEMPLATES + name).contains(DESCRIPTOR)
            || Files.exists(folder.resolve(DESCRIPTOR));
    if (isTarget || isPart(name) || name.equals(TemplateFolders.COMMON)) {
      return;
    }
    for (Path file : TemplateFolders.list(folder)) {
      if (isTemplateOfAFile(file.getFileName().toString())) {
        diagnostics.add(
            Diagnostic.warning(
                Code.TEMPLATE_UNUSED,
                Position.wholeFile(file.toString()),
                "this template makes no file, since '"
                    + name
                    + "' is neither a target nor 'common'; move it up a folder or, if other"
                    + " templates include it, begin its name or its folder's with _"));
      }
    }
  }

  private static Diagnostic reserved(Path file) {
    return Diagnostic.error(
        Code.TEMPLATE_NAME,
        Position.wholeFile(file.toString()),
        "corefit_plan.json has a fixed format and no template; give this template another name");
  }

  /** Returns whether a file exists only to be included, or is hidden. */
  private static boolean isPart(String name) {
    return name.startsWith("_") || name.startsWith(".");
  }

  private static boolean isTemplateOfAFile(String name) {
    return name.endsWith(TEMPLATE_SUFFIX) && !isPart(name);
  }

  static String outputName(String template) {
    return template.endsWith(TEMPLATE_SUFFIX)
        ? template.substring(0, template.length() - TEMPLATE_SUFFIX.length())
        : template;
  }

  /** Returns the files that lie in a built-in folder itself, without a target's descriptor. */
  static List<String> in(String folder) {
    return Bundled.list(folder).stream()
        .filter(path -> !path.contains("/") && !path.equals(DESCRIPTOR))
        .toList();
  }

  /** Returns whether any built-in folder has a file or a template that makes this output. */
  static boolean makes(String output) {
    return Stream.concat(Bundled.list("templates").stream(), Bundled.list("c").stream())
        .anyMatch(path -> ("/" + outputName(path)).endsWith("/" + output));
  }
}
