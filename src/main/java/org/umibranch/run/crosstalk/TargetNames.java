package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.SAME_START;
import static org.umibranch.constants.CrossTalkLimit.SHARED_BASES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds each amplicon in every library. One that was found from the reads is named after its
 * commonest start, which can differ a little between libraries.
 */
final class TargetNames {
  private static final Pattern POSITION = Pattern.compile("(.+):(\\d{1,15})(:[+-])?");
  private static final Pattern SEQUENCE = Pattern.compile("[ACGT]+");

  private TargetNames() {}

  /**
   * Takes each library's targets.
   *
   * @return for each amplicon that several libraries have, its name in each by the library's place
   */
  static List<SortedMap<Integer, String>> match(List<? extends Iterable<String>> libraries) {
    Map<String, SortedMap<Integer, String>> byName = new TreeMap<>();
    for (int library = 0; library < libraries.size(); library++) {
      for (String name : libraries.get(library)) {
        byName.computeIfAbsent(name, key -> new TreeMap<>()).put(library, name);
      }
    }
    List<String> commonestFirst = new ArrayList<>(byName.keySet());
    commonestFirst.sort(Comparator.comparingInt(name -> -byName.get(name).size()));

    List<SortedMap<Integer, String>> amplicons = new ArrayList<>();
    Map<String, SortedMap<Integer, String>> byKey = new HashMap<>();
    for (String name : commonestFirst) {
      SortedMap<Integer, String> own = byName.get(name);
      List<String> keys = keys(name);
      // Two targets of one library are two amplicons, however near.
      SortedMap<Integer, String> near =
          keys.stream()
              .map(byKey::get)
              .filter(other -> other != null && Collections.disjoint(other.keySet(), own.keySet()))
              .findFirst()
              .orElse(null);
      if (near == null) {
        amplicons.add(own);
        (POSITION.matcher(name).matches() ? keys.subList(0, 1) : keys)
            .forEach(key -> byKey.putIfAbsent(key, own));
      } else {
        near.putAll(own);
      }
    }
    return amplicons.stream().filter(names -> names.size() > 1).toList();
  }

  /** The starts around a position, nearest first, or a sequence's runs of bases. */
  private static List<String> keys(String name) {
    Matcher position = POSITION.matcher(name);
    if (position.matches()) {
      long start = Long.parseLong(position.group(2));
      return IntStream.rangeClosed(0, 2 * (int) SAME_START.value())
          .map(step -> step % 2 == 0 ? step / 2 : -(step + 1) / 2)
          .mapToObj(shift -> position.group(1) + ":" + (start + shift) + position.group(3))
          .toList();
    }
    int run = (int) SHARED_BASES.value();
    return SEQUENCE.matcher(name).matches()
        ? IntStream.rangeClosed(run, name.length())
            .mapToObj(end -> name.substring(end - run, end))
            .toList()
        : List.of();
  }
}
