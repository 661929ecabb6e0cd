package org.umibranch.sheet;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.text.Plain;

/**
 * A sample sheet with faults. The message has a line for each, with the sheet's name and the row.
 */
public final class SheetException extends IOException {
  private static final long serialVersionUID = 1L;

  public SheetException(List<String> faults) {
    super(faults.stream().map(Plain::line).collect(Collectors.joining("\n")));
  }
}
