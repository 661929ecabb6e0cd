package org.umibranch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a table of the manual to the code that it is made from, or rewrites it on request. */
public final class ManualTables {
  private ManualTables() {}

  /** The table follows the comment {@code <!-- name -->} on a page under docs/reference. */
  public static void assertCurrent(String page, String name, String table) throws IOException {
    Path file = Path.of("docs", "reference", page);
    String marker = "<!-- " + name + " -->\n";
    String text = Files.readString(file);
    assertTrue(text.contains(marker), file + " lacks " + marker);
    String current =
        text.replaceFirst(
            Pattern.quote(marker) + "(\n(\\|.*\n)+)?",
            Matcher.quoteReplacement(marker + "\n" + table));
    if (Boolean.getBoolean("umibranch.updateDocs")) {
      Files.writeString(file, current);
    }
    assertEquals(
        current,
        Files.readString(file),
        "rewrite " + file + " with: mvn test -Dtest='*ManualTest' -Dumibranch.updateDocs=true");
  }
}
