package org.umibranch.input.counts;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.umibranch.checks.FamilyNames;

/**
 * What the records showed that their counts no longer do.
 *
 * @param library the index or read-group library of most reads; empty if they state none
 * @param pooled the different libraries among the reads; empty if they are one
 */
public record RecordNotes(
    Set<Flag> flags,
    String library,
    SortedSet<String> pooled,
    FamilyNames familyNames,
    LowMapqStarts lowMapq) {
  /** Something that holds of a sum of files if it holds of one. */
  public enum Flag {
    TWO_PART_UMIS,
    /** The starts are where the alignments begin, because the clips before them say nothing. */
    CLIPS_IGNORED,
    FAMILY_NAMES_CLASH,
    /** The records are fgbio's consensus reads. */
    CONSENSUS_READS
  }

  /** Notes to which no read of low mapping quality has been added yet. */
  public RecordNotes(
      Set<Flag> flags, String library, SortedSet<String> pooled, FamilyNames familyNames) {
    this(flags, library, pooled, familyNames, new LowMapqStarts());
  }

  public static RecordNotes none() {
    return new RecordNotes(Set.of(), "", new TreeSet<>(), new FamilyNames());
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public RecordNotes with(Flag flag, boolean holds) {
    Set<Flag> all = EnumSet.of(flag);
    all.addAll(flags);
    return holds ? new RecordNotes(all, library, pooled, familyNames, lowMapq) : this;
  }

  public RecordNotes withPooled(Set<String> libraries) {
    SortedSet<String> all = new TreeSet<>(pooled);
    all.addAll(libraries);
    return new RecordNotes(flags, library, all, familyNames, lowMapq);
  }

  RecordNotes withoutLibraries() {
    return new RecordNotes(flags, "", new TreeSet<>(), familyNames, lowMapq);
  }

  /** Neither part may be used afterwards. */
  RecordNotes plus(RecordNotes later) {
    Set<Flag> all = new HashSet<>(flags);
    all.addAll(later.flags);
    familyNames.addAll(later.familyNames);
    lowMapq.addAll(later.lowMapq);
    return new RecordNotes(
            all, library.equals(later.library) ? library : "", pooled, familyNames, lowMapq)
        .withPooled(later.pooled);
  }
}
