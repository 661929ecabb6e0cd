package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.umibranch.family.OneSense;
import org.umibranch.family.UmiSense;
import org.umibranch.family.UmiTable;

/** One table of UMIs for each read start. */
public final class StartTables {
  private final Long2ObjectOpenHashMap<UmiTable> tables = new Long2ObjectOpenHashMap<>();

  /** The table of a start that has one. */
  public UmiTable at(long start) {
    return Objects.requireNonNull(tables.get(start));
  }

  /** The table of this start, made if need be. The caller must not leave a new one empty. */
  public UmiTable findOrAdd(long start) {
    UmiTable table = tables.get(start);
    if (table == null) {
      table = new UmiTable();
      tables.put(start, table);
    }
    return table;
  }

  public boolean has(long start) {
    return tables.containsKey(start);
  }

  /** In rising order. */
  public long[] starts() {
    long[] starts = tables.keySet().toLongArray();
    Arrays.sort(starts);
    return starts;
  }

  public long reads() {
    return tables.values().stream().mapToLong(UmiTable::reads).sum();
  }

  /** The tables of the starts with most reads, the largest first. */
  public List<UmiTable> largest(int most) {
    return Arrays.stream(starts())
        .mapToObj(tables::get)
        .filter(table -> table.size() > 1)
        .sorted(Comparator.comparingLong(UmiTable::reads).reversed())
        .limit(most)
        .toList();
  }

  /** Has all reads of a family at these starts spell its UMI alike. */
  public void respell(UmiSense sense, List<Long> starts) {
    OneSense spelling = new OneSense(sense, starts.stream().map(this::at).toList());
    starts.forEach(start -> tables.put((long) start, spelling.respell(at(start))));
  }

  /** Takes over the other's tables, under new starts. */
  public void absorb(StartTables other, LongUnaryOperator newStart) {
    tables.ensureCapacity(tables.size() + other.tables.size());
    other
        .tables
        .long2ObjectEntrySet()
        .fastForEach(
            entry -> {
              UmiTable present =
                  tables.putIfAbsent(newStart.applyAsLong(entry.getLongKey()), entry.getValue());
              if (present != null) {
                present.addAll(entry.getValue());
              }
            });
  }
}
