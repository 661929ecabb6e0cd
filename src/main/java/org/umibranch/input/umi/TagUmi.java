package org.umibranch.input.umi;

import java.util.List;
import org.umibranch.family.Umi;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.WantedTags;

/** A UMI in one tag, or joined from several. MI alone names a family. */
final class TagUmi implements UmiSource {
  private final List<String> names;
  private final int[] slots;
  private final boolean namesFamilies;

  TagUmi(List<String> names, WantedTags wanted) {
    this.names = names;
    slots = names.stream().mapToInt(wanted::want).toArray();
    namesFamilies = names.equals(List.of("MI"));
  }

  @Override
  public Found find(Read read, Umi umi) {
    umi.clear();
    for (int slot : slots) {
      if (!read.hasTag(slot)) {
        return Found.NOTHING;
      }
      int start = read.tagStart(slot);
      int end = read.tagEnd(slot);
      if (start == end) {
        return Found.EMPTY;
      }
      if (namesFamilies) {
        umi.setToHashOf(read.data, start, end);
      } else if (!UmiText.append(read.data, start, beforeWellNumber(read.data, start, end), umi)) {
        return Found.NOTHING;
      }
    }
    return Found.UMI;
  }

  @Override
  public String label() {
    return (names.size() == 1 ? "tag " : "tags ") + String.join("+", names);
  }

  @Override
  public boolean namesFamilies() {
    return namesFamilies;
  }

  /** 10x cell barcodes end in -1. */
  private static int beforeWellNumber(byte[] text, int start, int end) {
    int last = end - 1;
    while (last > start && text[last] >= '0' && text[last] <= '9') {
      last--;
    }
    return last < end - 1 && text[last] == '-' ? last : end;
  }
}
