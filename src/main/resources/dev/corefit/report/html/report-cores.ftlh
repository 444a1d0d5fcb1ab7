<#-- The parts of the page on cores, their tasks and their timelines. -->
<#-- The length of a bar in percent, rounded up, which stops at 100. -->
<#function bar fraction><#return [(fraction * 1000)?ceiling / 10, 100]?min></#function>

<#macro load text fraction mode>
<td>${text}</td><td class="plot wide"><div class="track"><i class="${(fraction gt 1)?then("over", mode)}" style="width:${bar(fraction)}%"></i></div></td>
</#macro>

<#macro loads s id>
<section>
<h2>Load <small>with overheads and interrupts<#if s.rejection??>, in the attempt that failed</#if></small></h2>
<div class="scroll"><table>
<thead><tr><th class="name">Core</th><th>Tasks</th><th colspan="2" class="group">LO mode: all tasks</th><th colspan="2" class="group">HI mode: ${s.kept?has_content?then("what is kept", "HI tasks")}</th></tr></thead>
<tbody>
  <#list s.plan.cores as core>
    <#local kind = s.kinds[core.index]>
<tr><td class="name"><a href="#${id}-core${core.index}">Core ${core.index}</a><#if kind != "generic"> <small>${kind}</small></#if></td><td>${s.cores[core.index].tasks?size + (s.cores[core.index].background![])?size}</td><@load core.load_lo s.cores[core.index].load_lo "lo"/><@load core.load_hi s.cores[core.index].load_hi "hi"/></tr>
  </#list>
</tbody>
</table></div>
  <#if s.unplaced?has_content><p><b class="bad">Unplaced:</b> ${s.unplaced?join(", ")}</p></#if>
  <#list s.margins.notes as note><p class="hint">${note}</p></#list>
</section>
</#macro>

<#macro maximum ns room><td class="wrap">${duration(ns)} <small>${room}</small></td></#macro>

<#function response ns><#return (ns lt 0)?then("unproved", duration(ns))></#function>

<#macro tasks all s id byCore=false>
  <#local margins = s.tasks[all[0].name].room_lo?? edf = s.plan.system.is_edf>
<div class="scroll"><table class="tasks">
<thead>
<tr><th rowspan="2" class="name">Task</th><th rowspan="2">${byCore?then("Core", "Priority")}</th><th rowspan="2">Period</th><th colspan="2" class="group">Budget</th>
  <#if margins><th colspan="2" class="group">Margin: largest budget</th></#if>
  <#if edf><th rowspan="2">Virtual<br>deadline</th><#else><th colspan="2" class="group">Response time</th></#if>
<th rowspan="2">Deadline</th><th rowspan="2" class="plot">${edf?then("Virtual deadline", "Response")}<br>against deadline</th></tr>
<tr><th>LO</th><th>HI</th><#if margins><th>LO</th><th>HI</th></#if><#if !edf><th>LO</th><th>HI</th></#if></tr>
</thead>
<tbody>
  <#list all as t>
    <#local more = s.tasks[t.name] kept = t.criticality == "HI" || t.in_hi_mode?? missed = !edf && (!t.response_lo_ns?? || (kept && !t.response_hi_ns??))>
<tr<#if missed> class="failed"</#if>><td class="name" title="${more.place}"><span class="tag ${t.criticality?lower_case}">${t.criticality}</span> ${t.name}<#if t.external??> <small>external</small><#elseif t.preemptive??> <small>non-preemptive</small></#if><#if t.offset_ns??> <small>offset ${duration(t.offset_ns)}</small></#if></td><#rt>
<td><#if byCore><a href="#${id}-core${more.core}">${more.core}</a><#else>${t.priority}</#if></td><td>${duration(t.period_ns)}</td><td>${duration(t.wcet_lo_ns)}</td><td>${kept?then(duration((t.in_hi_mode.wcet_ns)!t.wcet_hi_ns), "–")}</td><#rt>
    <#if margins><@maximum more.max_wcet_lo_ns more.room_lo/><#if t.criticality == "HI"><@maximum more.max_wcet_hi_ns more.room_hi/><#else><td>–</td></#if></#if><#t>
    <#if edf>
<td>${duration(t.virtual_deadline_ns)}</td><td>${duration(t.deadline_ns)}</td><td class="plot"><div class="track"><i class="lo" style="width:${bar(t.virtual_deadline_ns / t.deadline_ns)}%"></i></div></td></tr>
    <#else>
