<#-- Parts that the targets for RTOS kernels share: <#import "_kernel.ftl" as kernel>. -->
<#import "_target.ftl" as target>

<#-- The number of cores that one kernel schedules. -->
<#assign core_count = board.is_amp?then(1, cores?size)>
<#assign is_smp = (core_count > 1)>
<#assign has_sporadic = tasks?filter(task -> task.is_sporadic)?has_content>
<#assign has_port_hooks = system.needs_monitor && (!rtos.has_monitor_port || rtos.has_run_time && rtos.name != "freertos")>
<#assign min_priority = system.min_priority>
<#assign max_priority = system.max_priority>
<#-- Those two leave out external tasks above the plan, for which the kernel needs priorities too. -->
<#assign lowest_number = ([min_priority] + external_tasks?map(task -> task.priority))?min>
<#assign highest_number = ([max_priority] + external_tasks?map(task -> task.priority))?max>
<#assign longest_name = (tasks + background_tasks)?map(task -> task.short_name?length)?max!0>

<#-- For a header: the clock that the user supplies where the kernel has none finer than its tick. -->
<#macro user_clock purpose least_hz where>

/* You write this, to ${purpose}.
 * It reads a counter that rises at COREFIT_CLOCK_HZ, wraps at 2^32, is the same on all
 * cores and already runs when corefit_start() is called. Interrupts call it too. */
uint32_t corefit_clock(void);
#ifndef COREFIT_CLOCK_HZ
#error "corefit needs a clock finer than the tick: write uint32_t corefit_clock(void), returning a free-running 32-bit up-counter<#if (least_hz > 1)> of ${least_hz} Hz or more</#if>, and define COREFIT_CLOCK_HZ as its rate ${where}"
#else
<@target.static_assert "(COREFIT_CLOCK_HZ) >= ${least_hz}" "COREFIT_CLOCK_HZ_must_be_at_least_${least_hz}"/>
#endif
</#macro>

<#-- For a header: the common functions, and those that only kernel targets have. -->
<#macro api thread_type>
<@target.api/>

/* Returns the kernel's handle of a task; 0 before it is created or if it is not in this image. */
${thread_type}<#if !thread_type?ends_with("*")> </#if>corefit_thread(unsigned task_id);
<#if has_port_hooks>

/* Where your enforcement joins in. No corefit lock is held during these calls. */
typedef struct {
  /* A job arrives; only COREFIT_OK wakes the task. May run in an interrupt.
   * Call corefit_monitor_release(). */
  corefit_status_t (*arrive)(unsigned core, unsigned task_id);
  /* The task woke; only true calls its entry. Call corefit_monitor_begin(). */
  bool (*begin)(unsigned core, unsigned task_id);
  /* The entry returned. Call corefit_monitor_complete(). */
  void (*end)(unsigned core, unsigned task_id);
} corefit_port_t;

/* Call it before corefit_start(), with all three functions. The pointer is kept.<#if system.has_ceilings>
 * This system has sections or jobs that are not preemptive, so corefit_start() then fails.<#elseif system.kept_tasks + system.queued_jobs != 0>
 * This system has `in_hi_mode` or deadlines past periods, so corefit_start() then fails.</#if> */
void corefit_set_port(const corefit_port_t *port);
</#if>
</#macro>

<#-- Warns if a task has a priority that leaves none for what the monitor needs beyond the plan. -->
<#macro warn_of_last_priority priority consequence band>
<#list (tasks + external_tasks)?filter(task -> system.needs_monitor && task.priority == priority && min_priority <= priority && priority <= max_priority) as task>
<@warn task=task key="priority" code="monitor-priority" message="task '${task.name}' has priority ${priority}, so ${consequence}; set rtos.priorities to ${band} and renumber the task or, if it is locked, generate with --update-lock"/>
<#break>
</#list>
</#macro>

<#-- Refuses a plan that leaves background tasks no priority. last is the least urgent that they can have. -->
<#macro refuse_without_background_room last>
<#local room = system.needs_monitor?then(2, 1) down = rtos.larger_is_more_urgent>
<#local limit = down?then(last + room, last - room) least = down?then(min_priority, max_priority)>
<#if background_tasks?has_content && down?then(least lt limit, least gt limit)>
<#local task = (tasks + external_tasks)?filter(each -> each.priority == least)?first>
<@refuse task=task key="priority" code="monitor-priority" message="task '${task.name}' has priority ${least}, which leaves none for background task '${background_tasks[0].name}'${system.needs_monitor?then(' below held jobs', '')}; keep rtos.priorities and every given priority at ${limit} or ${down?then('more', 'less')} or, if the task is locked, generate with --update-lock"/>
</#if>
</#macro>

<#macro extern_c>
#ifdef __cplusplus
extern "C" {
#endif

<#nested>

#ifdef __cplusplus
}
#endif
</#macro>

<#include "_own_start_up.ftl">
