package dev.corefit.whatif.remedy;

import dev.corefit.baseline.Growth;
import dev.corefit.checks.Allowances;
import dev.corefit.checks.Review;
import dev.corefit.checks.SupplierUse;
import dev.corefit.model.Chain;
import dev.corefit.model.Measurements;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.plan.Rejection;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.trial.BrokenChains;
import dev.corefit.trial.CoreCounts;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds single changes that make a failed run pass, by running each. Every family of changes gets a
 * part of one step limit, and what it leaves goes to those after it.
 */
public final class Remedies {
  private static final int MOST_OF_A_KIND = 3;
  private static final int MOST_CUTS_TRIED = 12;

  private final Review review;
  private final SystemSpec system;
  private final Growth growth;
  private final BrokenChains broken;
  private final SystemDraft draft;
  private final SettingChanges settings;
  private final Verifier verifier;
  private final Map<String, Core> placement;
  private final Map<String, Long> longestMeasured = new HashMap<>();
  private final List<Remedy> found = new ArrayList<>();

  private Remedies(Review review, SystemDraft draft) {
    this.review = review;
    this.draft = draft;
    this.system = review.plan().system();
    this.growth = new Growth(system, review.lock());
    this.broken = BrokenChains.of(review.plan());
    this.placement = review.plan().placement();
    this.settings = new SettingChanges(system, draft);
    this.verifier = new Verifier(review, review.lock(), new Trials(system));
  }

  /** Returns the remedies for a review of this draft's system; none if it passes. */
  public static List<Remedy> find(Review review, SystemDraft draft) {
    return review.passes() ? List.of() : new Remedies(review, draft).find();
  }

  private List<Remedy> find() {
    if (!noteMeasurements()) {
      return List.of();
    }
    Rejection rejection = review.plan().rejection();
    List<Task> suspects = suspects();
    add(
        MOST_OF_A_KIND,
        review.shares().stream().flatMap(use -> new WiderAllowances(system, draft, use).all()),
        verifier.part(4));
    boolean mayBeProved = rejection != null && rejection.kind() != Rejection.Kind.IMPOSSIBLE;
    if (mayBeProved) {
      add(MOST_OF_A_KIND, settings.strategies(), verifier.part(3));
    }
    Map<String, TaskDraft> written = draft.tasksByName();
    if (mayBeProved && system.hasLimitedChains()) {
      addLimits(verifier.part(3));
      addLinkCuts(new LinkCuts(system, draft, written));
    }
    if (rejection != null && !review.needsMoves() && system.board().hasLikeCores()) {
      addCores(verifier.part(2));
    }
    if (mayBeProved) {
      add(1, settings.ticks(), verifier.part(3));
      add(1, settings.oneShotTimer(), verifier.part(4));
      add(MOST_OF_A_KIND, settings.tests(), verifier.part(4));
    }
    Relaxations relaxations = new Relaxations(draft, written, system.board().hasLikeCores());
    int lifted = 0;
    if (rejection != null && mayBeProved) {
      List<Resource> resources = Resource.suspects(review.plan(), rejection, growth);
      boolean mayHaveMissed =
          rejection.kind() != Rejection.Kind.NO_PLACEMENT && !review.needsMoves();
      Joins joins = new Joins(system.board(), draft, written, mayHaveMissed);
      lifted = add(MOST_OF_A_KIND, joins.of(resources), verifier.part(5));
      WaitCuts cuts = new WaitCuts(system, draft, written);
      addFound(resources.stream(), cuts::section, verifier.part(3));
      Stream<Task> sleepers = suspects.stream().filter(task -> task.suspension().count() > 0);
      addFound(sleepers, cuts::suspension, verifier.part(4));
      Stream<Task> unbroken = suspects.stream().filter(task -> !task.preemptive());
      add(MOST_OF_A_KIND, unbroken.map(relaxations::preemptive), verifier.part(5));
    }
    Stream<Remedy> lifts = suspects.stream().flatMap(relaxations::of).filter(this::isNew);
    if (lifted + add(MOST_OF_A_KIND, lifts, verifier.part(4)) == 0) {
      add(MOST_OF_A_KIND, relaxations.ofEveryTask(), verifier.part(4));
    }
    if (rejection != null) {
      addDegradations(suspects, written);
    }
    addBudgets(suspects.stream().filter(task -> !task.isBackground()).toList());
    add(1, settings.resolutions(), verifier.part(2));
    add(1, settings.interruptCores(), verifier.part(2));
    found.sort(Comparator.comparing(Remedy::kind));
    return found;
  }

