package org.umibranch.input;

import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.bases;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Valid records with as much variety as counting can meet. */
final class RandomRecords {
  private static final List<String> OTHER_TAGS =
      List.of(
          "XA:A:x",
          "XC:i:-3",
          "XS:i:40000",
          "XI:i:-3000000",
          "XF:f:1.5",
          "XZ:Z:RXZACGT",
          "XE:Z:",
          "XB:B:c,0,1",
          "XW:B:S,1,2,3",
          "XG:B:f,0.5");

  private final SplittableRandom random;
  private final List<String> umis;
  private final List<String> templates;

  RandomRecords(long seed) {
    random = new SplittableRandom(seed);
    umis = Stream.generate(() -> bases(4 + random.nextInt(3), random)).limit(12).toList();
    templates = Stream.generate(() -> bases(90, random)).limit(3).toList();
  }

  String sam(int records, boolean aligned) {
    boolean inTag = random.nextBoolean();
    StringBuilder text = new StringBuilder(HEADER);
    for (int left = records; left > 0; left--) {
      int flags = aligned ? 0 : 4;
      for (int flag : new int[] {0x4, 0x10, 0x10, 0x10, 0x41, 0x81, 0x100, 0x200, 0x400, 0x800}) {
        flags |= random.nextInt(8) == 0 ? flag : 0;
      }
      int clip = random.nextInt(3);
      int span = 1 + random.nextInt(3);
      String cigar =
          pick("", "1H")
              + (clip == 0 ? "" : clip + "S")
              + span
              + pick("M", "=", "X")
              + pick("1I1M", "2D2M", "1N1M1S")
              + pick("", "2H");
      String bases = aligned ? bases(clip + span + 2, random) : template();
      List<String> tags = new ArrayList<>(OTHER_TAGS);
      tags.removeIf(tag -> random.nextBoolean());
      if (inTag && random.nextInt(20) > 0) {
        tags.add("RX:Z:" + umi());
      }
      String name = "r".repeat(1 + random.nextInt(200)) + "_" + umi();
      text.append(
          String.join(
              "\t",
              name,
              "" + flags,
              pick("chr1", "chr2"),
              pick("1", "5", "6"),
              pick("0", "1", "60", "255"),
              (flags & 4) == 0 ? cigar : "*",
              "*\t0\t0",
              bases,
              "*"));
      tags.forEach(tag -> text.append('\t').append(tag));
      text.append('\n');
    }
    return text.toString();
  }

  /** With a UMI in the name, and another in the first four bases. */
  String fastq(int records) {
    StringBuilder text = new StringBuilder();
    for (int left = records; left > 0; left--) {
      String header =
          "r" + left + pick("_", ":") + umi() + pick("", "/1", " 1:N:0:ACGT", "\tXY:Z:@+");
      String bases = umi() + template();
      String qualities = pick("@", "+", "I").repeat(bases.length());
      text.append(
          String.join(
              pick("\n", "\r\n"), "@" + header, bases, pick("+", "+" + header), qualities, ""));
    }
    return text.toString();
  }

  private String umi() {
    String umi = umis.get(random.nextInt(umis.size()));
    return random.nextInt(10) > 0 ? umi : pick("N", "A", "ACG-") + umi.substring(1);
  }

  private String template() {
    String template = templates.get(random.nextInt(templates.size()));
    return random.nextInt(5) > 0 ? template : template.substring(0, 1 + random.nextInt(89));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
