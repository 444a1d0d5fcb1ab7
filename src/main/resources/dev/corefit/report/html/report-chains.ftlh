<#-- Each chain across its cores. A grid has a row for each core, and two columns for each link. -->
<#function middle lane lanes><#return ((lane + 0.5) * 1000 / lanes?size)?round / 10></#function>

<#macro wire step column lanes>
  <#local from = middle(step.lane, lanes) to = middle(step.next_lane, lanes) kind = step.dearest?then(" dearest", "")>
<svg class="wire${kind}" style="grid-area:1/${column}/span ${lanes?size}/span 1"><#rt>
<line x2="85%" y1="${from}%" y2="${from}%"/><line x1="85%" x2="85%" y1="${from}%" y2="${to}%"/><line x1="85%" x2="100%" y1="${to}%" y2="${to}%"/><#t>
<svg x="100%" y="${to}%"><path d="M0 0l-8-5v10z"/></svg></svg><#lt>
<span class="cost${kind}" style="grid-area:${step.lane + 1}/${column}"><b>${duration(step.cost_ns)}<#if step.dearest> costs most</#if></b> <small><#if step.gap_ns gt 0>${duration(step.gap_ns)} + ${duration(step.delay_ns)}</#if></small></span>
</#macro>

<#macro row steps lanes>
<div class="scroll"><div class="chain" style="grid-template-columns:4rem repeat(${steps?size},fit-content(11rem) minmax(max-content,1fr)) fit-content(8rem)">
  <#list lanes as core>
<span class="lane" style="grid-row:${core?counter}">Core ${core}</span>
  </#list>
  <#list steps as step>
<span class="node" style="grid-area:${step.lane + 1}/${2 * step?counter}"><span class="tag ${step.criticality?lower_case}">${step.criticality}</span> ${step.task}</span>
<@wire step, 2 * step?counter + 1, lanes/>
  </#list>
<span class="end" style="grid-area:${steps?last.next_lane + 1}/${2 * steps?size + 2}"><#if steps?last.next??>${steps?last.next}, below<#else>output</#if></span>
</div></div>
</#macro>

<#macro each all>
  <#list all>
    <#items as chain>
<figure>
<figcaption><b>${chain.name}</b>: the links add up to ${chain.total}.</figcaption>
      <#list chain.steps?chunk(3) as steps><@row steps chain.lanes/></#list>
</figure>
    </#items>
<p class="hint">A link costs the longest time between its task's arrivals, plus the time from an arrival until the value is passed on. The data age leaves out the first part of the last link.</p>
  </#list>
</#macro>
