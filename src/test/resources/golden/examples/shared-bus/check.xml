<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="corefit" tests="9" failures="0" errors="0">
  <testsuite name="examples/shared-bus.yaml" tests="9" failures="0" errors="0" skipped="0">
    <testcase classname="examples/shared-bus.yaml" name="input"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="placement"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task charge_loop"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task power_tracker"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task temperature"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task display"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task status_leds"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task wifi"></testcase>
    <testcase classname="examples/shared-bus.yaml" name="task tcpip"></testcase>
    <system-out>The verdict assumes:
  - No job needs more than its budget (a HI job: its HI budget), and arrivals of a task are at least a period apart.
  - Each task stays on its core, which runs jobs preemptively at these priorities (larger is more urgent).
  - Budgets are enforced within 37.5us: a LO job past its budget is dropped, and a HI job past its LO budget switches its core to HI mode, which drops LO jobs until the core is idle. The generated monitor does this.
  - A job touches a resource only between corefit_take and corefit_give, and no more often than its task declares. Sections neither nest nor sleep, and keep their lengths, even in LO tasks: nothing cuts one short.
  - Once begun, a non-preemptive job gives way to no task that corefit creates until it ends or is dropped, and it does not sleep.
  - Each external task keeps its budget, period, core and priority, though nothing monitors it. It gives way to any more urgent task, or that task's given blocking covers it.
  - No job sleeps for longer or more often than its suspension declares, and none waits for a less urgent or a dropped job for longer than its given blocking, apart from the sections and non-preemptive jobs declared.
  - The application's own tasks are less urgent than these, or are listed as interrupts. No job masks interrupts, locks the scheduler or changes a priority for longer than the given blocking of the tasks that it delays.
  - The budgets cover delay from other cores, through caches, buses and spin locks other than those of the resources.
  - Nothing else takes time but 28.3us a context switch, 40.2us a tick, 29.1us a monitor call, 50.4us a round of the supervisor, 20us from an arrival to its release.
  - A job's budget covers any time that it waits besides what corefit has counted: it is charged for that too.
  - The target's defaults hold for the overheads that the system does not give. They are instruction counts, at 1.5 cycles each, so measure them on the board with corefit self-test.
</system-out>
  </testsuite>
</testsuites>
