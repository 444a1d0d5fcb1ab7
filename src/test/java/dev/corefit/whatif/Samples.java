package dev.corefit.whatif;

import dev.corefit.baseline.Lock;
import dev.corefit.checks.Review;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Admission;
import dev.corefit.model.Amount;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Criticality;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.run.Pipeline;
import dev.corefit.whatif.remedy.Remedies;
import dev.corefit.whatif.remedy.Remedy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/** Systems for this package's tests, with every time in whole microseconds. */
public final class Samples {
  public static final long US = 1000;

  private static final Rtos THREE_PRIORITIES =
      new Rtos(Target.PLAIN_C, null, new PriorityBand(1, 3));

  private static final List<String> RESOURCES = List.of("bus", "state");

  /** Which keys a random system uses. */
  public enum Keys {
    PLAIN,
    SHARING,
    TIMING;

    /** Returns a system with about the load of its kind. Sharing leaves room for less. */
    public SystemSpec system(SplittableRandom random, double plainLoad, double sharingLoad) {
      return switch (this) {
        case PLAIN -> random(random, plainLoad);
        case SHARING -> sharing(random, sharingLoad);
        case TIMING ->
            timed(
                random.nextInt(3) > 0
                    ? random(random, 0.8 * plainLoad)
                    : sharing(random, 0.8 * sharingLoad),
                random);
      };
    }
  }

  private Samples() {}

  public static TaskBuilder hi(String name, long period, long lo, long hi) {
    return TaskBuilder.of(name, period * US).budget(lo * US, hi * US);
  }

  public static TaskBuilder lo(String name, long period, long budget) {
    return hi(name, period, budget, budget).criticality(Criticality.LO);
  }

  public static SystemSpec system(int cores, TaskBuilder... tasks) {
    List<Task> built = List.of(tasks).stream().map(TaskBuilder::build).toList();
    return SystemBuilder.of(Board.generic(cores), built).build();
  }

  public static Review review(SystemSpec system) {
    return Pipeline.review(system, null, false, Progress.NONE);
  }

  public static Review review(SystemSpec system, Lock lock) {
    return Pipeline.review(system, lock, false, Progress.NONE);
  }

  public static Review update(SystemSpec system, Lock lock) {
    return Pipeline.review(system, lock, true, Progress.NONE);
  }

