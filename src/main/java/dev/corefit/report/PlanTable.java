package dev.corefit.report;

import dev.corefit.data.Figures;

/** A table on a plan, which the text and HTML reports show. */
public record PlanTable(String name, String subtitle, Figures table) {}