<td>${response(t.response_lo_ns!-1)}</td><td>${kept?then(response(t.response_hi_ns!-1), "–")}</td><td>${duration(t.deadline_ns)}</td><#rt>
<td class="plot"><div class="track"><#if missed><i class="over" style="width:100%"></i><#else><#if kept><i class="hi" style="width:${bar(t.response_hi_ns / t.deadline_ns)}%"></i></#if><i class="lo" style="width:${bar(t.response_lo_ns / t.deadline_ns)}%"></i></#if></div></td></tr>
    </#if>
  </#list>
</tbody>
</table></div>
</#macro>

<#macro tightest s id>
  <#if s.tightest?has_content>
<section>
<h2>Smallest margins <small>the budgets that can grow by the smallest factor</small></h2>
<@tasks s.tightest, s, id, true/>
</section>
  </#if>
</#macro>

<#macro mark kind at>
  <#if kind == "release">
<line x1="${at}%" x2="${at}%" y1="15%" y2="100%"/><#t>
  <#else>
<text class="${kind}" x="${at}%" y="${(kind == "switch")?then(45, 90)}%">${(kind == "switch")?then("▼", "×")}</text><#t>
  </#if>
</#macro>

<#macro timeline run>
<figure class="timeline">
<div class="lanes" role="img" aria-label="${run.story}">
  <#list run.lanes as lane>
<span<#if lane.shared??> class="shared"</#if>>${lane.name}</span><svg><#rt>
    <#list run.hiMode as span><rect class="mode" x="${span.at}%" width="${span.width}%" height="100%"/></#list><#t>
    <#list lane.slices as slice><rect class="${slice.kind}" x="${slice.at}%" width="${slice.width}%" y="35%" height="65%"<#if slice.resource??>><title>${slice.kind} ${(slice.kind == "spins")?then("for ", "")}${slice.resource}</title></rect><#else>/></#if></#list><#t>
    <#list lane.marks as one><@mark one.kind one.at/></#list></svg><#lt>
  </#list>
<span></span><svg class="axis"><#list run.ticks as tick><line x1="${tick.at}%" x2="${tick.at}%" y2="20%"/><text x="${tick.at}%" y="85%">${tick.text}</text></#list></svg>
</div>
<p class="legend"><span><i class="hi"></i>HI job</span><span><i class="lo"></i>LO job</span><#if run.held><span><i class="held"></i>dropped job, in idle time</span></#if><#if run.section><span><i class="holds"></i>holds a resource</span></#if><#if run.spin><span><i class="spins"></i>spins for one</span></#if><#if run.sleep><span><i class="sleeps"></i>asleep</span></#if><span><i class="mode"></i>HI mode</span><span><b>|</b>release</span><span><b class="bad">▼</b>mode switch</span><span><b class="bad">×</b>dropped or skipped</span></p>
<figcaption>Simulated timeline of one run, which need not be the worst. ${run.story}</figcaption>
</figure>
</#macro>

<#macro each s id>
  <#list s.plan.cores as core>
    <#local kind = s.kinds[core.index]>
<section id="${id}-core${core.index}">
<h2>Core ${core.index} <small><#if kind != "generic">${kind}; </#if>load ${core.load_lo} in LO mode, ${core.load_hi} in HI mode</small></h2>
    <#local all = s.cores[core.index].tasks background = s.cores[core.index].background![]>
    <#if all?has_content><@tasks all s id/><#elseif !background?has_content><p class="hint">No tasks.</p></#if>
    <#list background>
<p>In the background: <#items as one>${one.name}<#sep>, </#items>.</p>
    </#list>
    <#list core.interrupts>
<p class="hint">Interrupts: <#items as one>${one.name} (${duration(one.wcet_ns)} every ${duration(one.period_ns)})<#sep>, </#items>.</p>
    </#list>
    <#if s.timelines[core.index]??><@timeline s.timelines[core.index]/></#if>
</section>
  </#list>
  <#if !s.rejection??>
<p class="hint">A margin is the largest value that one budget alone could have, to ${duration(s.margins.step_ns)}, with the placement kept and ${s.plan.system.is_edf?then("virtual deadlines", "the priorities that the system does not give")} chosen afresh.<#if !s.plan.system.is_edf> Response times count from arrival; the HI one, in orange, is across a mode switch.</#if></p>
  </#if>
</#macro>
