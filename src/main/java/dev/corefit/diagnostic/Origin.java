package dev.corefit.diagnostic;

import java.util.Collections;
import java.util.Map;
import java.util.Set;

/**
 * Where something was written. It serves messages only.
 *
 * @param position the start of the whole entry
 * @param keys the position of each value given, by its key in the system file; the two budgets are
 *     also found under {@code wcet_lo} and {@code wcet_hi}
 * @param defaults the keys whose default a message should point out, as it may be a surprise
 */
public record Origin(Position position, Map<String, Position> keys, Set<String> defaults) {
  public static final Origin NONE = new Origin(Position.NONE, Map.of());

  public Origin {
    keys = Collections.unmodifiableMap(keys);
  }

  public Origin(Position position, Map<String, Position> keys) {
    this(position, keys, Set.of());
  }

  /** Returns the position of a key's value, or of the entry where the key was left out. */
  public Position at(String key) {
    return keys.getOrDefault(key, position);
  }
}
