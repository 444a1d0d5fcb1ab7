package dev.corefit.report;

import dev.corefit.checks.Features;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import dev.corefit.plan.Rejection.CoreReason;
import dev.corefit.plan.Rejection.Reason;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The wording of a rejection that the report formats share. */
public final class Rejections {
  private static final String OFFSETS =
      "The proof does not use offsets: it must hold for any phase, even if all tasks arrive at once.";

  private Rejections() {}

  /** Returns what is known of a rejected plan, in whole sentences if it has offsets. */
  public static String summary(Plan plan) {
    return withOffsets(Objects.requireNonNull(plan.rejection()).summary(), plan);
  }

  private static String withOffsets(String text, Plan plan) {
    return Features.of(plan.system()).offsets() ? Words.sentence(text) + " " + OFFSETS : text;
  }

  /** Returns an error at each broken limit, by the chain's name, in the chains' order. */
  public static Map<String, List<Diagnostic>> ofChains(Plan plan) {
    Rejection rejection = plan.rejection();
    Map<String, List<Diagnostic>> errors = new LinkedHashMap<>();
    if (rejection == null || !rejection.isOfChainsAlone()) {
      return errors;
    }
    // The misses are these very limits, in this order.
    Iterator<CoreReason> misses = rejection.misses().iterator();
    for (ChainBounds bounds : plan.chains()) {
      Chain chain = bounds.chain();
      for (Chain.Measure measure : bounds.broken()) {
        Position at = chain.origin().at(measure.key);
        errors
            .computeIfAbsent(chain.name(), name -> new ArrayList<>())
            .add(Diagnostic.error(Code.CHAIN_LIMIT, at, misses.next().reason().text()));
      }
    }
    return errors;
  }

  /** Returns the same errors in one list. */
  public static List<Diagnostic> brokenLimits(Plan plan) {
    return ofChains(plan).values().stream().flatMap(List::stream).toList();
  }

  /** Returns the clause that names the stuck tasks, of which there is at least one. */
  public static String stuck(Rejection rejection) {
    List<String> names = rejection.stuck().stream().map(Task::name).toList();
    return names.size() == 1
        ? "no core takes " + names.get(0)
        : "no core takes " + String.join(", ", names) + ", which must share one";
  }

  public static String onCore(CoreReason reason) {
    return "core " + reason.core() + ": " + reason.reason().text();
  }

  /** Returns at least one error for a plan that is not admitted, and none otherwise. */
  public static List<Diagnostic> asDiagnostics(String file, Plan plan) {
    Rejection rejection = plan.rejection();
    if (rejection == null) {
      return List.of();
    }
    if (rejection.isOfChainsAlone()) {
      return brokenLimits(plan);
    }
    Position origin = plan.system().origin().position();
    Position whole = origin.file().isEmpty() ? Position.wholeFile(file) : origin;
    List<Diagnostic> all = new ArrayList<>();
    for (Reason proof : rejection.proofs()) {
      all.add(Diagnostic.error(Code.IMPOSSIBLE, place(proof, whole), proof.text()));
    }
    for (CoreReason miss : rejection.misses()) {
      all.add(Diagnostic.error(Code.DEADLINE_MISS, place(miss.reason(), whole), onCore(miss)));
    }
    Code code = plan.isUndecided() ? Code.UNDECIDED : Code.REJECTED;
    if (!rejection.stuck().isEmpty()) {
      StringBuilder message = new StringBuilder(stuck(rejection));
      for (CoreReason refusal : rejection.refusals()) {
        message.append("; ").append(onCore(refusal));
      }
      Position task = rejection.stuck().get(0).origin().position();
      all.add(Diagnostic.error(code, task, message + ". " + Words.sentence(rejection.summary())));
    } else if (all.isEmpty()) {
      all.add(Diagnostic.error(code, whole, rejection.summary()));
    }
    Diagnostic first = all.get(0);
    all.set(
        0,
        new Diagnostic(
            first.severity(), first.code(), first.position(), withOffsets(first.message(), plan)));
    return all;
  }

  private static Position place(Reason reason, Position otherwise) {
    return reason.task() == null ? otherwise : reason.task().origin().position();
  }
}
