package org.umibranch.checks;

/**
 * Reads that may be another library's than the rest: a file, a read group, or those of one index.
 *
 * @param sample that a file states, or else its name; empty for a part of a file
 * @param library the index or read-group library that its reads state; empty if they state none
 * @param place a file's path or a read group's name, for parts that are otherwise called alike
 */
public record Part(String sample, String library, String place) {
  public static final Part UNNAMED = new Part("", "", "");

  String label() {
    if (sample.isEmpty()) {
      return library.isEmpty() && place.isEmpty() ? "reads that name no library" : library;
    }
    return library.isEmpty() ? sample : sample + " (" + library + ")";
  }

  boolean isFile() {
    return !sample.isEmpty();
  }

  boolean isNamedApartFrom(Part other) {
    return !sample.equals(other.sample)
        && !library.isEmpty()
        && !other.library.isEmpty()
        && !library.equals(other.library);
  }
}
