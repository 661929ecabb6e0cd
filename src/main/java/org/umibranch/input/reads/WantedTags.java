package org.umibranch.input.reads;

import java.util.ArrayList;
import java.util.List;

/** Gives each tag that counting looks at a slot in a {@link Read}. */
public final class WantedTags {
  public static final int READ_GROUP = 0;

  private final List<String> names = new ArrayList<>();
  private final byte[] slotPlusOne = new byte[1 << 14];

  public WantedTags() {
    want("RG");
  }

  /** Must be called before any {@link Read} is made. */
  public int want(String name) {
    if (!names.contains(name)) {
      names.add(name);
      slotPlusOne[index((byte) name.charAt(0), (byte) name.charAt(1))] = (byte) names.size();
    }
    return names.indexOf(name);
  }

  public List<String> names() {
    return names;
  }

  /** The slot, or -1 if the tag is not wanted. */
  int slotOf(byte first, byte second) {
    return slotPlusOne[index(first, second)] - 1;
  }

  private static int index(byte first, byte second) {
    return ((first & 0x7f) << 7) | (second & 0x7f);
  }
}
