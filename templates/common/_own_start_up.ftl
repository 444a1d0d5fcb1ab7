<#-- Parts for a user's target that writes start-up code of its own, with no enforcement, instead
     of a port of the run time. No built-in target uses them. _kernel.ftl includes this. -->

<#-- Rounds a time up to ticks. -->
<#function ticks_in ns>
<#return (ns * rtos.tick.ns_denominator / rtos.tick.ns_numerator)?ceiling>
</#function>

<#assign longest_ticks = ticks_in(tasks?map(task -> task.period_ns)?max!0)>

<#-- Ticks are compared modulo 2^32. -->
<#macro refuse_long_periods>
<#if (longest_ticks > 2147483646)>
<#list tasks?filter(task -> (ticks_in(task.period_ns) > 2147483646)) as task>
<@refuse code="target-period" task=task key="period" message="a period of ${duration(task.period_ns)} is ${ticks_in(task.period_ns)} ticks, but the code for ${rtos.title} counts at most 2147483646; lower the tick rate or shorten the period"/>
</#list>
</#if>
</#macro>

<#-- Defines corefit_setups[], the tasks of this image, and corefit_slots[], their state.
     The body declares one task's stack as corefit_stack_<macro>.
     Needs corefit_slot_t. -->
<#macro setups stack_type stack_size="sizeof">
<#if background_tasks?has_content || system.has_offsets || system.kept_tasks + system.queued_jobs != 0>
<@refuse key="rtos" code="template-check" message="the start-up code that your templates write knows no 'offset', 'in_hi_mode', 'release: background' or deadline past its period; use a built-in target's run time, or remove those"/>
</#if>
<#if board.is_amp>
<#list cores as core>
#<#if core?is_first>if<#else>elif</#if> COREFIT_RUNS_CORE(${core.index})
#define COREFIT_FIRST_ID ${core.first_id}U
#define COREFIT_IMAGE_TASKS ${core.tasks?size}U
</#list>
#endif
#define COREFIT_FIRST_CORE ((unsigned)COREFIT_IMAGE_CORE)
<#else>
#define COREFIT_FIRST_ID 0U
#define COREFIT_IMAGE_TASKS ${tasks?size}U
#define COREFIT_FIRST_CORE 0U
</#if>
#define COREFIT_IMAGE_CORES ${core_count}U

<@target.each_core; core>
<#list core.tasks as task>
<#nested task>
</#list>
</@target.each_core>

typedef struct {
  void (*entry)(void);
  const char *name;
  ${stack_type} *stack;
  size_t stack_bytes;
  uint16_t core; /* the kernel's number for it */
  uint16_t priority;
  uint32_t period_ticks; /* 0 for a sporadic task */
  uint32_t late_ticks;   /* a job that ends this many ticks after its release is surely late */
<#if has_sporadic>
  uint64_t period_ns;
  uint64_t jitter_ns;
</#if>
} corefit_setup_t;

