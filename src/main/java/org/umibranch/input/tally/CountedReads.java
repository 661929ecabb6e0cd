package org.umibranch.input.tally;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Set;
import org.umibranch.checks.FamilyNames;
import org.umibranch.checks.LibraryParts;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Fates;
import org.umibranch.family.PendingReads;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.RecordNotes;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.reads.Read;
import org.umibranch.input.umi.UmiSearch;
import org.umibranch.input.umi.UmiSource;

/** The reads that one source of UMIs has yielded: their counts, and notes on what those hide. */
final class CountedReads {
  private static final int HARMLESS_CLIP = AmpliconLimit.NEAR.asInt();
  private static final int RECENT = 1 << 11;

  private final UmiTally.RecordFile file;
  private final PendingReads pending = new PendingReads();
  private final StartTables tables = new StartTables();
  private final ClippedStarts clipped = new ClippedStarts();
  private final LibraryParts parts = new LibraryParts();
  private final FamilyNames familyNames = new FamilyNames();
  private final Umi sequence = new Umi();
  private final boolean mayBePooled;
  private boolean twoParts;

  /** The tables in use, by a hash of their start. Unlike the map's, this lookup never probes. */
  private final UmiTable[] recentTables = new UmiTable[RECENT];

  private final long[] recentStarts = new long[RECENT];

  CountedReads(UmiTally.RecordFile file) {
    this.file = file;
    mayBePooled = !file.libraries().isOnePart();
  }

  void add(Read read, long start, Umi umi, boolean namesFamily) {
    boolean aligned = file.kind() == UmiSearch.Kind.ALIGNED;
    int clip = aligned && read.clipped > HARMLESS_CLIP ? read.clipped : 0;
    pending.add(clip == 0 ? tableOf(start) : clipped.findOrAdd(start, clip), umi);
    twoParts |= umi.hasParts();
    if (mayBePooled && parts.takes(start, umi)) {
      parts.add(start, umi, file.libraries().of(read), 1);
    }
    if (namesFamily) {
      noteUmiOf(
          read,
          aligned
              ? AlignedStart.inAnyFile(AlignedStart.advanced(start, clip), file.contigs())
              : start,
          umi);
    }
  }

  /** Ends the counting. */
  UmiCounts finish(Provenance provenance, Fates skipped) throws IOException {
    if (familyNames.contradictsItself()) {
      throw new IOException(
          "it joins files that were grouped apart, so " + provenance.umis().clashOfNames());
    }
    pending.flush();
    RecordNotes notes =
        new RecordNotes(
                Set.of(),
                file.libraries().common().orElseGet(parts::mainLibrary),
                parts.pooled(),
                familyNames)
            .with(RecordNotes.Flag.TWO_PART_UMIS, twoParts)
            .with(RecordNotes.Flag.CLIPS_IGNORED, clipped.moveInto(tables));
    return new UmiCounts(provenance, file.contigs(), tables, skipped, notes);
  }

  private UmiTable tableOf(long start) {
    int slot = (int) HashCommon.mix(start) & (RECENT - 1);
    if (recentStarts[slot] != start || recentTables[slot] == null) {
      recentStarts[slot] = start;
      recentTables[slot] = tables.findOrAdd(start);
    }
    return recentTables[slot];
  }

  private void noteUmiOf(Read read, long start, Umi name) {
    for (UmiSource source : file.besideFamilyNames()) {
      if (source.find(read, sequence) == UmiSource.Found.UMI) {
        familyNames.add(start, name, sequence);
        twoParts |= sequence.hasParts();
        return;
      }
    }
  }
}
