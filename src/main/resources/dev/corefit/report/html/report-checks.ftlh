<#import "report-cores.ftlh" as cores>
<#-- Tables that the text report has too, such as the resources, the suppliers and the measurements. -->
<#function align check column>
  <#return (check.alignments[column] == "l")?then("name", "wrap")>
</#function>

<#macro tables all>
  <#list all?filter(check -> check.headings?has_content || check.rows?has_content) as check>
    <#local bars = check.rows?filter(row -> row.used??)?has_content>
<section>
<h2>${check.name}<#if check.title != check.name> <small>${check.title}</small></#if></h2>
<div class="scroll"><table>
    <#list check.headings>
<thead><tr><#items as heading><th class="${align(check, heading?index)}">${heading?cap_first}</th></#items><#if bars><th class="plot">Against the limit</th></#if></tr></thead>
    </#list>
<tbody>
    <#list check.rows as row>
<tr<#if row.failed> class="failed"</#if>><#list row.cells as cell><td class="${align(check, cell?index)}">${cell}</td></#list><#rt>
<#if bars><td class="plot"><#if row.used??><div class="track"><i class="${row.failed?then("over", "share")}" style="width:${cores.bar(row.used)}%"></i></div></#if></td></#if></tr>
    </#list>
</tbody>
</table></div>
    <#list check.notes as note><p>${note}</p></#list>
</section>
  </#list>
</#macro>
