package org.umibranch.variants.counts;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.family.TargetStart.Position;

/**
 * A count for each allele at each site, where that is known. The sites are numbered from 0 as they
 * were met, and {@code chr1} is {@code 1}.
 */
@SuppressWarnings("EnumOrdinal") // The order never leaves the arrays.
public final class SiteCounts {
  public static final int ABSENT = -1;

  private static final int ALLELES = Allele.ALL.size();

  private record Contig(String name, Int2IntMap sites) {}

  private final Map<String, Contig> byLooseName = new HashMap<>();
  private final Map<String, Contig> byName = new HashMap<>();
  private final List<Contig> contigs = new ArrayList<>();
  private final IntArrayList positions = new IntArrayList();
  private final List<Optional<Allele>> refs = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final LongArrayList families = new LongArrayList();
  private final LongArrayList mutant = new LongArrayList();

  public int size() {
    return positions.size();
  }

  /** The number of a site, or {@link #ABSENT}. */
  public int find(String contig, int position) {
    Contig known = byName.get(contig);
    known = known != null ? known : byLooseName.get(Position.looseName(contig));
    return known == null ? ABSENT : known.sites().getOrDefault(position, ABSENT);
  }

  /** The site of a change, as a table of bases would have it; or {@link #ABSENT}. */
  public int find(Change change) {
    return find(
        change.contig(), change.slot().map(Change.Slot::position).orElse(change.position()));
  }

  public String contig(int site) {
    return contigs.get(site).name();
  }

  public int position(int site) {
    return positions.getInt(site);
  }

  /** Empty where only an insertion or a deletion was counted. */
  public Optional<Allele> ref(int site) {
    return refs.get(site);
  }

  /** The target that the file gives the site, or an empty string. */
  public String name(int site) {
    return names.get(site);
  }

  public Count count(int site, Allele allele) {
    int place = site * ALLELES + allele.ordinal();
    return new Count(families.getLong(place), mutant.getLong(place));
  }

  /** The count under which a table of bases has the change. */
  public Count count(Change change) {
    int site = find(change);
    return change
        .slot()
        .filter(slot -> site != ABSENT)
        .map(slot -> count(site, slot.allele()))
        .orElse(Count.NONE);
  }

  /** The most families that any count of the site has. */
  public long families(int site) {
    long most = 0;
    for (int allele = 0; allele < ALLELES; allele++) {
      most = Math.max(most, families.getLong(site * ALLELES + allele));
    }
    return most;
  }

  /** Adds another library's counts to these. */
  public void addAll(SiteCounts other) {
    for (int from = 0; from < other.size(); from++) {
      int site = site(other.contig(from), other.position(from), other.ref(from), "");
      for (int allele = 0; allele < ALLELES; allele++) {
        int to = site * ALLELES + allele;
        families.set(to, families.getLong(to) + other.families.getLong(from * ALLELES + allele));
        mutant.set(to, mutant.getLong(to) + other.mutant.getLong(from * ALLELES + allele));
      }
    }
  }

  /** The number of a site, which is added if it is new. */
  int site(String contigName, int position, Optional<Allele> ref, String name) {
    Contig contig =
        byName.computeIfAbsent(
            contigName,
            spelling ->
                byLooseName.computeIfAbsent(
                    Position.looseName(spelling),
                    loose -> new Contig(spelling, new Int2IntOpenHashMap())));
    int site = contig.sites().getOrDefault(position, size());
    if (site == size()) {
      contig.sites().put(position, site);
      contigs.add(contig);
      positions.add(position);
      refs.add(ref);
      names.add(name);
      for (int allele = 0; allele < ALLELES; allele++) {
        families.add(0);
        mutant.add(0);
      }
    } else if (refs.get(site).isEmpty()) {
      refs.set(site, ref);
    }
    return site;
  }

  void set(int site, Allele allele, Count count) {
    families.set(site * ALLELES + allele.ordinal(), count.families());
    mutant.set(site * ALLELES + allele.ordinal(), count.mutant());
  }
}
