<#-- The FreeRTOS options that the verdict rests on. One list feeds the fragment that sets
     them and the header that checks them. -->
<#import "_kernel.ftl" as kernel>

<#function shares_a_priority among=tasks>
<#local priorities = among?map(task -> task.priority)?sort>
<#list priorities as priority>
<#if !priority?is_first && priority == priorities[priority?index - 1]>
<#return true>
</#if>
</#list>
<#return false>
</#function>

<#assign is_one_shot = rtos.timer == "one-shot">

<#assign options = [
  {"name": "configNUMBER_OF_CORES", "value": kernel.core_count, "why": board.is_amp?then("each core of this board runs a kernel of its own", "the tasks were placed on that many cores")},
  {"name": "configUSE_PREEMPTION", "value": 1, "why": "the analysis assumed preemption"},
  {"name": "configSUPPORT_STATIC_ALLOCATION", "value": 1, "why": "the tasks are created without a heap (set configKERNEL_PROVIDED_STATIC_MEMORY to 1 as well, unless you supply the idle task's memory)"}]>
<#if is_one_shot>
<#assign options += [
  {"name": "INCLUDE_vTaskSuspend", "value": 1, "why": "a task is suspended between its jobs"},
  {"name": "INCLUDE_xTaskResumeFromISR", "value": 1, "why": "the timer's interrupt wakes the tasks"}]>
<#else>
<#assign options += [
  {"name": "configUSE_TASK_NOTIFICATIONS", "value": 1, "why": "notifications wake the tasks"}]>
</#if>
<#if kernel.is_smp>
<#assign options += [
  {"name": "configUSE_CORE_AFFINITY", "value": 1, "why": "each task is pinned to its core"},
  {"name": "configRUN_MULTIPLE_PRIORITIES", "value": 1, "why": "otherwise a task on one core stops less urgent tasks on all others"}]>
</#if>
<#if system.needs_monitor && !is_one_shot>
<#assign options += [
  {"name": "configUSE_TICKLESS_IDLE", "value": 0, "why": "the monitor needs every tick"}]>
</#if>
<#if system.needs_monitor>
<#assign options += [
  {"name": "INCLUDE_vTaskPrioritySet", "value": 1, "why": "the monitor holds jobs back by lowering their priority"},
  {"name": "INCLUDE_xTaskGetCurrentTaskHandle", "value": 1, "why": "the monitor charges time to the running task"}]>
</#if>
<#if kernel.is_smp || (!system.needs_monitor || external_tasks?has_content) && shares_a_priority(tasks + external_tasks)>
<#assign options += [
  {"name": "configUSE_TIME_SLICING", "value": 0, "why": "the analysis counted no context switches for time slices"}]>
</#if>

<#-- Supervisors run above all tasks. Without the monitor they can share the top priority. -->
<#assign top_priority = kernel.max_priority + system.needs_monitor?then(1, 0)>
