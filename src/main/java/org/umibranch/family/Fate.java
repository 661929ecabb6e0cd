package org.umibranch.family;

import java.util.Locale;

/** What became of a record. Every record read has exactly one fate. */
public enum Fate {
  COUNTED(Kind.USED, "Counted in a family of a target."),
  OFF_TARGET(Kind.OFF_TARGET, "Has a usable UMI, but lies outside every target."),
  OTHER_SAMPLE(Kind.REDUNDANT, "Belongs to another sample than the one chosen with --sample."),
  SECONDARY(Kind.REDUNDANT, "A secondary alignment; the primary one stands for the read."),
  SUPPLEMENTARY(Kind.REDUNDANT, "A supplementary alignment; the primary one stands for the read."),
  SECOND_OF_PAIR(Kind.REDUNDANT, "Read 2 of a pair; the pair counts once, through read 1."),
  REPEATED_FAMILY(Kind.REDUNDANT, "A consensus record of a family that is counted elsewhere."),
  QC_FAIL(Kind.UNUSABLE, "Flagged as failing quality checks."),
  UNMAPPED(Kind.UNUSABLE, "Not aligned, in a library of aligned reads."),
  LOW_MAPQ(Kind.UNUSABLE, "Mapping quality under --min-mapq."),
  MISSING_UMI(Kind.UNUSABLE, "Its UMI is absent, empty or not DNA."),
  TOO_SHORT(Kind.UNUSABLE, "Empty, or too short for the read structure."),
  N_IN_UMI(Kind.UNUSABLE, "Its UMI has an uncalled base.");

  /** How a fate bears on the library's quality. */
  public enum Kind {
    /** In a family. */
    USED,
    /** Usable, but at no target. */
    OFF_TARGET,
    /** Stands for no further template of this library, so nothing is lost. */
    REDUNDANT,
    /** A template lost to a filter or to a bad UMI. */
    UNUSABLE
  }

  private final Kind kind;
  private final String meaning;

  Fate(Kind kind, String meaning) {
    this.kind = kind;
    this.meaning = meaning;
  }

  /** The name in {@code records.csv}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Kind kind() {
    return kind;
  }

  public String meaning() {
    return meaning;
  }
}
