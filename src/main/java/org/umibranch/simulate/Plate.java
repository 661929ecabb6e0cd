package org.umibranch.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Simulated libraries of one panel, some of which hold reads of others. */
public final class Plate {
  private static final int MOST_LIBRARIES = 2000;

  /**
   * A way from one library into another, by their places from 0.
   *
   * @param chance for index cross-talk, that a read shows in the other library; for a carry-over,
   *     that a strand does
   */
  public record Leak(int source, int library, boolean carryOver, double chance) {
    public Leak {
      Ranges.check(carryOver ? "the share carried over" : "the rate of cross-talk", chance, 0, 1);
      if (source == library) {
        throw new IllegalArgumentException("library " + (source + 1) + " cannot leak into itself");
      }
    }
  }

  /**
   * What lies where on the plate.
   *
   * @param controls this many of the libraries, the last ones, have no template
   */
  public record Layout(int libraries, int controls, List<Leak> leaks) {
    public Layout {
      Ranges.check("the number of libraries", libraries, 2, MOST_LIBRARIES);
      Ranges.check("the number of controls", controls, 0, libraries - 1);
      for (Leak leak : leaks) {
        Ranges.check("the number of a leak's source", leak.source() + 1, 1, libraries - controls);
        Ranges.check("the number of a leak's library", leak.library() + 1, 1, libraries);
      }
    }
  }

  private Plate() {}

  /**
   * The same arguments give the same libraries, and a library's own reads do not depend on leaks.
   */
  public static List<Well> of(
      Scenario scenario, Panel.Design design, Layout layout, long seed, OptionalInt cutoff) {
    SplittableRandom random = new SplittableRandom(seed);
    SplittableRandom leakSeeds = random.split();
    List<Panel> panels = new ArrayList<>();
    while (panels.size() < layout.libraries()) {
      panels.add(new Panel(scenario, design, random.nextLong(), cutoff));
    }
    List<Well> wells = new ArrayList<>();
    for (Panel panel : panels) {
      List<Inflow> inflows = new ArrayList<>();
      for (Leak leak : layout.leaks()) {
        if (leak.library() == wells.size()) {
          inflows.add(
              new Inflow(leak, scenario, panels.get(leak.source()), panel, leakSeeds.nextLong()));
        }
      }
      wells.add(new Well(panel, wells.size() < layout.libraries() - layout.controls(), inflows));
    }
    return wells;
  }
}
