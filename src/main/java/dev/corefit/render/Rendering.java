package dev.corefit.render;

import dev.corefit.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What the templates made of a plan.
 *
 * @param files the text of each file by its name, in name order; empty if there is an error
 * @param digests the SHA-256 of each file, likewise; another thread may still be working it out
 * @param templatesRead the user's templates that were read, which the output depends on
 * @param planDigest the SHA-256 of the system and its plan, from which the files have their plan id
 */
public record Rendering(
    Map<String, String> files,
    Map<String, Supplier<String>> digests,
    List<Diagnostic> diagnostics,
    List<Path> templatesRead,
    String planDigest) {

  public Rendering {
    files = Collections.unmodifiableMap(new TreeMap<>(files));
    digests = Collections.unmodifiableMap(new TreeMap<>(digests));
    diagnostics = List.copyOf(diagnostics);
    templatesRead = List.copyOf(templatesRead);
  }

  public long planId() {
    return Digests.shortId(planDigest);
  }
}
