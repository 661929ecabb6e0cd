package org.umibranch.input.reads;

import java.io.IOException;
import java.util.List;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.PendingReads;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.reads.UmiSearch.Kind;
import org.umibranch.input.reads.UmiSearch.Place;
import org.umibranch.input.reads.UmiSource.Found;

/**
 * Counts the UMIs of records that passed the filters.
 *
 * <p>The file's one source of UMIs is the best that any record holds. When a record shows a better
 * source than the one in use, all records before it lacked that source, and become MISSING_UMI. So
 * one pass gives the same answer in any order.
 */
final class UmiTally {
  private final Kind kind;
  private final Place[] places;
  private final Umi umi = new Umi();
  private final PendingReads pending = new PendingReads();
  private int best;
  private boolean foundUmi;
  private boolean foundEmptyPlace;
  private long records;
  private String firstRecord;
  private StartTables tables = new StartTables();
  private FateCounts fates = new FateCounts();
  private long lastStart;
  private UmiTable lastTable;

  UmiTally(Kind kind, List<Place> places) {
    this.kind = kind;
    this.places = places.toArray(Place[]::new);
    best = places.size() - 1;
  }

  void add(Read read) throws IOException {
    if (records == 0) {
      firstRecord = read.describe();
    }
    Found found = find(read);
    records++;
    if (found != Found.UMI) {
      fates.add(found == Found.TOO_SHORT ? Fate.TOO_SHORT : Fate.MISSING_UMI, 1);
    } else if (umi.length() > Umi.MAX_BASES) {
      throw new IOException(
          "its UMI has "
              + umi.length()
              + " bases, and the limit is "
              + Umi.MAX_BASES
              + ". Check --umi-tag, --umi-separator or --read-structure.");
    } else if (isTooShort(read)) {
      fates.add(Fate.TOO_SHORT, 1);
    } else if (umi.hasUncalledBase()) {
      fates.add(Fate.N_IN_UMI, 1);
    } else {
      pending.add(tableOf(read), umi);
    }
  }

  long records() {
    return records;
  }

  StartTables tables() {
    pending.flush();
    return tables;
  }

  Fates skipped() {
    return fates.toFates();
  }

  /** Where the UMIs were. Throws if there were records, and no sign of a UMI in any. */
  UmiOrigin origin() throws IOException {
    if (records > 0 && !foundUmi && !foundEmptyPlace) {
      throw new IOException(
          "no record has a UMI"
              + (places.length == 1 ? " in its " + places[0].source().label() : "")
              + ". The first "
              + firstRecord
              + ". Say where the UMI is with "
              + (kind == Kind.ALIGNED
                  ? "--umi-tag or --umi-separator."
                  : "--read-structure, --protocol, --umi-tag or --umi-separator."));
    }
    return foundUmi ? places[best].origin() : UmiOrigin.NONE;
  }

  private Found find(Read read) {
    Found found = Found.NOTHING;
    for (int rank = 0; rank <= best; rank++) {
      found = places[rank].source().find(read, umi);
      if (found == Found.UMI) {
        foundUmi = true;
        if (rank < best) {
          switchTo(rank);
        }
        break;
      }
      foundEmptyPlace |= found != Found.NOTHING;
    }
    return found;
  }

  private void switchTo(int rank) {
    best = rank;
    tables = new StartTables();
    lastTable = null;
    fates = new FateCounts();
    fates.add(Fate.MISSING_UMI, records);
  }

  private boolean isTooShort(Read read) {
    return kind != Kind.ALIGNED
        && (!places[best].layout().fits(read) || (kind == Kind.FASTQ && read.length() == 0));
  }

  private UmiTable tableOf(Read read) {
    long start = kind == Kind.ALIGNED ? read.alignedStart() : places[best].layout().startOf(read);
    if (start != lastStart || lastTable == null) {
      lastStart = start;
      lastTable = tables.at(start);
    }
    return lastTable;
  }
}
