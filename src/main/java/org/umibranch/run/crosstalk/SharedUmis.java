package org.umibranch.run.crosstalk;

import static org.umibranch.run.crosstalk.CrossTalkLimit.ARTEFACT_LIBRARIES;
import static org.umibranch.run.crosstalk.CrossTalkLimit.ARTEFACT_SHARE;
import static org.umibranch.run.crosstalk.CrossTalkLimit.DWARFED;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.List;
import org.umibranch.family.FamilyUmis;

/** Merges the libraries' sorted UMIs at one target, and visits those that several have. */
final class SharedUmis {
  interface Visitor {
    /** A large family of the source has the UMI of a family of another library. */
    void match(TargetUmis source, int sourceReads, TargetUmis library, int family);

    /** A large family is no source: its UMI is an artefact, or it is probably foreign itself. */
    default void setAside(TargetUmis library, int reads) {}
  }

  private final TargetUmis[] libraries;
  private final Visitor visitor;
  private final double artefactLibraries;

  // Each library's next family, and its packed UMI.
  private final int[] next;
  private final long[] highs;
  private final long[] lows;

  // The libraries that have the current UMI.
  private final TargetUmis[] holders;
  private final int[] families;
  private final int[] sources;

  private SharedUmis(List<TargetUmis> atTarget, Visitor visitor) {
    this.visitor = visitor;
    libraries = atTarget.toArray(TargetUmis[]::new);
    int count = libraries.length;
    artefactLibraries = Math.max(ARTEFACT_LIBRARIES.value(), ARTEFACT_SHARE.value() * count);
    next = new int[count];
    highs = new long[count];
    lows = new long[count];
    holders = new TargetUmis[count];
    families = new int[count];
    sources = new int[count];
  }

  /** The matches of one family come one after another. */
  static void visit(List<TargetUmis> atTarget, Visitor visitor) {
    new SharedUmis(atTarget, visitor).merge();
  }

  private void merge() {
    IntHeapPriorityQueue queue = new IntHeapPriorityQueue(libraries.length, this::compare);
    for (int library = 0; library < libraries.length; library++) {
      load(library);
      queue.enqueue(library);
    }
    while (!queue.isEmpty()) {
      int count = takeLeast(queue);
      if (count > 1) {
        visitHolders(count);
      }
    }
  }

  private int takeLeast(IntHeapPriorityQueue queue) {
    int library = queue.firstInt();
    long high = highs[library];
    long low = lows[library];
    int count = 0;
    while (lows[library] == low && highs[library] == high) {
      holders[count] = libraries[library];
      families[count++] = next[library]++;
      if (next[library] < libraries[library].umis.size()) {
        load(library);
        queue.changed();
      } else {
        queue.dequeueInt();
        if (queue.isEmpty()) {
          break;
        }
      }
      library = queue.firstInt();
    }
    return count;
  }

  private void load(int library) {
    FamilyUmis umis = libraries[library].umis;
    highs[library] = umis.highAt(next[library]);
    lows[library] = umis.lowAt(next[library]);
  }

  private int compare(int first, int second) {
    return highs[first] == highs[second]
        ? Long.compareUnsigned(lows[first], lows[second])
        : Long.compare(highs[first], highs[second]);
  }

  private void visitHolders(int count) {
    int found = findSources(count);
    if (found >= artefactLibraries) {
      for (int at = 0; at < found; at++) {
        visitor.setAside(holders[sources[at]], reads(sources[at]));
      }
      return;
    }
    for (int holder = 0; holder < count; holder++) {
      for (int at = 0; at < found; at++) {
        int source = sources[at];
        if (source != holder) {
          visitor.match(holders[source], reads(source), holders[holder], families[holder]);
        }
      }
    }
  }

  private int findSources(int count) {
    int most = 0;
    for (int holder = 0; holder < count; holder++) {
      most = Math.max(most, reads(holder));
    }
    int found = 0;
    for (int holder = 0; holder < count; holder++) {
      if (holders[holder].isLarge(reads(holder))) {
        if (reads(holder) * DWARFED.value() > most) {
          sources[found++] = holder;
        } else {
          visitor.setAside(holders[holder], reads(holder));
        }
      }
    }
    return found;
  }

  private int reads(int holder) {
    return holders[holder].umis.readsAt(families[holder]);
  }
}
