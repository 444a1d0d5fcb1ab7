<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#assign is_one_shot = (rtos.timer!"tick") == "one-shot">
<@kernel.warn_of_last_priority 254 "none is left for held jobs, and the code compiles only with COREFIT_USER_SUPPLIES_ENFORCEMENT" "[2, 253]"/>
<@kernel.warn_of_last_priority 1 "none is left for the supervisors, and the code compiles only with COREFIT_USER_SUPPLIES_ENFORCEMENT" "[2, 253]"/>
<@kernel.refuse_without_background_room 254/>
<@target.banner "RTEMS start-up"/>
/* To use it:
 *  - Include corefit_rtems_config.h just before <rtems/confdefs.h>.
 *  - Compile every corefit_*.c of this folder, and write the functions marked below.
 *  - Call corefit_start() from the Init task, and see that it returns COREFIT_OK.
 * Interrupt handlers may call corefit_release(). */
#ifndef COREFIT_RTEMS_H
#define COREFIT_RTEMS_H

#include <rtems.h>

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* ---- What the analysis assumed. corefit_rtems_config.h checks the rest. ---- */

#if __RTEMS_MAJOR__ < 6
#error "this code needs RTEMS 6 or later, for tasks with static stacks"
#endif
<#if kernel.is_smp>
#ifndef RTEMS_SMP
#error "build the BSP with RTEMS_SMP = True: the tasks were placed on ${kernel.core_count} cores"
#endif
</#if>

/* What you may define otherwise. */
#include "corefit_rtems_defaults.h"

<@kernel.extern_c>
<@kernel.api "rtems_id"/>

/* Call this in each handler that the system file lists under interrupts, with its wcet.
 * Otherwise the interrupted job is charged for it. */
void corefit_credit_interrupt(uint32_t wcet_ns);
<#if is_one_shot>
<@kernel.user_clock "time jobs and their releases" 1000000 "with a compiler option"/>

/* You write this too. It has a timer interrupt this core when corefit_clock() reaches count, or at
 * once if it has, in place of the last such request. It runs on that core, with interrupts masked. */
void corefit_arm_timer(unsigned core, uint32_t count);

/* Call this last in the handler of that timer. */
void corefit_timer_fired(void);
</#if>
</@kernel.extern_c>

#endif /* COREFIT_RTEMS_H */
