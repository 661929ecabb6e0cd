package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers contig names in the order they are met. */
public final class Contigs {
  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();

  /** The contig's number, which is new if its name is. */
  public int add(String name) {
    int number = find(name);
    if (number < 0) {
      number = names.size();
      names.add(name);
      numbers.put(name, number);
    }
    return number;
  }

  /** The contig's number, or -1. */
  public int find(String name) {
    return numbers.getOrDefault(name, -1);
  }

  public String name(int number) {
    return names.get(number);
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }
}
