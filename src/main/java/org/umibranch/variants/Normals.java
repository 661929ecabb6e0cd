package org.umibranch.variants;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.variants.counts.Change;
import org.umibranch.variants.counts.Count;
import org.umibranch.variants.counts.SiteCounts;

/**
 * The libraries without variants: their sum at every site, and each one's count of some changes.
 */
public final class Normals {
  /** One normal's count of a change. */
  public record Normal(String name, Count count) {}

  /** Of each change, the families and then the mutant ones. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Library(String name, int[] counts) {}

  private final List<Change> changes;
  private final SiteCounts sum = new SiteCounts();
  private final List<Library> libraries = new ArrayList<>();

  Normals(List<Change> changes) {
    this.changes = changes;
  }

  void add(String name, SiteCounts sites) {
    int[] counts = new int[2 * changes.size()];
    for (int i = 0; i < changes.size(); i++) {
      Count count = sites.count(changes.get(i));
      counts[2 * i] = (int) Math.min(Integer.MAX_VALUE, count.families());
      counts[2 * i + 1] = (int) Math.min(Integer.MAX_VALUE, count.mutant());
    }
    libraries.add(new Library(name, counts));
    sum.addAll(sites);
  }

  List<String> names() {
    return libraries.stream().map(Library::name).toList();
  }

  SiteCounts sum() {
    return sum;
  }

  /** Those that have a count of the change with this number. */
  List<Normal> at(int change) {
    List<Normal> known = new ArrayList<>();
    for (Library library : libraries) {
      Count count = new Count(library.counts()[2 * change], library.counts()[2 * change + 1]);
      if (count.known()) {
        known.add(new Normal(library.name(), count));
      }
    }
    return known;
  }
}
