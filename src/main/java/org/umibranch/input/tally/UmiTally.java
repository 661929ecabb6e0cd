package org.umibranch.input.tally;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.umibranch.family.Fate;
import org.umibranch.family.Umi;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.RecentStarts;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.counts.StartKind;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;
import org.umibranch.input.reads.WantedTags;
import org.umibranch.input.umi.TemplateLayout;
import org.umibranch.input.umi.UmiSearch;
import org.umibranch.input.umi.UmiSearch.Kind;
import org.umibranch.input.umi.UmiSearch.Place;
import org.umibranch.input.umi.UmiSource;
import org.umibranch.input.umi.UmiSource.Found;

/**
 * Counts the UMIs of records that passed the filters.
 *
 * <p>The file's one source of UMIs is the best that any record holds. When a record shows a better
 * source than the one in use, all records before it lacked that source, and become MISSING_UMI. So
 * one pass gives the same answer in any order.
 */
public final class UmiTally {
  /** The file that the records come from. */
  record RecordFile(
      Kind kind, Contigs contigs, StatedLibraries libraries, List<UmiSource> besideFamilyNames) {}

  private final RecordFile file;
  private final Kind kind;
  private final Place[] places;
  private final Umi umi = new Umi();
  private final RecentStarts recentStarts = new RecentStarts();
  private int best;
  private boolean foundUmi;
  private boolean foundEmptyPlace;
  private String sourceOnRead2 = "";
  private long records;
  private String firstRecord;
  private CountedReads counted;
  private FateCounts fates = new FateCounts();

  public UmiTally(
      Kind kind,
      ReadSettings settings,
      WantedTags wanted,
      Contigs contigs,
      StatedLibraries libraries) {
    this.kind = kind;
    file = new RecordFile(kind, contigs, libraries, UmiSearch.besideFamilyNames(wanted));
    places = UmiSearch.places(settings, kind, wanted).toArray(Place[]::new);
    best = places.length - 1;
    counted = new CountedReads(file);
  }

  public void add(Read read) throws IOException {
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
              + ". Check --umi-tag, --umi-separator, --umi-regex or --read-structure.");
    } else if (isTooShort(read)) {
      fates.add(Fate.TOO_SHORT, 1);
    } else if (umi.hasUncalledBase()) {
      fates.add(Fate.N_IN_UMI, 1);
    } else {
      Place place = places[best];
      long start =
          kind == Kind.ALIGNED ? read.alignedStart() : place.layout().startOf(read, recentStarts);
      counted.add(read, start, umi, place.source().namesFamilies());
    }
  }

  /** Looks at a read 2, which is not counted, in case no read 1 has a UMI. */
  public void noteRead2(Read read) {
    for (int rank = 0; rank < places.length && !foundUmi && sourceOnRead2.isEmpty(); rank++) {
      UmiSource source = places[rank].source();
      if (!(source instanceof TemplateLayout) && source.find(read, umi) == Found.UMI) {
        sourceOnRead2 = source.label();
      }
    }
  }

  public long records() {
    return records;
  }

  /**
   * Ends the counting. Throws if there were records, and no sign of a UMI in any.
   *
   * @param filtered the records that never came here
   */
  public UmiCounts finish(
      SampleName sample, String format, OptionalInt minMapq, FateCounts filtered)
      throws IOException {
    if (records > 0 && !foundUmi && !foundEmptyPlace) {
      throw new IOException(sourceOnRead2.isEmpty() ? noUmi() : umiOnRead2());
    }
    UmiOrigin origin = foundUmi ? places[best].origin() : UmiOrigin.NONE;
    filtered.addAll(fates.toFates());
    return counted.finish(
        Provenance.of(sample, format, StartKind.ofReads(kind == Kind.ALIGNED), origin, minMapq),
        filtered.toFates());
  }

  private String noUmi() {
    String label = places[0].source().label();
    boolean onePlace = Stream.of(places).allMatch(place -> place.source().label().equals(label));
    return "no record has a UMI"
        + (onePlace ? " in its " + label : "")
        + ". The first "
        + firstRecord
        + ". Say where the UMI is with "
        + (kind == Kind.ALIGNED ? "" : "--read-structure, --protocol, ")
        + "--umi-tag, --umi-separator or --umi-regex.";
  }

  private String umiOnRead2() {
    return "only read 2 has a UMI, in its "
        + sourceOnRead2
        + ", but a pair counts through read 1. "
        + (kind == Kind.FASTQ
            ? "Give read 2 alone."
            : "Give read 2 alone, from samtools view -h -f 128 --remove-flags 129.");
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
    counted = new CountedReads(file);
    fates = new FateCounts();
    fates.add(Fate.MISSING_UMI, records);
  }

  private boolean isTooShort(Read read) {
    return kind != Kind.ALIGNED
        && (!places[best].layout().fits(read) || (kind == Kind.FASTQ && read.length() == 0));
  }
}
