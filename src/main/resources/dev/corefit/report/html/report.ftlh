<#-- The page of check --format html. HtmlReport gives the values. Each system has the keys of the
     JSON report; its plan is the templates' data model, and is missing where the input is invalid. -->
<#import "report-cores.ftlh" as cores>
<#import "report-checks.ftlh" as checks>
<#import "report-chains.ftlh" as chains>
<#macro badge verdict><span class="badge ${verdict}">${verdict}</span></#macro>
<#function errors s><#return s.diagnostics?filter(one -> one.error)></#function>
<#macro place of><#if of?has_content><code>${of}</code> </#if></#macro>
<#macro items all kind s>
  <#list all>
<ul class="items ${kind}">
    <#items as item>
<li><@place item.place!(s.tasks[item.task].place)!""/><#if item.core??>core ${item.core}: </#if>${item.message}<#if item.source?has_content><pre>${item.source}</pre></#if></li>
    </#items>
</ul>
  </#list>
</#macro>
<#macro summary s>${s.rejection.message?ensure_ends_with(".")}</#macro>
<#macro statement s id>
  <#if !s.plan??>
The input has faults, so nothing was analysed.
  <#elseif s.rejection??>
<@summary s/>
  <#elseif errors(s)?has_content>
The tasks pass the ${s.admission} test, but a check on the plan fails.
  <#else>
Every core passes the ${s.admission} test: all tasks meet their deadlines in LO mode, and HI tasks<#if s.kept?has_content> and kept LO tasks</#if> also
through a mode switch,<#if s.chains?filter(chain -> chain.reaction_limit_ns?? || chain.age_limit_ns??)?has_content> and the chains keep their limits,</#if> given the <a href="#${id}-assumptions">assumptions</a>.
  </#if>
</#macro>
<#macro figures s>
<dl class="figures">
  <#local hi = s.margins.tasks?filter(t -> t.criticality == "HI")?size background = s.tasks?values?filter(t -> t.background??)?size>
<div><dt>Tasks</dt><dd>${s.tasks?size}</dd><dd class="hint">${hi} HI, ${s.tasks?size - hi - background} LO<#if background gt 0>, ${background} in the background</#if></dd></div>
<div><dt>Cores</dt><dd>${s.cores?size}</dd><dd class="hint"><#if s.margins.min_cores??>fewest that admit it: ${s.margins.min_cores}</#if></dd></div>
  <#if !s.rejection??>
<div><dt>All budgets can grow</dt><dd>×${s.margins.scale?string("0.000")}</dd><dd class="hint">×${s.margins.scale_in_place?string("0.000")} in place</dd></div>
  <#elseif s.margins.scale??>
<div><dt>All budgets must shrink</dt><dd>×${s.margins.scale?string("0.000")}</dd><dd class="hint">to be admitted</dd></div>
  </#if>
  <#list s.checks?filter(check -> check.cases gt 0) as check>
<div><dt>${check.name}</dt><dd>${check.passed} of ${check.cases}</dd><dd class="hint">checks passed</dd></div>
  </#list>
</dl>
</#macro>
<#macro failures s>
<section>
<h2>What failed</h2>
<@items errors(s), "error", s/>
  <#if s.rejection??>
<@items s.broken_limits?has_content?then(s.broken_limits, s.rejection.proofs + s.rejection.misses) "error" s/>
    <#if s.stuck??>
<ul class="items error"><li><@place s.tasks[s.rejection.stuck[0]].place/>${s.stuck}:
<ul><#list s.rejection.refusals as refusal><li>core ${refusal.core}: ${refusal.message}</li></#list></ul></li></ul>
    </#if>
    <#if !(errors(s) + s.rejection.proofs + s.rejection.misses)?has_content && !s.stuck??>
<p><@summary s/></p>
    </#if>
  </#if>
</section>
  <#list s.remedies![]>
<section>
<h2>Remedies</h2>
<p class="hint">Each was run, and is enough on its own.</p>
<ul class="items remedy"><#items as remedy><li>${remedy.message?cap_first}</li></#items></ul>
</section>
  </#list>
</#macro>
<#macro signature s>
<section class="whole">
<h2>Sign-off</h2>
<p>The plan approved here is the <code>corefit_plan.json</code> whose SHA-256 is <code>${s.digest}</code>.
That file holds the SHA-256 of the system as analysed, and of every other generated file.</p>
<div class="sign"><span>Name and role</span><span>Date</span><span>Signature</span></div>
</section>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title><#if systems?size == 1>${systems[0].system!systems[0].file}: ${systems[0].verdict}<#else>${systems?size} systems</#if> – corefit report</title>
<style>
<#include "report.css" parse=false>
<#if systems?filter(s -> s.chains?has_content)?has_content><#include "report-chains.css" parse=false></#if><#t>
</style>
</head>
<body>
<#if systems?size gt 1>
<nav>
<h1>${systems?size} systems</h1>
<table>
  <#list systems as s>
<tr><td class="name"><a href="#s${s?index}">${s.file}</a></td><td><@badge s.verdict/></td></tr>
  </#list>
</table>
</nav>
</#if>
<#list systems as s>
<#assign id = "s" + s?index>
<article id="${id}">
<header>
<p class="kicker">Schedulability report</p>
<h1><span>${s.system!s.file}</span> <@badge s.verdict/></h1>
<p class="statement"><@statement s id/></p>
<dl class="facts">
<div><dt>File</dt><dd>${s.file}</dd></div>
  <#if s.plan??>
<div><dt>Board</dt><dd>${s.board}</dd></div>
<div><dt>Target</dt><dd>${s.plan.rtos.title}</dd></div>
<div><dt>Test</dt><dd>${s.admission}</dd></div>
<div><dt>Strategy</dt><dd>${s.strategy}</dd></div>
    <#if s.lock??><div><dt>Lock</dt><dd>${s.lock}</dd></div></#if>
  </#if>
<div><dt>Tool</dt><dd>corefit ${version}</dd></div>
</dl>
</header>
  <#if s.plan??><@figures s/></#if>
  <#if s.verdict != "admitted"><@failures s/></#if>
  <#if s.plan??>
<@checks.tables s.checks?filter(check -> check.urgent)/>
<@cores.loads s id/>
<@cores.tightest s id/>
<@cores.each s id/>
<@checks.tables s.kept + s.chain_bounds/>
<@chains.each s.drawn_chains/>
<@checks.tables s.sharing/>
<@checks.tables s.checks?filter(check -> !check.urgent)/>
  </#if>
  <#assign warnings = s.diagnostics?filter(one -> !one.error)>
  <#if warnings?has_content>
<section>
<h2>Warnings</h2>
<@items warnings "warning" s/>
</section>
  </#if>
  <#if s.plan??>
<section class="whole" id="${id}-assumptions">
<h2>Assumptions</h2>
<ol><#list s.assumptions as assumption><li>${assumption}</li></#list></ol>
</section>
  </#if>
  <#if s.digest??><@signature s/></#if>
</article>
</#list>
</body>
</html>
