package org.umibranch.report.page;

import org.umibranch.report.chart.Chart;

/** A chart with its title; the verdict and the note under it may be empty. */
record TitledChart(String title, String verdict, Chart chart, String note) {}
