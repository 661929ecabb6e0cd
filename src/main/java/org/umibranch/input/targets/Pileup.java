package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.List;

/** Starts that seem to come from one primer. The first is the one with most reads. */
final class Pileup {
  private final List<Start> starts = new ArrayList<>();
  private long umis;

  Pileup(Start peak) {
    add(peak);
  }

  void add(Start start) {
    starts.add(start);
    umis += start.umis();
  }

  Start peak() {
    return starts.get(0);
  }

  List<Start> starts() {
    return starts;
  }

  long umis() {
    return umis;
  }
}
