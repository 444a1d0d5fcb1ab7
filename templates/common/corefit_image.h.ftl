<#import "_target.ftl" as target>
<#assign is_one_shot = rtos.timer == "one-shot">
<#-- Under a tick, time is counted in whole ticks of this length, so that arrivals never drift off them. -->
<#assign tick_ns = rtos.tick???then((rtos.tick.ns_numerator / rtos.tick.ns_denominator)?floor, 0)>
<#assign counts_ticks = !is_one_shot && tick_ns != 0>
<#-- A task's place is its position among all, with each core's background tasks after its others. -->
<#assign placed = [] first_places = []>
<#list cores as core>
<#assign first_places += [placed?size] placed += core.tasks + core.background_tasks>
</#list>
<#assign first_places += [placed?size] placed = background_tasks?has_content?then(placed, tasks)>
<@target.banner "What the run time needs to know"/>
#ifndef COREFIT_IMAGE_H
#define COREFIT_IMAGE_H

#include "corefit_config.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* The cores and tasks of this image. Each task's thread is its ${background_tasks?has_content?then("place", "id")} less the first. */
<#if board.is_amp>
#define COREFIT_FIRST_CORE ((unsigned)COREFIT_IMAGE_CORE)
#define COREFIT_IMAGE_CORES 1U
<#list cores as core>
#<#if core?is_first>if<#else>elif</#if> COREFIT_RUNS_CORE(${core.index})
<@image [core]/>
</#list>
#endif
<#else>
#define COREFIT_FIRST_CORE 0U
#define COREFIT_IMAGE_CORES ${cores?size}U
<@image cores/>
</#if>

/* The plan's priorities, on all cores. The least urgent can be an external task's. */
#define COREFIT_LARGER_IS_MORE_URGENT ${rtos.larger_is_more_urgent?then(1, 0)}
#define COREFIT_MOST_URGENT_PRIORITY ${rtos.larger_is_more_urgent?then(system.max_priority, system.min_priority)}
#define COREFIT_LEAST_URGENT_PRIORITY ${rtos.larger_is_more_urgent?then(system.min_priority, system.max_priority)}

#define COREFIT_HAS_SPORADIC ${tasks?filter(task -> task.is_sporadic)?has_content?then(1, 0)}
#define COREFIT_ONE_SHOT ${is_one_shot?then(1, 0)}
#define COREFIT_TICK_LENGTH_NS ${tick_ns}ULL /* rounded down; 0 without a tick */
<#if system.has_suspension>

/* How long each task's job may sleep, in the order of the threads. */
#define COREFIT_HAS_SUSPENSION 1
#define COREFIT_IMAGE_SLEEPS<#list placed as task> \
  ${task.suspension_ns!0}ULL<#sep>,</#list>
</#if>
<#if system.has_offsets>

/* Each task's offset in the port's time, in the order of the threads. */
#define COREFIT_IMAGE_OFFSETS<#list placed as task> \
  ${counts_ticks?then((task.offset_ticks!0) * tick_ns, task.offset_ns!0)}ULL<#sep>,</#list>
</#if>
<#if background_tasks?has_content>

/* Each task's place, by its id. Background tasks have the last ids, but follow their core's tasks. */
#define COREFIT_IMAGE_PLACES<#list tasks + background_tasks as task> \
  ${first_places[task.core] + task.index}U<#sep>,</#list>
</#if>
<#list external_tasks>

/* For each external task: core, priority, period, response time, budget. */
#define COREFIT_IMAGE_EXTERNALS<#items as task> \
  {${task.core}U, ${task.priority}, ${task.period_ns}ULL, ${task.response_hi_ns!task.deadline_ns}ULL, ${task.budget_hi_ns}ULL},</#items>
</#list>

/* The overheads, as analysed. */
#define COREFIT_CONTEXT_SWITCH_NS ${overheads.context_switch_ns}ULL
#define COREFIT_KERNEL_TICK_NS ${overheads.kernel_tick_ns}ULL
#define COREFIT_MONITOR_NS ${overheads.monitor_ns}ULL
#define COREFIT_SUPERVISOR_NS ${overheads.supervisor_ns}ULL
#define COREFIT_RELEASE_JITTER_NS ${overheads.release_jitter_ns}ULL
#define COREFIT_OVERRUN_DELAY_NS ${overheads.overrun_delay_ns}ULL
#define COREFIT_TIMER_WAIT_NS ${overheads.timer_wait_ns}ULL /* the part of that delay that waits for a tick */

#endif /* COREFIT_IMAGE_H */
<#macro image own_cores>
<#local first = first_places[own_cores[0].index]>
<#local end = first_places[own_cores?last.index + 1]>
#define COREFIT_FIRST_ID ${first}U
#define COREFIT_IMAGE_TASKS ${end - first}U

/* X(thread, bytes) for each task. The run time works on these stacks too, so none is below 512. */
#define COREFIT_IMAGE_STACKS(X)<#list placed[first..<end] as task> \
  X(${task?index}, ${[task.stack_bytes, 512]?max}U)</#list>

/* For each thread: entry, name, core, priority, step, jitter, blocking. */
#define COREFIT_IMAGE_SETUPS<#list placed[first..<end] as task> \
  {${task.entry}, ${c_string(task.short_name)}, ${task.core - own_cores[0].index}U, <#rt>
<#if !task.period_ns??>(int32_t)(COREFIT_BACKGROUND_TASK_PRIORITY), 0ULL, 0ULL, 0ULL<#else>${task.priority}, <#t>
<#if task.is_sporadic>0<#elseif counts_ticks>${task.period_ticks * tick_ns}<#else>${task.period_ns}</#if>ULL, <#t>
${task.jitter_ns}ULL, ${task.blocking_ns}ULL</#if>},</#list><#list own_cores as core> \
  {NULL, "corefit/${core.index}", ${core?index}U, (int32_t)(COREFIT_MONITOR_PRIORITY), 0ULL, 0ULL, 0ULL}<#sep>,</#list>
</#macro>
