<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#assign most_tasks = board.is_amp?then(cores?map(core -> core.tasks?size + core.background_tasks?size + core.external_tasks?size)?max, tasks?size + background_tasks?size + external_tasks?size)>
<@target.banner "RTEMS settings"/>
/* Include this in the file that defines CONFIGURE_INIT: after your own settings, and just
 * before <rtems/confdefs.h>. It sets what you have left unset, and stops the build at any
 * value that the analysis did not assume. */
#ifndef COREFIT_RTEMS_CONFIG_H
#define COREFIT_RTEMS_CONFIG_H

#include <rtems.h>

<#include "_plan_guard.ftl">

#ifndef CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#endif

#ifndef CONFIGURE_MICROSECONDS_PER_TICK
#define CONFIGURE_MICROSECONDS_PER_TICK ${rtos.tick.ns / 1000}
#endif
<@target.static_assert "(CONFIGURE_MICROSECONDS_PER_TICK) == ${rtos.tick.ns / 1000}" "CONFIGURE_MICROSECONDS_PER_TICK_must_be_${rtos.tick.ns / 1000}"/>

#ifndef CONFIGURE_MAXIMUM_PROCESSORS
#define CONFIGURE_MAXIMUM_PROCESSORS ${kernel.core_count}
#elif CONFIGURE_MAXIMUM_PROCESSORS != ${kernel.core_count}
#error "set CONFIGURE_MAXIMUM_PROCESSORS to ${kernel.core_count}: the analysis assumed a kernel on that many cores"
#endif

/* The idle tasks hold the last priority. */
#ifndef CONFIGURE_MAXIMUM_PRIORITY
#define CONFIGURE_MAXIMUM_PRIORITY 255
#elif CONFIGURE_MAXIMUM_PRIORITY <= ${kernel.max_priority}
#error "set CONFIGURE_MAXIMUM_PRIORITY above ${kernel.max_priority}, or narrow rtos.priorities in the system file"
<#if system.needs_monitor>
#elif CONFIGURE_MAXIMUM_PRIORITY == ${kernel.max_priority + 1} && !defined(COREFIT_USER_SUPPLIES_ENFORCEMENT)
#error "set CONFIGURE_MAXIMUM_PRIORITY above ${kernel.max_priority + 1}, which dropped jobs need, or narrow rtos.priorities in the system file"
</#if>
<#if background_tasks?has_content>
#elif CONFIGURE_MAXIMUM_PRIORITY < 255 && !(defined(COREFIT_BACKGROUND_TASK_PRIORITY) && COREFIT_BACKGROUND_TASK_PRIORITY < CONFIGURE_MAXIMUM_PRIORITY)
#error "background tasks have priority 254: set CONFIGURE_MAXIMUM_PRIORITY to 255, or define a smaller COREFIT_BACKGROUND_TASK_PRIORITY with a compiler option"
</#if>
#endif

/* The tasks that corefit needs besides the plan's: a supervisor for each core, and two more for
 * each if this is the self-test. */
#if __has_include("corefit_self_test.h")
#define COREFIT_OWN_TASKS ${3 * kernel.core_count}
#else
#define COREFIT_OWN_TASKS ${kernel.core_count}
#endif

/* Count the plan's tasks and your own. The others are added here: an enum keeps your number while
 * the macro is defined anew, and the sum is written so that the kernel's #if still accepts it. */
#if !defined(CONFIGURE_MAXIMUM_TASKS) && !defined(CONFIGURE_UNLIMITED_OBJECTS)
#define CONFIGURE_MAXIMUM_TASKS ${most_tasks + 1}
#endif
#ifndef CONFIGURE_MINIMUM_TASKS_WITH_USER_PROVIDED_STORAGE
#define CONFIGURE_MINIMUM_TASKS_WITH_USER_PROVIDED_STORAGE 0
#endif
#ifdef CONFIGURE_MAXIMUM_TASKS
#if CONFIGURE_MAXIMUM_TASKS < ${most_tasks + 1}
#error "set CONFIGURE_MAXIMUM_TASKS to at least ${most_tasks + 1}"
#elif ((CONFIGURE_MAXIMUM_TASKS) & RTEMS_UNLIMITED_OBJECTS) == 0
enum { corefit_your_tasks = (CONFIGURE_MAXIMUM_TASKS) - (CONFIGURE_MINIMUM_TASKS_WITH_USER_PROVIDED_STORAGE) };
#undef CONFIGURE_MAXIMUM_TASKS
#define CONFIGURE_MAXIMUM_TASKS \
  (corefit_your_tasks + (CONFIGURE_MINIMUM_TASKS_WITH_USER_PROVIDED_STORAGE) + COREFIT_OWN_TASKS)
#endif
#endif

/* corefit takes no timer, so these are all yours. */
#if !defined(CONFIGURE_MAXIMUM_TIMERS) && !defined(CONFIGURE_UNLIMITED_OBJECTS)
#define CONFIGURE_MAXIMUM_TIMERS ${most_tasks}
#endif
<#if system.needs_monitor>

/* One more extension than you asked for, which sees the context switches. */
#ifndef CONFIGURE_MAXIMUM_USER_EXTENSIONS
#define CONFIGURE_MAXIMUM_USER_EXTENSIONS 1
#else
enum { corefit_your_extensions = CONFIGURE_MAXIMUM_USER_EXTENSIONS };
#undef CONFIGURE_MAXIMUM_USER_EXTENSIONS
#define CONFIGURE_MAXIMUM_USER_EXTENSIONS (corefit_your_extensions + 1)
#endif
</#if>
<#if kernel.is_smp>

/* One fixed-priority scheduler for each core, in place of the default, which is global EDF. */
#if defined(CONFIGURE_SCHEDULER_TABLE_ENTRIES) || defined(CONFIGURE_SCHEDULER_ASSIGNMENTS)
#error "remove your CONFIGURE_SCHEDULER_TABLE_ENTRIES and CONFIGURE_SCHEDULER_ASSIGNMENTS: corefit gives each core a scheduler"
#endif
#ifndef CONFIGURE_SCHEDULER_PRIORITY_SMP
#define CONFIGURE_SCHEDULER_PRIORITY_SMP
#endif

#include <rtems/scheduler.h>

<#list cores as core>
RTEMS_SCHEDULER_PRIORITY_SMP(corefit_${core.index}, CONFIGURE_MAXIMUM_PRIORITY + 1);
</#list>

#define CONFIGURE_SCHEDULER_TABLE_ENTRIES<#list cores as core> \
  RTEMS_SCHEDULER_TABLE_PRIORITY_SMP(corefit_${core.index}, rtems_build_name('C', 'F', '${(core.index / 10)?floor}', '${core.index % 10}'))<#sep>,</#list>

#define CONFIGURE_SCHEDULER_ASSIGNMENTS<#list cores as core> \
  RTEMS_SCHEDULER_ASSIGN(${core.index}, RTEMS_SCHEDULER_ASSIGN_PROCESSOR_MANDATORY)<#sep>,</#list>
</#if>

#endif /* COREFIT_RTEMS_CONFIG_H */
