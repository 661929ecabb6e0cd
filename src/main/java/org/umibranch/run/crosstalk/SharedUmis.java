package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.ARTEFACT_LIBRARIES;
import static org.umibranch.constants.CrossTalkLimit.ARTEFACT_SHARE;
import static org.umibranch.constants.CrossTalkLimit.DWARFED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.family.FamilyUmis;

/**
 * Visits the UMIs that several libraries have at one target. Their sorted lists are joined a
 * stretch at a time, in a hash table that stays in the processor's cache.
 */
final class SharedUmis {
  interface Visitor {
    /** A large family of the source has the UMI of a family of another library. */
    void match(TargetUmis source, int sourceReads, TargetUmis library, int family);

    /** A large family is no source: its UMI is an artefact, or it is probably foreign itself. */
    default void setAside(TargetUmis library, int reads) {}
  }

  private static final int FAMILIES_AT_ONCE = 1 << 14;
  private static final int NONE = -1;

  private final TargetUmis[] libraries;
  private final Visitor visitor;
  private final double artefactLibraries;

  /** Each library's first family after the stretch. */
  private final int[] next;

  // The families of the stretch. Each links to the one before it that has its UMI.
  private final IntArrayList libraryOf = new IntArrayList();
  private final IntArrayList familyOf = new IntArrayList();
  private final IntArrayList before = new IntArrayList();
  private final Long2IntOpenHashMap lastByUmi = new Long2IntOpenHashMap();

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
    lastByUmi.defaultReturnValue(NONE);
    holders = new TargetUmis[count];
    families = new int[count];
    sources = new int[count];
  }

  /** The matches of one family come one after another. */
  static void visit(List<TargetUmis> atTarget, Visitor visitor) {
    new SharedUmis(atTarget, visitor).join();
  }

  private void join() {
    FamilyUmis longest =
        Stream.of(libraries)
            .map(library -> library.umis)
            .max(Comparator.comparingInt(FamilyUmis::size))
            .orElseThrow();
    long all = Stream.of(libraries).mapToLong(library -> library.umis.size()).sum();
    int step = (int) Math.max(1, (long) FAMILIES_AT_ONCE * longest.size() / all);
    for (int last = step; last < longest.size(); last += step) {
      joinUpTo(longest.highAt(last), longest.lowAt(last));
    }
    joinUpTo(Long.MAX_VALUE, -1);
  }

  private void joinUpTo(long high, long low) {
    lastByUmi.clear();
    libraryOf.clear();
    familyOf.clear();
    before.clear();
    for (int library = 0; library < libraries.length; library++) {
      FamilyUmis umis = libraries[library].umis;
      int family = next[library];
      for (; family < umis.size() && !umis.isAfter(family, high, low); family++) {
        before.add(lastByUmi.put(umis.keyAt(family), before.size()));
        libraryOf.add(library);
        familyOf.add(family);
      }
      next[library] = family;
    }
    for (int entry = before.size() - 1; entry >= 0; entry--) {
      if (before.getInt(entry) != NONE) {
        visitHolders(unlink(entry));
      }
    }
  }

  /** Lists the holders of one UMI, and cuts their links so that it is visited once. */
  private int unlink(int last) {
    int count = 0;
    for (int entry = last; entry != NONE; entry = before.set(entry, NONE)) {
      holders[count] = libraries[libraryOf.getInt(entry)];
      families[count++] = familyOf.getInt(entry);
    }
    return count;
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
