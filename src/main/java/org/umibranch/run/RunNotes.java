package org.umibranch.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.umibranch.text.OwnColumns;

/**
 * What only the job that read a plate knows of it.
 *
 * @param unread the libraries that have no report
 * @param leftOut the names of the files of reads that no index claimed
 * @param falseLanes the libraries whose files were named like lanes of one
 * @param earlierReports the names of reports that lie among the run's, and are not of it
 */
public record RunNotes(
    List<UnreadLibrary> unread,
    List<String> leftOut,
    List<List<String>> falseLanes,
    List<String> earlierReports,
    OwnColumns ownColumns,
    Calls calls) {
  /** A sample whose counts of mutant families could not be used, and why, in one line. */
  public record RefusedCalls(String sample, String problem) {}

  /**
   * What became of the libraries' counts of mutant families.
   *
   * @param pages those of this run, by sample
   */
  public record Calls(Map<String, Path> pages, List<RefusedCalls> refused) {
    public static final Calls NONE = new Calls(Map.of(), List.of());

    public Calls {
      pages = Map.copyOf(pages);
      refused = List.copyOf(refused);
    }
  }

  /** Of reports that something else has made. */
  public static RunNotes of(List<UnreadLibrary> unread, OwnColumns ownColumns) {
    return new RunNotes(unread, List.of(), List.of(), List.of(), ownColumns, Calls.NONE);
  }

  public RunNotes {
    unread = List.copyOf(unread);
    leftOut = List.copyOf(leftOut);
    falseLanes = List.copyOf(falseLanes);
    earlierReports = List.copyOf(earlierReports);
  }
}
