package org.umibranch.input.umi;

import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import org.umibranch.family.Umi;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.WantedTags;

/** A tag that numbers the families, such as {@code MI:i:7} or UMI-tools' {@code UG:i:7}. */
final class NumberTag implements UmiSource {
  private final String name;
  private final int slot;

  NumberTag(String name, WantedTags wanted) {
    this.name = name;
    slot = wanted.want(name);
  }

  @Override
  public Found find(Read read, Umi umi) {
    OptionalLong number = read.number(slot);
    if (number.isEmpty()) {
      return Found.NOTHING;
    }
    // Hashed as text, so that 7 names the same family in a tag of either type.
    byte[] digits = Long.toString(number.getAsLong()).getBytes(StandardCharsets.US_ASCII);
    umi.setToHashOf(digits, 0, digits.length);
    return Found.UMI;
  }

  @Override
  public String label() {
    return "tag " + name;
  }

  @Override
  public boolean namesFamilies() {
    return true;
  }
}
