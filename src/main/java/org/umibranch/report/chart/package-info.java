/**
 * Inline SVG charts. They hold no users' text, and the pages' style sheet colours them. Internal.
 */
package org.umibranch.report.chart;
