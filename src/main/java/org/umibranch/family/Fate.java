package org.umibranch.family;

import java.util.Locale;

/** What became of a record. Every record read has exactly one fate. */
public enum Fate {
  COUNTED(Kind.USED, "Counted in a family of a target."),
  OFF_TARGET(Kind.OFF_TARGET, "Has a usable UMI, but lies outside every target."),
  SECOND_OF_PAIR(Kind.REDUNDANT, "Read 2 of a pair; the pair counts once, through read 1."),
  MISSING_UMI(Kind.UNUSABLE, "Lacks the UMI that the rest of the file has.");

  /** How a fate bears on the library's quality. */
  public enum Kind {
    /** In a family. */
    USED,
    /** Usable, but at no target. */
    OFF_TARGET,
    /** Another record stands for the same template, so nothing is lost. */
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
