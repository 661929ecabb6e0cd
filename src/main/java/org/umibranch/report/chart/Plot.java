package org.umibranch.report.chart;

import com.samskivert.mustache.Escapers;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * An SVG plot with two labelled axes. Each mark takes the style sheet's class that paints it, and
 * one with an unknown coordinate is left out.
 */
final class Plot {
  // Narrow enough that the lettering is still legible when a phone scales it down.
  private static final int WIDTH = 460;
  private static final int HEIGHT = 260;
  private static final int LEFT = 74;
  private static final int RIGHT = WIDTH - 34;
  private static final int TOP = 10;
  private static final int BOTTOM = HEIGHT - 44;
  private static final int CAP = 4;

  private final Axis across;
  private final Axis up;
  private final StringBuilder svg = new StringBuilder();

  Plot(Axis across, Axis up) {
    this.across = across;
    this.up = up;
    svg.append("<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" aria-hidden=\"true\">");
    for (Axis.Tick tick : up.ticks()) {
      path("grid", "M" + point(LEFT, y(tick.value())) + "H" + RIGHT);
      text("end", "translate(" + point(LEFT - 6, y(tick.value()) + 4) + ")", tick.label());
    }
    for (Axis.Tick tick : across.ticks()) {
      path("axis", "M" + point(x(tick.value()), BOTTOM) + "v4");
      text("middle", "translate(" + point(x(tick.value()), BOTTOM + 18) + ")", tick.label());
    }
    text("middle", "translate(" + point((LEFT + RIGHT) / 2.0, HEIGHT - 6) + ")", across.title());
    text("middle", "translate(" + point(13, (TOP + BOTTOM) / 2.0) + ")rotate(-90)", up.title());
  }

  /** One coordinate of a curve that starts at the origin. */
  static <T> double[] fromZero(List<T> points, ToDoubleFunction<T> coordinate) {
    return DoubleStream.concat(DoubleStream.of(0), points.stream().mapToDouble(coordinate))
        .toArray();
  }

  void box(String style, double left, double right, double low, double high) {
    if (Double.isFinite(low + high)) {
      area(style, new double[] {left, right}, new double[] {high, high}, low);
    }
  }

  void whisker(String style, double at, double low, double high) {
    if (Double.isFinite(low + high)) {
      String cap = "m-" + CAP + ",0h" + 2 * CAP + "m-" + CAP + ",0";
      path(style, "M" + point(x(at), y(low)) + cap + "V" + pixels(y(high)) + cap);
    }
  }

  void stroke(String style, double fromX, double fromY, double toX, double toY) {
    if (Double.isFinite(fromY + toY)) {
      path(style, "M" + point(x(fromX), y(fromY)) + "L" + point(x(toX), y(toY)));
    }
  }

  /** Shows a text, which may be a user's, while the pointer rests on a strip of the plot. */
  void tip(double left, double right, String text) {
    svg.append(
        "<path class=\"tip\" d=\"M"
            + point(x(left), TOP)
            + "H"
            + pixels(x(right))
            + "V"
            + BOTTOM
            + "H"
            + pixels(x(left))
            + "Z\"><title>");
    svg.append(Escapers.HTML.escape(text)).append("</title></path>");
  }

  /** Zero-length strokes, which round line caps turn into dots. */
  void dots(String style, double[] xs, double[] ys) {
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      if (Double.isFinite(ys[i])) {
        steps.append('M').append(point(x(xs[i]), y(ys[i]))).append("h0");
      }
    }
    path(style, steps.toString());
  }

  void line(String style, double[] xs, double[] ys) {
    path(style, through(xs, ys));
  }

  /** Fills the space between a line and the level {@code base}. */
  void area(String style, double[] xs, double[] ys, double base) {
    String outline = through(xs, ys);
    if (!outline.isEmpty()) {
      int first = 0;
      while (!Double.isFinite(ys[first])) {
        first++;
      }
      path(style, outline + "V" + pixels(y(base)) + "H" + pixels(x(xs[first])) + "Z");
    }
  }

  /** Fills the space between two lines. */
  void band(String style, double[] xs, double[] lows, double[] highs) {
    StringBuilder outline = new StringBuilder(through(xs, highs));
    for (int i = xs.length - 1; i >= 0; i--) {
      outline.append('L').append(point(x(xs[i]), y(lows[i])));
    }
    path(style, outline + "Z");
  }

  String finish() {
    path("axis", "M" + point(LEFT, TOP) + "V" + BOTTOM + "H" + RIGHT);
    return svg.append("</svg>").toString();
  }

  private String through(double[] xs, double[] ys) {
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      if (Double.isFinite(ys[i])) {
        steps.append(steps.isEmpty() ? 'M' : 'L').append(point(x(xs[i]), y(ys[i])));
      }
    }
    return steps.toString();
  }

  private void path(String style, String steps) {
    if (!steps.isEmpty()) {
      svg.append("<path class=\"" + style + "\" d=\"" + steps + "\"/>");
    }
  }

  private void text(String anchor, String transform, String label) {
    svg.append("<text text-anchor=\"" + anchor + "\" transform=\"" + transform + "\">");
    svg.append(Escapers.HTML.escape(label)).append("</text>");
  }

  private double x(double value) {
    return LEFT + across.fraction(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.fraction(value) * (BOTTOM - TOP);
  }

  private static String point(double x, double y) {
    return pixels(x) + "," + pixels(y);
  }

  private static String pixels(double position) {
    long tenths = Math.round(position * 10);
    return tenths / 10 + "." + tenths % 10;
  }
}
