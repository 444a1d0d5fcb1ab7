<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="corefit" tests="14" failures="0" errors="0">
  <testsuite name="examples/pump-controller.yaml" tests="14" failures="0" errors="0" skipped="0">
    <testcase classname="examples/pump-controller.yaml" name="input"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="placement"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task pressure"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task regulator"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task motor"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task dry_run_watch"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task telemetry"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task display"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task logger"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task wifi"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="task tcpip"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="chain control"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="chain alarm"></testcase>
    <testcase classname="examples/pump-controller.yaml" name="chain readout"></testcase>
    <system-out>The verdict assumes:
  - No job needs more than its budget (a HI job: its HI budget; a LO job released in HI mode: that of its in_hi_mode), and arrivals of a task are at least a period apart.
  - Each task stays on its core, which runs jobs preemptively at these priorities (larger is more urgent).
  - Budgets are enforced within 37.5us: a LO job past its budget is dropped, and a HI job past its LO budget switches its core to HI mode. There a LO task with in_hi_mode finishes its pending jobs with the budgets that they had, and goes on at the rate and budget given; other LO jobs are dropped. The core returns to LO mode only when no HI or kept job is pending. The generated monitor does this.
  - A task's jobs run in order: one that arrives early waits for those before it, and is dropped with them.
  - An offset sets a task's first arrival, and no proof uses it: the verdict holds for any phase.
  - A background task runs below every job, except in its sections, of which it may have any number. It may sleep, and nothing is promised of its progress.
  - In a chain, each job reads its input once it has begun and writes its output by its end, through a buffer that holds the last value and is read and written whole. A bound in LO mode holds while the chain's cores stay in it; no bound holds across a job that is dropped for passing its budget.
  - A job touches a resource only between corefit_take and corefit_give, and no more often than its task declares. Sections neither nest nor sleep, and keep their lengths, even in LO tasks: nothing cuts one short.
  - Each external task keeps its budget, period, core and priority, though nothing monitors it. It gives way to any more urgent task, or that task's given blocking covers it.
  - Jobs do not suspend themselves, and none waits for a less urgent or a dropped job for longer than its given blocking, apart from the sections and non-preemptive jobs declared.
  - The application's own tasks are less urgent than these, or are listed as interrupts. No job masks interrupts, locks the scheduler or changes a priority for longer than the given blocking of the tasks that it delays.
  - The budgets cover delay from other cores, through caches, buses and spin locks other than those of the resources.
  - Nothing else takes time but 29.6us a context switch, 41.5us a tick, 30.7us a monitor call, 53us a round of the supervisor, 20us from an arrival to its release.
  - A job's budget covers any time that it waits besides what corefit has counted: it is charged for that too.
  - The target's defaults hold for the overheads that the system does not give. They are instruction counts, at 1.5 cycles each, so measure them on the board with corefit self-test.
</system-out>
  </testsuite>
</testsuites>