  /** Returns a valid system of a few tasks, under any test, with about this load on each core. */
  public static SystemSpec random(SplittableRandom random, double load) {
    Admission admission = oneOf(random, List.of(Admission.values()));
    int cores = random.nextInt(1, 4);
    int count = random.nextInt(cores + 1, cores + 5);
    boolean oneBudgetEach = random.nextInt(5) == 0;
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      TaskBuilder task = task(random, "t" + i, load * cores / count, oneBudgetEach);
      switch (random.nextInt(14)) {
        case 0 -> task.cores(1L << random.nextInt(cores));
        case 1 -> task.apartFrom(i > 0 ? List.of("t" + random.nextInt(i)) : List.of());
        case 2 -> task.sameCoreAs(i > 0 ? List.of("t" + random.nextInt(i)) : List.of());
        case 3 -> task.priority(admission.isEdf() ? null : random.nextInt(1, 4));
        case 4 -> task.jitter(admission.isEdf() ? 0 : 3 * US);
        default -> {}
      }
      tasks.add(task.build());
    }
    SystemSpec system =
        SystemBuilder.of(Board.generic(cores), tasks)
            .admission(admission)
            .rtos(random.nextInt(4) == 0 ? THREE_PRIORITIES : Rtos.PLAIN_C)
            .resolution(US)
            .effort(2_000_000)
            .overheads(
                random.nextBoolean() ? Overheads.NONE : new Overheads(US, 0, US, 2 * US, 0, 0))
            .interrupts(
                random.nextInt(4) == 0
                    ? List.of(new Interrupt("irq", 0, 100 * US, 2 * US, 0))
                    : List.of())
            .build();
    return Planner.faults(system).isEmpty() ? system : random(random, load);
  }

  /**
   * Returns a valid system on two or three cores, with overheads, in which tasks share resources
   * and may sleep, be non-preemptive or be external. Pins and apart_from often make a resource
   * global.
   */
  public static SystemSpec sharing(SplittableRandom random, double load) {
    Admission admission =
        oneOf(
            random,
            random.nextBoolean() ? List.of(Admission.values()) : List.of(Admission.AMC_MAX));
    int cores = random.nextInt(2, 4);
    int count = random.nextInt(cores + 1, cores + 4);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      TaskBuilder task = task(random, "t" + i, load * cores / count, false);
      if (i < 2 || random.nextBoolean()) {
        task.uses(List.of(section(random, i < 2 ? "bus" : oneOf(random, RESOURCES), task.build())));
      }
      switch (random.nextInt(10)) {
        case 0, 1, 2 -> task.cores(1L << (i % cores));
        case 3 -> task.apartFrom(i > 0 ? List.of("t" + random.nextInt(i)) : List.of());
        case 4 -> task.preemptive(admission.isEdf());
        case 5 -> task.suspension(new Suspension(random.nextInt(2, 30) * US, random.nextInt(1, 3)));
        default -> {}
      }
      tasks.add(task.build());
    }
    if (!admission.isEdf() && random.nextBoolean()) {
      tasks.add(external("radio", 400, random.nextInt(2, 20), random.nextInt(cores)).build());
    }
    SystemSpec system =
        SystemBuilder.of(random.nextInt(8) == 0 ? amp(cores) : Board.generic(cores), tasks)
            .admission(admission)
            .resolution(US)
            .effort(2_000_000)
            .overheads(new Overheads(US / 4, 0, US / 2, US, 0, 0))
            .build();
    return Planner.faults(system).isEmpty() ? system : sharing(random, load);
  }

  /**
   * Adds long deadlines, offsets, background and degraded tasks, and chains whose limits lie near
   * their bounds.
   */
  private static SystemSpec timed(SystemSpec plain, SplittableRandom random) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : plain.tasks()) {
      tasks.add(task.external() ? task : timed(task, !plain.admission().isEdf(), random));
    }
    List<Chain> chains = new ArrayList<>();
    for (int i = random.nextInt(5) / 2; i < 2; i++) {
      String[] names =
          random
              .ints(0, tasks.size())
              .distinct()
              .limit(Math.min(tasks.size(), 2 + i))
              .mapToObj(n -> tasks.get(n).name())
              .toArray(String[]::new);
      chains.add(chain("c" + i, 0, 0, names));
    }
    if (random.nextBoolean()) {
      TaskBuilder logger = TaskBuilder.background("logger");
      logger.uses(plain.hasResources() ? uses("bus", random.nextInt(1, 9)) : List.of());
      tasks.add(random.nextInt(tasks.size()), logger.build());
    }
    SystemBuilder system = SystemBuilder.from(plain).tasks(tasks);
    List<Chain> limited = new ArrayList<>();
    for (ChainBounds bounds : Planner.plan(system.chains(chains).build()).chains()) {
      double share = random.nextDouble(0.88, 1.2) / US;
      int which = random.nextInt(3);
      limited.add(
          chain(
              bounds.chain().name(),
              which == 0 ? 0 : (long) (bounds.limited().reaction() * share),
              which == 1 ? 0 : (long) (bounds.limited().age() * share),
              bounds.chain().tasks().toArray(String[]::new)));
    }
    return system.chains(limited).build();
  }

  private static Task timed(Task task, boolean isAmc, SplittableRandom random) {
    TaskBuilder timed = TaskBuilder.from(task).offset(random.nextInt(3) * 10L * US);
    if (isAmc && random.nextInt(4) == 0) {
      timed.deadline(2 * task.period());
    }
    if (isAmc && !task.isHi() && random.nextInt(3) > 0) {
      long sections = task.uses().stream().mapToLong(use -> use.length() * use.count()).sum();
      long own = task.budgets().get(CoreKind.GENERIC).lo();
      long wcet = random.nextLong(Math.max(1, sections / US), own / US + 1);
      timed.inHiMode(kept(random.nextInt(1, 4), random.nextBoolean() ? wcet : 0));
    }
    return timed.build();
  }

  /** A limit of 0 is none. */
  public static Chain chain(String name, long reaction, long age, String... tasks) {
    return new Chain(name, List.of(tasks), limit(reaction), limit(age), Origin.NONE);
  }

  private static OptionalLong limit(long time) {
    return time == 0 ? OptionalLong.empty() : OptionalLong.of(time * US);
  }

  public static SystemSpec chained(SystemSpec system, Chain... chains) {
    return SystemBuilder.from(system).chains(List.of(chains)).build();
  }

  /** With a wcet of 0, the task keeps its own. */
  public static Degraded kept(int every, long wcet) {
    return new Degraded(every, wcet == 0 ? Map.of() : Map.of(CoreKind.GENERIC, wcet * US));
  }

  /** Returns sections that fit into the task's LO budget. */
  public static Section section(SplittableRandom random, String resource, Task task) {
    long budget = task.budgets().get(CoreKind.GENERIC).lo() / US;
    int count = budget > 1 ? random.nextInt(1, 3) : 1;
    return new Section(resource, random.nextLong(1, Math.min(budget / count, 30) + 1) * US, count);
  }

  public static List<Section> uses(String resource, long length) {
    return List.of(new Section(resource, length * US, 1));
  }

  public static TaskBuilder external(String name, long period, long budget, int core) {
    return hi(name, period, budget, budget).external(true).cores(1L << core).priority(50);
  }

  /** Returns a board on which each core has its own kernel. */
  public static Board amp(int cores) {
    return new Board(
        "amp", "", false, Board.generic(cores).cores(), List.of(), "", List.of(), List.of());
  }

  public static <T> T oneOf(SplittableRandom random, List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  public static TaskBuilder task(
      SplittableRandom random, String name, double load, boolean oneBudget) {
    long period = random.nextBoolean() ? 100L << random.nextInt(3) : random.nextLong(80, 400);
    long most = Math.min(period, 1 + (long) (period * load * random.nextDouble(0.3, 1.7)));
    TaskBuilder task =
        oneBudget || random.nextBoolean()
            ? hi(name, period, oneBudget ? most : random.nextLong(1, most + 1), most)
            : lo(name, period, most);
    return random.nextInt(4) == 0 ? task.deadline(period * 4 / 5 * US) : task;
  }

  public static SystemSpec replace(SystemSpec system, Task changed) {
    List<Task> tasks = new ArrayList<>(system.tasks());
    tasks.replaceAll(task -> task.name().equals(changed.name()) ? changed : task);
    return SystemBuilder.from(system).tasks(tasks).build();
  }

  /** Returns a draft that means this system, as an importer would build it: with no positions. */
  public static SystemDraft draft(SystemSpec system) {
    SystemDraft draft = new SystemDraft();
    draft.board = Written.of(system.board());
    draft.target = system.rtos().target();
    draft.priorities = Written.of(system.rtos().band());
    draft.strategy = system.strategy();
    draft.admission = system.admission();
    draft.effort = system.effort();
    draft.resolution = time(system.resolution());
    Overheads overheads = system.overheads();
    draft.overheads =
        Map.of(
            "context_switch", time(overheads.contextSwitch()),
            "monitor", time(overheads.monitor()),
            "overrun_delay", time(overheads.overrunDelay()));
    draft.interrupts = system.interrupts().stream().map(Samples::draft).toList();
    draft.tasks = system.tasks().stream().map(Samples::draft).toList();
    draft.chains = system.chains().stream().map(Samples::draft).toList();
    return draft;
  }

  private static SystemDraft.ChainDraft draft(Chain chain) {
    return new SystemDraft.ChainDraft(
        Written.of(chain.name()),
        Written.of(chain.tasks()),
        chain.reaction().isEmpty() ? null : time(chain.reaction().getAsLong()),
        chain.age().isEmpty() ? null : time(chain.age().getAsLong()),
        Origin.NONE);
  }

  private static SystemDraft.InterruptDraft draft(Interrupt one) {
    return new SystemDraft.InterruptDraft(
        one.name(),
        one.core(),
        time(one.period()),
        amount(one.wcet()),
        time(one.jitter()),
        Origin.NONE);
  }

  private static TaskDraft draft(Task task) {
    TaskDraft draft = new TaskDraft();
    draft.name = Written.of(task.name());
    draft.release = task.release();
    draft.cores = task.cores();
    draft.sameCoreAs = task.sameCoreAs().isEmpty() ? null : Written.of(task.sameCoreAs());
    draft.apartFrom = task.apartFrom().isEmpty() ? null : Written.of(task.apartFrom());
    draft.uses = task.uses().stream().map(Samples::draft).toList();
    if (task.isBackground()) {
      return draft;
    }
    draft.criticality = task.criticality();
    draft.offset = time(task.offset());
    draft.maxPeriod = task.maxPeriod() == 0 ? null : time(task.maxPeriod());
    Degraded kept = task.inHiMode();
    if (kept != null) {
      Long wcet = kept.budgets().get(CoreKind.GENERIC);
      draft.inHiMode =
          new TaskDraft.InHiMode(
              Written.of(kept.every()), wcet == null ? null : amount(wcet), Map.of());
    }
    draft.period = time(task.period());
    draft.deadline = time(task.deadline());
    Map<String, TaskDraft.Wcet> byType = new HashMap<>();
    task.budgets().forEach((kind, budget) -> byType.put(kind.type(), TaskDraft.Wcet.of(budget)));
    draft.wcet = byType.get("generic");
    draft.wcetOn = draft.wcet == null ? byType : null;
    draft.priority = task.priority() == null ? null : Written.of(task.priority());
    draft.jitter = time(task.jitter());
    draft.preemptive = task.preemptive();
    Suspension sleeps = task.suspension();
    draft.suspension =
        sleeps.count() == 0 ? null : new TaskDraft.Counted(amount(sleeps.length()), sleeps.count());
    draft.external = task.external();
    return draft;
  }

  private static TaskDraft.Use draft(Section use) {
    return new TaskDraft.Use(
        Written.of(use.resource()), new TaskDraft.Counted(amount(use.length()), use.count()));
  }

  private static Written<Amount> amount(long nanos) {
    return Written.of(new Amount(Ratio.of(nanos, 1), false));
  }

  public static Written<Ratio> time(long nanos) {
    return Written.of(Ratio.of(nanos, 1));
  }

  public static List<Remedy> remedies(Review review) {
    return Remedies.find(review, draft(review.plan().system()));
  }
}
