<#-- What the plan asks of the kernel, and what generate says where that is too much. -->
<#import "_target.ftl" as target>

<#assign max_priority = system.max_priority>
<#assign linux_top = 99 nuttx_top = 255>
<#assign by_priority = (tasks + external_tasks)?sort_by("priority")>
<#-- The supervisors'. With no budget to enforce, they can share a kernel's last priority. -->
<#assign shares_top = !system.needs_monitor && [linux_top, nuttx_top]?seq_contains(max_priority)>
<#-- They go above external tasks where there is room, since one could preempt the owner of a core's lock. -->
<#assign top_priority = ([max_priority + shares_top?then(0, 1)]
    + external_tasks?map(task -> task.priority + [linux_top, nuttx_top]?seq_contains(task.priority)?then(0, 1)))?max>

<#assign tick_ns = (rtos.tick.ns_numerator / rtos.tick.ns_denominator)!0>
<#assign timer_grain_ns = [1000, system.resolution_ns, tick_ns?ceiling]?max>

<#function load_permille core>
  <#return ([core.load_lo, core.load_hi]?map(load -> load?remove_ending("%")?number)?max * 10)?round>
</#function>

<#macro priorities>
  <#if !tasks?has_content><#return></#if>
  <#local task = by_priority?last>
  <#local need = "task '${task.name}' has priority ${task.priority}"
      + system.needs_monitor?then(", so the monitor needs ${top_priority}", "")>
  <#if top_priority gt nuttx_top>
    <@refuse task=task key="priority" code="monitor-priority"
        message="${need}, which neither Linux nor NuttX has; leave the highest priority free"/>
  <#elseif top_priority gt linux_top>
    <@warn task=task key="priority" code="priority-beyond-linux"
        message="${need}; NuttX has that, but Linux ends at ${linux_top}, so for Linux keep priorities within [1, ${linux_top - 1}]"/>
  <#else>
    <@target.warn_of_monitor_priority/>
  </#if>
</#macro>

<#-- Linux throttles by the second, so one long job can trip it at a low average load. A task
     works most in a window when one job runs as late as it can and the others as early. -->
<#macro throttle>
  <#local window = 1000000000 allowed = 950000000>
  <#local per_job = 2 * overheads.context_switch_ns + 4 * overheads.monitor_ns + 3 * overheads.supervisor_ns>
  <#list cores as core>
    <#local work = 0>
    <#list core.tasks + core.external_tasks as task>
      <#local job = task.budget_hi_ns + task.is_hi?then(0, overheads.overrun_delay_ns) + per_job>
      <#local span = window + task.deadline_ns - job>
      <#local whole = (span / task.period_ns)?floor>
      <#local work += whole * job + [job, span - whole * task.period_ns]?min>
    </#list>
    <#if work gt allowed || load_permille(core) gt 950>
      <@warn key="rtos" code="real-time-throttle"
          message="core ${core.index} may be busy for more than 950ms in one second, when Linux by default stops real-time threads and the verdict no longer holds; apply corefit_sysctl.conf, or lower the load"/>
    </#if>
  </#list>
</#macro>

<#-- In its sections a background task is a real-time thread, and nothing limits how many it has. -->
<#macro background>
  <#list background_tasks?filter(each -> each.uses?has_content) as task>
    <#if task.uses?filter(use -> use.ceiling_priority lt 1 && resources[use.id].is_global)?has_content>
      <@refuse task=task key="uses" code="monitor-priority"
          message="background task '${task.name}' needs a real-time priority below the plan for its sections; keep rtos.priorities and every given priority at 2 or more"/>
    </#if>
    <@warn task=task key="uses" code="real-time-throttle"
        message="the sections of background task '${task.name}' count as real-time work, so if they fill its core's idle time, Linux by default stops real-time threads and the verdict no longer holds; have it sleep between them, or apply corefit_sysctl.conf"/>
  </#list>
</#macro>

<#macro overrun_delay>
  <#if system.needs_monitor && overheads.overrun_delay_ns lt 60000>
    <@warn key="overheads" code="overrun-delay"
        message="the verdict assumes that an overrun is noticed within ${duration(overheads.overrun_delay_ns)}, but the monitor needs at least 60us; raise overheads.overrun_delay or leave it out"/>
  </#if>
</#macro>
