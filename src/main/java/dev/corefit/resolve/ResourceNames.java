package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.model.CNames;
import dev.corefit.resolve.TaskDraft.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks the names of a system's resources. Nothing declares a resource, so a slip of the pen makes
 * another one, and the tasks that were meant to exclude each other do not.
 */
final class ResourceNames {
  /** Generated code numbers resources in 16 bits, and keeps one number for none. */
  private static final int MOST = 65_535;

  private static final String PREFIX = "COREFIT_RESOURCE_";

  /** What follows the prefix in macros that are corefit's own. */
  private static final List<String> RESERVED = List.of("COUNT", "NONE");

  /** The end of {@code spi2}, {@code spi_b} or {@code spiB}. */
  private static final Pattern ORDINAL =
      Pattern.compile("([-_. ]?[0-9]++|[-_. ]\\p{L}|(?<=[\\p{Ll}0-9])\\p{Lu})$");

  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private final Faults faults;
  private final Map<String, Resource> byName = new LinkedHashMap<>();
  private long comparisons;

  private static final class Resource {
    final Written<String> name;
    final TaskDraft firstUser;
    boolean isShared;

    /** Whether an error names it, which then explains why it has one user. */
    boolean isAtFault;

    private @Nullable String family;

    Resource(Written<String> name, TaskDraft firstUser) {
      this.name = name;
      this.firstUser = firstUser;
    }

    /** Returns what is the same for names that only number things of one kind. */
    String family() {
      if (family == null) {
        family = DIGITS.matcher(ORDINAL.matcher(name.value()).replaceFirst("")).replaceAll("0");
      }
      return family;
    }
  }

  private ResourceNames(Faults faults) {
    this.faults = faults;
  }

  static void check(SystemDraft draft, Faults faults) {
    ResourceNames names = new ResourceNames(faults);
    boolean knowsAllUsers = draft.hasAllTasks;
    for (TaskDraft task : draft.tasks) {
      knowsAllUsers &= !task.flawed || !task.origin.keys().containsKey("uses");
      for (Use use : task.uses) {
        Written<String> name = use.resource();
        Resource known = names.byName.putIfAbsent(name.value(), new Resource(name, task));
        if (known != null) {
          known.isShared = true;
        } else if (names.byName.size() > MOST) {
          faults.reject(name, Code.LIMIT, "passes the limit of %s resources; merge some", MOST);
          return;
        }
      }
    }
    names.checkMacros();
    if (knowsAllUsers) {
      names.checkUsers();
    }
  }

  private void checkMacros() {
    Map<String, Resource> byMacro = new HashMap<>();
    for (Resource resource : byName.values()) {
      String macro = CNames.macro(resource.name.value());
      Resource other = byMacro.putIfAbsent(macro, resource);
      if (RESERVED.contains(macro)) {
        String complaint = "would define the macro %s, which is reserved; rename it";
        faults.reject(resource.name, Code.MACRO_COLLISION, complaint, Words.quoted(PREFIX + macro));
        resource.isAtFault = true;
      } else if (other != null) {
        faults.reject(
            resource.name,
            Code.MACRO_COLLISION,
            "and %s%s would both define the macro %s; write them alike if they are one resource,"
                + " or else rename one",
            other.name.describe(),
            Words.at(other.name.position()),
            UserText.quote(PREFIX + macro));
        resource.isAtFault = true;
        other.isAtFault = true;
      }
    }
  }

  /** Of two names that are each other's misspelling, the later is blamed. */
  private void checkUsers() {
    List<Resource> all = new ArrayList<>(byName.values());
    for (int i = all.size() - 1; i >= 0; i--) {
      Resource resource = all.get(i);
      Resource meant = resource.isShared || resource.isAtFault ? null : meant(resource);
      if (meant != null) {
        faults.reject(
            resource.name,
            Code.MISSPELT_RESOURCE,
            "is used by no other task; did you mean %s%s? If not, remove it, as a resource with one"
                + " user excludes nobody",
            UserText.quote(meant.name.value()),
            Words.at(meant.name.position()));
        resource.isAtFault = true;
        meant.isShared = true;
      }
    }
    for (Resource resource : all) {
      if (!resource.isShared && !resource.isAtFault) {
        String complaint =
            "is used by no other task, so it excludes nobody; add it to the 'uses' of each task that"
                + " takes it, or remove it";
        faults.warn(resource.name, Code.LONE_RESOURCE, complaint);
      }
    }
  }

  /** Returns another task's resource that is spelt nearly alike, unless the search is used up. */
  private @Nullable Resource meant(Resource lone) {
    comparisons += byName.size();
    if (comparisons > TaskNames.MOST_COMPARISONS) {
      return null;
    }
    Set<String> own = new HashSet<>();
    lone.firstUser.uses.forEach(use -> own.add(use.resource().value()));
    List<String> others = new ArrayList<>();
    for (Resource other : byName.values()) {
      String name = other.name.value();
      if (!own.contains(name) && !other.isAtFault && !other.family().equals(lone.family())) {
        others.add(name);
      }
    }
    String nearest = Spelling.nearest(lone.name.value(), others);
    return nearest == null ? null : byName.get(nearest);
  }
}
