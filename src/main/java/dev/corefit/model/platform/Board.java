package dev.corefit.model.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The cores that tasks can run on.
 *
 * @param smp whether one kernel runs all cores, rather than one kernel a core
 * @param unconfirmed the figures that no vendor document has confirmed
 * @param noPort the targets that cannot run on its cores
 * @param noSmpPort those that can, but not as one kernel on several
 */
public record Board(
    String name,
    String description,
    boolean smp,
    List<Core> cores,
    List<String> unconfirmed,
    String note,
    List<String> noPort,
    List<String> noSmpPort) {
  /** A set of cores is one {@code long}. */
  public static final int MAX_CORES = 64;

  public Board {
    cores = List.copyOf(cores);
    unconfirmed = List.copyOf(unconfirmed);
  }

  /** Returns an SMP board of like cores whose clock is unknown. */
  public static Board generic(int count) {
    return plain("generic", List.of(new Core(0, CoreKind.GENERIC, 0))).resized(count);
  }

  /** Returns an SMP board of which nothing is known but its cores. */
  public static Board plain(String name, List<Core> cores) {
    return new Board(name, "", true, cores, List.of(), "", List.of(), List.of());
  }

  public Board withCores(List<Core> other) {
    return new Board(name, description, smp, other, unconfirmed, note, noPort, noSmpPort);
  }

  /** Returns the different kinds among a set of cores, in the board's order. */
  public List<CoreKind> kinds(long mask) {
    List<CoreKind> kinds = new ArrayList<>();
    for (Core core : cores) {
      if ((mask >>> core.index() & 1) != 0 && !kinds.contains(core.kind())) {
        kinds.add(core.kind());
      }
    }
    return kinds;
  }

  public boolean isMulticoreKernel() {
    return smp && cores.size() > 1;
  }

  /** Returns whether all cores have one type and clock. */
  public boolean hasLikeCores() {
    return kinds(-1L).size() == 1;
  }

  /** Returns the different types among a set of cores, in the board's order. */
  public List<String> types(long mask) {
    return kinds(mask).stream().map(CoreKind::type).distinct().toList();
  }

  /** Returns a bit for each core that has one of these types. */
  public long coresOf(Set<String> types) {
    long mask = 0;
    for (Core core : cores) {
      mask |= types.contains(core.kind().type()) ? 1L << core.index() : 0;
    }
    return mask;
  }

  /** Returns the board with its first cores only, or with more that are like the first. */
  public Board resized(int count) {
    List<Core> resized = new ArrayList<>(cores.subList(0, Math.min(count, cores.size())));
    int hardwareId = 0;
    for (Core core : cores) {
      hardwareId = Math.max(hardwareId, core.hardwareId());
    }
    while (resized.size() < count) {
      resized.add(new Core(resized.size(), cores.get(0).kind(), ++hardwareId));
    }
    return withCores(resized);
  }

  /** Returns the message for a number that no core has, with what to write instead. */
  public String noSuchCore(int index) {
    String has = cores.size() == 1 ? "only core 0" : "cores 0 to " + (cores.size() - 1);
    String remedy = cores.size() == 1 ? "use that" : "use one of those";
    for (Core core : cores) {
      if (core.hardwareId() == index) {
        remedy = "for the core with that hardware id write " + core.index();
      }
    }
    return "there is no core " + index + ": the board has " + has + "; " + remedy;
  }
}