  /** Notes the longest samples; false if one passes its budget, as no remedy can rest on that. */
  private boolean noteMeasurements() {
    Measurements measured = review.measurements();
    if (measured == null) {
      return true;
    }
    measured.tasks().forEach(tally -> longestMeasured.put(tally.task().name(), tally.longest()));
    return measured.tasks().stream().allMatch(tally -> tally.aboveHi() == 0);
  }

  /** Returns every task, from the likeliest cause of the failure to the least. */
  private List<Task> suspects() {
    List<Task> all = new ArrayList<>();
    Allowances allowances = new Allowances(system, growth);
    for (SupplierUse share : review.shares()) {
      if (!share.breaches().isEmpty()) {
        all.addAll(allowances.suspects(share.supplier()));
      }
    }
    List<Task> heaviest = Task.heaviestFirst(system.tasks(), system.board());
    all.addAll(growth.changed(heaviest));
    Rejection rejection = review.plan().rejection();
    if (rejection != null) {
      Stream<Rejection.Reason> misses = rejection.misses().stream().map(miss -> miss.reason());
      all.addAll(rejection.stuck());
      Stream.concat(rejection.proofs().stream(), misses)
          .map(Rejection.Reason::task)
          .filter(Objects::nonNull)
          .limit(MOST_CUTS_TRIED / 2)
          .forEach(all::add);
    }
    broken.links().stream().limit(MOST_CUTS_TRIED / 2).forEach(all::add);
    // However light, these can hold up every task of their core, and an external one other cores.
    heaviest.stream()
        .filter(task -> task.external() || !task.preemptive())
        .limit(MOST_OF_A_KIND)
        .forEach(all::add);
    all.addAll(heaviest);
    Map<String, Task> distinct = new LinkedHashMap<>();
    all.forEach(task -> distinct.putIfAbsent(task.name(), task));
    return List.copyOf(distinct.values());
  }

  /** Adds the first changes that pass, and returns how many. */
  private int add(int most, Stream<Remedy> changes, Verifier some) {
    int added = 0;
    Iterator<Remedy> next = changes.iterator();
    while (added < most && some.trials().remain() && next.hasNext()) {
      Remedy change = next.next();
      Remedy run = withEitherLock(some, with -> with.passes(change.changed()) ? change : null);
      added += run != null && found.add(run) ? 1 : 0;
    }
    return added;
  }

  /** Adds what a search finds for the first candidates. */
  private <T> void addFound(
      Stream<T> candidates, BiFunction<T, Verifier, @Nullable Remedy> search, Verifier some) {
    int most = found.size() + MOST_OF_A_KIND;
    Iterator<T> next = candidates.limit(MOST_CUTS_TRIED).iterator();
    while (found.size() < most && some.trials().remain() && next.hasNext()) {
      T candidate = next.next();
      Remedy remedy = withEitherLock(some.part(2), with -> search.apply(candidate, with));
      if (remedy != null) {
        found.add(remedy);
      }
    }
  }

  /** Returns false for an instruction that has been given already, with a reason after it. */
  private boolean isNew(Remedy change) {
    return found.stream().noneMatch(remedy -> remedy.text().startsWith(change.text() + ","));
  }

  /**
   * Looks for a remedy that keeps the lock, or else for one with the lock updated. The second is
   * left out where updating the lock is enough alone, as it would then pass any change.
   */
  private @Nullable Remedy withEitherLock(
      Verifier some, Function<Verifier, @Nullable Remedy> search) {
    Remedy remedy = search.apply(some);
    if (remedy == null && review.lock() != null && !review.needsMoves()) {
      Remedy unlocked = search.apply(some.withoutLock());
      remedy = unlocked == null ? null : unlocked.updatingLock();
    }
    if (remedy != null) {
      some.trials().certifyAnswer();
    }
    return remedy;
  }