<#local may_be_empty = !tasks?has_content || board.is_amp && (cores?filter(core -> !core.tasks?has_content)?size > 0)>
static const corefit_setup_t corefit_setups[] = {
  /* entry, name, stack and its size,
   * core, priority, period_ticks, late_ticks<#if has_sporadic>, period_ns, jitter_ns</#if> */
<@target.each_core; core>
<#list core.tasks as task>
  {${task.entry}, ${c_string(task.short_name)}, corefit_stack_${task.macro}, ${stack_size}(corefit_stack_${task.macro}),
   ${is_smp?then(core.index, 0)}, ${task.priority}, ${task.is_sporadic?then(0, task.period_ticks)}UL, ${ticks_in(task.deadline_ns) + task.is_sporadic?then(1, 0)}UL<#if has_sporadic>, ${task.period_ns}ULL, ${task.jitter_ns}ULL</#if>},
</#list>
</@target.each_core>
<#if may_be_empty>
#if COREFIT_IMAGE_TASKS == 0
  {NULL, NULL, NULL, 0, 0, 0, 0, 0<#if has_sporadic>, 0, 0</#if>}, /* never used: C has no empty array */
#endif
</#if>
};

static corefit_slot_t corefit_slots[sizeof corefit_setups / sizeof corefit_setups[0]];

/* A task's index in both arrays is its id less COREFIT_FIRST_ID. */
static bool corefit_exists(unsigned index) {
  const unsigned count = COREFIT_IMAGE_TASKS;
  return index < count;
}
</#macro>

<#-- For corefit_slot_t. -->
<#macro gate_fields>
<#if has_sporadic>
  corefit_gate_t gate; /* this and the next two are in clock counts */
  uint64_t interval;
  uint64_t jitter;
</#if>
</#macro>

<#-- Needs COREFIT_CLOCK_HZ. -->
<#macro counts>

/* Converts a time to clock counts, rounding down. */
static uint64_t corefit_counts(uint64_t ns) {
  const uint64_t hz = (uint64_t)(COREFIT_CLOCK_HZ);
  return ns / 1000000000U * hz + ns % 1000000000U * hz / 1000000000U;
}
</#macro>

<#-- Defines corefit_clock_runs(). -->
<#macro clock_check>

/* A counter that was never enabled, or counts down, would defeat every check that uses it. */
static bool corefit_clock_runs(void) {
  uint32_t first = corefit_clock();
  for (uint32_t tries = 0; tries < 10000000UL; tries++) {
    uint32_t moved = corefit_clock() - first;
    if (moved != 0) {
      return moved < 0x80000000UL;
    }
  }
  return false;
}
</#macro>

<#-- Defines corefit_init_gates() and corefit_gate_opens().
     Needs corefit_counts(), corefit_clock() and corefit_ticks_t. -->
<#macro gates>

static struct {
  uint64_t counts; /* the clock, widened so that it does not wrap */
  uint64_t counts_per_tick;
  uint32_t clock;
  corefit_ticks_t ticks;
} corefit_time;

static void corefit_init_gates(corefit_ticks_t ticks) {
  corefit_time.counts_per_tick = corefit_counts(${(rtos.tick.ns_numerator / rtos.tick.ns_denominator)?floor}ULL);
  corefit_time.clock = corefit_clock();
  corefit_time.ticks = ticks;
  for (unsigned index = 0; corefit_exists(index); index++) {
    /* One count rounds up. The other is there because two readings that differ by n
     * can be as little as n - 1 counts apart. */
    corefit_slots[index].interval = corefit_counts(corefit_setups[index].period_ns - 1) + 2;
    corefit_slots[index].jitter = corefit_counts(corefit_setups[index].jitter_ns);
  }
}

/* Returns whether a sporadic task may arrive now. The caller holds the lock. */
static bool corefit_gate_opens(corefit_slot_t *slot, corefit_ticks_t ticks) {
  /* The clock tells how far it has moved but for whole wraps, which the ticks supply. */
  uint32_t reading = corefit_clock();
  uint32_t moved = reading - corefit_time.clock;
  uint64_t roughly = (corefit_ticks_t)(ticks - corefit_time.ticks) * corefit_time.counts_per_tick;
  uint64_t wraps = roughly > moved ? (roughly - moved + 0x80000000UL) >> 32 : 0;
  corefit_time.counts += (wraps << 32) + moved;
  corefit_time.clock = reading;
  corefit_time.ticks = ticks;
  return corefit_gate_pass(&slot->gate, corefit_time.counts, slot->interval, slot->jitter);
}
</#macro>

<#-- Defines corefit_set_hook(), corefit_tell() and, if asked, corefit_report() and corefit_outcome().
     Needs COREFIT_LOCK(in_isr) and COREFIT_UNLOCK(in_isr), used once a block. -->
<#macro events with_reports=true>

static corefit_hook_t corefit_hook;
static volatile uint32_t corefit_events[COREFIT_IMAGE_CORES][COREFIT_EVENT_COUNT];

void corefit_set_hook(corefit_hook_t hook) {
  corefit_hook = hook;
}

static void corefit_tell(unsigned index, corefit_event_t event) {
  if (corefit_hook != NULL) {
    corefit_hook(COREFIT_FIRST_CORE + corefit_setups[index].core, event, COREFIT_FIRST_ID + index);
  }
}
<#if with_reports>

static void corefit_report(unsigned index, corefit_event_t event, bool in_isr) {
  volatile uint32_t *count = &corefit_events[corefit_setups[index].core][event];
  COREFIT_LOCK(in_isr);
  *count = *count + 1;
  COREFIT_UNLOCK(in_isr);
  (void)in_isr;
  corefit_tell(index, event);
}

/* Counts a release that made no job, and passes its status on. */
static corefit_status_t corefit_outcome(unsigned index, corefit_status_t status, bool in_isr) {
  if (status == COREFIT_TOO_SOON) {
    corefit_report(index, COREFIT_EVENT_RELEASE_TOO_SOON, in_isr);
  } else if (status == COREFIT_BUSY) {
    corefit_report(index, COREFIT_EVENT_RELEASE_BUSY, in_isr);
  } else if (status == COREFIT_SHED) {
    corefit_report(index, COREFIT_EVENT_RELEASE_SHED, in_isr);
  }
  return status;
}
</#if>
</#macro>

<#-- For corefit_slot_t, with jobs below. -->
<#macro job_fields>
  corefit_ticks_t released;
  volatile bool busy; /* from a job's release to its end */
<@gate_fields/>
</#macro>

<#-- The life of a job where the kernel's own scheduler runs it: corefit_arrive(),
     corefit_arrive_sporadic() and corefit_run(). Needs corefit_ticks(in_isr) besides
     what events and gates need. -->
<#macro jobs>
<@events/>

uint32_t corefit_event_count(unsigned core, corefit_event_t event) {
  core -= COREFIT_FIRST_CORE;
  return core < COREFIT_IMAGE_CORES && (unsigned)event < COREFIT_EVENT_COUNT
             ? corefit_events[core][event]
             : 0;
}
<#if has_sporadic>
<@gates/>
</#if>
<#if has_port_hooks>

static const corefit_port_t *corefit_port;

void corefit_set_port(const corefit_port_t *port) {
  corefit_port = port;
}

#define COREFIT_CALL_PORT(function, index) \
  corefit_port->function(COREFIT_FIRST_CORE + corefit_setups[index].core, COREFIT_FIRST_ID + (index))
</#if>

static bool corefit_start_called;
static volatile bool corefit_started;

/* A job arrives; on COREFIT_OK the caller wakes the task. One that finds the last job
 * unfinished is skipped, so that a late task never catches up in a burst. */
static corefit_status_t corefit_arrive(unsigned index, corefit_ticks_t tick, bool in_isr) {
  corefit_slot_t *slot = &corefit_slots[index];
<#if has_port_hooks>
  if (corefit_port != NULL) {
    return corefit_outcome(index, COREFIT_CALL_PORT(arrive, index), in_isr);
  }
</#if>
  COREFIT_LOCK(in_isr);
  bool was_busy = slot->busy;
  if (!was_busy) {
    slot->busy = true;
    slot->released = tick;
  }
  COREFIT_UNLOCK(in_isr);
  return corefit_outcome(index, was_busy ? COREFIT_BUSY : COREFIT_OK, in_isr);
}

static corefit_status_t corefit_arrive_sporadic(unsigned index, bool in_isr) {
<#if has_sporadic>
  if (!corefit_exists(index) || corefit_setups[index].period_ticks != 0) {
    return COREFIT_NOT_SPORADIC;
  }
  if (!corefit_started) {
    return COREFIT_NOT_STARTED;
  }
  COREFIT_LOCK(in_isr);
  corefit_ticks_t tick = corefit_ticks(in_isr);
  bool opens = corefit_gate_opens(&corefit_slots[index], tick);
  COREFIT_UNLOCK(in_isr);
  return opens ? corefit_arrive(index, tick, in_isr)
               : corefit_outcome(index, COREFIT_TOO_SOON, in_isr);
<#else>
  (void)index;
  (void)in_isr;
  return COREFIT_NOT_SPORADIC;
</#if>
}

/* Runs the task's job, if it has one. */
static void corefit_run(unsigned index) {
  corefit_slot_t *slot = &corefit_slots[index];
<#if has_port_hooks>
  if (corefit_port != NULL) {
    if (COREFIT_CALL_PORT(begin, index)) {
      corefit_setups[index].entry();
      COREFIT_CALL_PORT(end, index);
    }
    return;
  }
</#if>
  if (!slot->busy) {
    return;
  }
  corefit_setups[index].entry();
  COREFIT_LOCK(false);
  corefit_ticks_t took = (corefit_ticks_t)(corefit_ticks(false) - slot->released);
  slot->busy = false;
  COREFIT_UNLOCK(false);
  if (took >= corefit_setups[index].late_ticks) {
    corefit_report(index, COREFIT_EVENT_DEADLINE_MISS, false);
  }
}
</#macro>

<#-- The first lines of corefit_start(), with jobs above. -->
<#macro start_once>
  if (corefit_start_called) {
    return COREFIT_ALREADY_STARTED;
  }
  corefit_start_called = true;
</#macro>
