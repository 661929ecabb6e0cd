package org.umibranch.decide;

/**
 * One thing that stands against keeping a library.
 *
 * @param code its name in the {@code reasons} column
 * @param sentence what was found; empty if the library's own message says it
 * @param readsFactor the multiple of the present reads that would mend it; 1 if reads would not
 */
public record Ground(Decision decision, String code, String sentence, double readsFactor) {
  Ground(Decision decision, String code, String sentence) {
    this(decision, code, sentence, 1);
  }
}