  private void addCores(Verifier some) {
    Verifier free = some.withoutLock();
    OptionalInt count =
        CoreCounts.more(system, n -> free.passes(draft.withCores(n)), some.trials());
    if (count.isPresent()) {
      some.trials().certifyAnswer();
      Remedy change = settings.cores(count.getAsInt());
      boolean keepsLock = review.lock() == null || some.passes(change.changed());
      found.add(keepsLock ? change : change.updatingLock());
    }
  }

  /** Raises the limits of one chain, or failing that of all. A chain that holds may yield too. */
  private void addLimits(Verifier some) {
    WiderLimits limits = new WiderLimits(system, draft, review.plan().chains());
    List<Chain> chains =
        Stream.concat(broken.chains().stream(), system.chains().stream().filter(Chain::hasLimit))
            .distinct()
            .toList();
    int before = found.size();
    addFound(chains.stream().map(List::of), limits::find, some);
    if (found.size() == before && chains.size() > 1) {
      addFound(Stream.of(chains), limits::find, some);
    }
  }

  private void addLinkCuts(LinkCuts cuts) {
    addFound(broken.links().stream(), cuts::period, verifier.part(3));
    if (system.admission().isEdf()) {
      addFound(broken.links().stream(), cuts::deadline, verifier.part(3));
    }
  }

  /** Lets a LO task keep less in HI mode, or failing that nothing. */
  private void addDegradations(List<Task> suspects, Map<String, TaskDraft> written) {
    List<Degradations> kept = new ArrayList<>();
    for (Task task : suspects) {
      if (task.inHiMode() != null && kept.size() < MOST_CUTS_TRIED) {
        TaskDraft own = Objects.requireNonNull(written.get(task.name()));
        kept.add(new Degradations(system, draft, task, own));
      }
    }
    int before = found.size();
    addFound(kept.stream(), (one, some) -> one.smaller(kinds(one.task()), some), verifier.part(4));
    addFound(kept.stream(), Degradations::rarer, verifier.part(4));
    if (found.size() == before) {
      addFound(kept.stream(), Degradations::dropped, verifier.part(4));
    }
  }

  /** Adds lower budgets. Once a cut of a task that has grown is enough, only such tasks are cut. */
  private void addBudgets(List<Task> suspects) {
    int added = 0;
    boolean undone = false;
    for (Task task : suspects.subList(0, Math.min(suspects.size(), MOST_CUTS_TRIED))) {
      boolean wanted = added < MOST_OF_A_KIND && (!undone || growth.hasGrown(task));
      Remedy cut = wanted ? cut(task) : null;
      if (cut != null) {
        found.add(cut);
        added++;
        undone |= growth.hasGrown(task);
      }
    }
  }

  /** Returns a core of each kind: the one that a task is on, and then from the fastest. */
  private List<Core> kinds(Task task) {
    Map<CoreKind, Core> kinds = new LinkedHashMap<>();
    Stream<Core> usable =
        system.board().cores().stream()
            .filter(task::mayUse)
            .sorted(Comparator.comparingLong(core -> task.budgetOn(core).hi()));
    Stream.concat(Stream.ofNullable(placement.get(task.name())), usable)
        .forEach(core -> kinds.putIfAbsent(core.kind(), core));
    return List.copyOf(kinds.values());
  }

  private @Nullable Remedy cut(Task task) {
    long longest = longestMeasured.getOrDefault(task.name(), 0L);
    TaskDraft written = Objects.requireNonNull(draft.tasksByName().get(task.name()));
    for (Core core : kinds(task)) {
      BudgetCuts cuts = new BudgetCuts(system, draft, task, written, core, longest);
      Remedy cut =
          withEitherLock(verifier.part(2), some -> cuts.find(some, growth.onlyLoHasGrown(task)));
      if (cut != null) {
        return cut;
      }
    }
    return null;
  }
}
