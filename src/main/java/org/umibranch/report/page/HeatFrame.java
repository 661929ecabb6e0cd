package org.umibranch.report.page;

/** The heat map's size, and the place and size of its cells, in pixels. */
record HeatFrame(int width, int height, int left, int top, double cellWidth, double cellHeight) {}
