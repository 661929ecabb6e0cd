package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;

class ProgressDisplayTest {
  @Test
  void aLogGetsFewLinesInAnHourAndNoneInTheFirstSeconds() {
    assertEquals("", shown(false, 5, OptionalDouble.of(0.5)));
    List<String> lines = shown(false, 3600, OptionalDouble.of(0.5)).lines().toList();
    assertEquals("umibranch: read 50%, 10,000 records in 10 s", lines.get(0));
    assertTrue(lines.size() < 20, lines.size() + " lines");
  }

  @Test
  void aTerminalGetsABarThatIsClearedAtTheEnd() {
    String line = "Reading [######------------------] 25%, 1,000 records in 1 s";
    assertEquals(
        line + "\r" + " ".repeat(line.length()) + "\r", shown(true, 1, OptionalDouble.of(0.25)));
  }

  @Test
  void aPipeHasNoShare() {
    assertTrue(shown(true, 1, OptionalDouble.empty()).startsWith("Reading 1,000 records in 1 s\r"));
  }

  @Test
  void theReaderReportsARisingShare() throws IOException {
    List<Double> shares = new ArrayList<>();
    LibraryReader.read(
        List.of(Path.of("testdata/simsen.bam")),
        ReadSettings.builder()
            .threads(1)
            .progress((records, share) -> shares.add(share.orElseThrow()))
            .build());
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.get(0) < shares.get(shares.size() - 1), shares.toString());
  }

  private static String shown(boolean terminal, int seconds, OptionalDouble share) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), terminal, clock::get);
    for (int second = 1; second <= seconds; second++) {
      clock.set(Duration.ofSeconds(second).toNanos());
      display.update(1000L * second, share);
    }
    display.finish();
    return err.toString();
  }
}
