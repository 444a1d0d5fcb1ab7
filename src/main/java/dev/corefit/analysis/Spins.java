package dev.corefit.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that one core's verdict needs to know of the other cores.
 *
 * @param byResource the longest wait for each resource that this core and another use
 */
public record Spins(Map<String, Long> byResource) {
  public static final Spins NONE = new Spins(Map.of());

  /**
   * Returns each core's spins, from each core's {@link Msrp#holds}. A core has one request in
   * flight, so a FIFO lock puts at most one section of each other core ahead.
   */
  public static List<Spins> of(List<Map<String, Long>> holds) {
    Map<String, Long> total = new HashMap<>();
    for (Map<String, Long> core : holds) {
      core.forEach((resource, H) -> total.merge(resource, H, Long::sum));
    }
    List<Spins> all = new ArrayList<>();
    for (Map<String, Long> core : holds) {
      Map<String, Long> spins = new HashMap<>();
      for (Map.Entry<String, Long> own : core.entrySet()) {
        long others = total.getOrDefault(own.getKey(), 0L) - own.getValue();
        if (others > 0) {
          spins.put(own.getKey(), Math.min(others, Msrp.ENDLESS));
        }
      }
      all.add(new Spins(spins));
    }
    return all;
  }

  public long on(String resource) {
    return byResource.getOrDefault(resource, 0L);
  }
}
