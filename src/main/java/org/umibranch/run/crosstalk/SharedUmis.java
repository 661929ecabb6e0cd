package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.ARTEFACT_LIBRARIES;
import static org.umibranch.constants.CrossTalkLimit.ARTEFACT_SHARE;
import static org.umibranch.constants.CrossTalkLimit.DWARFED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.family.FamilyUmis;

/**
 * Visits the UMIs that several libraries have at one target. Their sorted lists are joined a
 * stretch at a time, in a hash table that stays in the processor's cache.
 */
final class SharedUmis {
  /** What a family can show. */
  enum Role {
    /** Large, and as far as can be told the library's own. */
    SOURCE,
    /** Large in so many libraries that it tells of none. */
    ARTEFACT,
    /** Far larger in another library, and so probably foreign itself. */
    DWARFED,
    /** Accounted for by its library's {@link Kinship} with another. */
    TAKEN,
    /** Too small to show a pair, but of one that is known. */
    SMALL,
    /** Small, and accounted for like one that is taken. It shows nothing. */
    STRAY
  }

  interface Visitor {
    /** A family of the source has the UMI of a family of another library. */
    void match(Role role, TargetUmis source, int sourceReads, TargetUmis library, int family);

    /** A large family is no source. */
    default void setAside(Role role, TargetUmis library, int reads) {}
  }

  private static final int FAMILIES_AT_ONCE = 1 << 14;
  private static final int NONE = -1;

  private final TargetUmis[] libraries;
  private final Kinship kinship;
  private final BitSet flooded;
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
  private final Role[] roles;

  private SharedUmis(List<TargetUmis> atTarget, Kinship kinship, BitSet flooded, Visitor visitor) {
    this.kinship = kinship;
    this.flooded = flooded;
    this.visitor = visitor;
    libraries = atTarget.toArray(TargetUmis[]::new);
    int count = libraries.length;
    artefactLibraries = Math.max(ARTEFACT_LIBRARIES.value(), ARTEFACT_SHARE.value() * count);
    next = new int[count];
    lastByUmi.defaultReturnValue(NONE);
    holders = new TargetUmis[count];
    families = new int[count];
    roles = new Role[count];
  }

  /**
   * The matches of one family come one after another.
   *
   * @param flooded the libraries that have too many common UMIs for those to be artefacts
   */
  static void visit(List<TargetUmis> atTarget, Kinship kinship, BitSet flooded, Visitor visitor) {
    new SharedUmis(atTarget, kinship, flooded, visitor).join();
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
    if (!findRoles(count)) {
      return;
    }
    for (int holder = 0; holder < count; holder++) {
      TargetUmis library = holders[holder];
      if (roles[holder] != Role.SOURCE && library.isLarge(reads(holder))) {
        visitor.setAside(roles[holder], library, reads(holder));
      }
      boolean involved = kinship.involves(library.library);
      for (int source = 0; source < count; source++) {
        boolean shows =
            roles[source] == Role.SMALL
                ? involved
                    && kinship.mayHaveFollowed(
                        holders[source].library, reads(source), library.library)
                : roles[source] != Role.STRAY;
        if (shows && holders[source].isComparedWith(library)) {
          visitor.match(roles[source], holders[source], reads(source), library, families[holder]);
        }
      }
    }
  }

  /** Returns whether any holder's family can show something. */
  private boolean findRoles(int count) {
    int most = 0;
    for (int holder = 0; holder < count; holder++) {
      most = Math.max(most, reads(holder));
    }
    boolean any = !kinship.isEmpty();
    int sources = 0;
    boolean mayBeArtefact = false;
    for (int holder = 0; holder < count; holder++) {
      roles[holder] = roleOf(holder, count, most);
      any |= roles[holder] != Role.SMALL;
      sources += roles[holder] == Role.SOURCE ? 1 : 0;
      mayBeArtefact |= roles[holder] == Role.SOURCE && !flooded.get(holders[holder].library);
    }
    boolean artefact = mayBeArtefact && sources >= artefactLibraries;
    for (int holder = 0; holder < count && artefact; holder++) {
      roles[holder] = roles[holder] == Role.SOURCE ? Role.ARTEFACT : roles[holder];
    }
    return any;
  }

  private Role roleOf(int holder, int count, int mostReads) {
    if (!holders[holder].isLarge(reads(holder))) {
      return isAccountedFor(holder, count) ? Role.STRAY : Role.SMALL;
    }
    if (reads(holder) * DWARFED.value() <= mostReads) {
      return Role.DWARFED;
    }
    return isAccountedFor(holder, count) ? Role.TAKEN : Role.SOURCE;
  }

  private boolean isAccountedFor(int holder, int count) {
    for (int other = 0; other < count && kinship.involves(holders[holder].library); other++) {
      if (kinship.accountsFor(holders[other], reads(other), holders[holder], reads(holder))) {
        return true;
      }
    }
    return false;
  }

  private int reads(int holder) {
    return holders[holder].umis.readsAt(families[holder]);
  }
}
