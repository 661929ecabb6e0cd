package org.umibranch.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the study's tables, and rewrites those that the page has between two markers. */
record Page(Path file) {
  void publish(String name, Table table) throws IOException {
    System.out.println(name + "\n" + table);
    String marker = "<!-- study: " + name + " -->\n";
    String text = Files.readString(file);
    int start = text.indexOf(marker);
    if (start >= 0) {
      int end = text.indexOf("<!-- end -->", start);
      Files.writeString(file, text.substring(0, start) + marker + table + text.substring(end));
    }
  }
}
