package org.umibranch.step.plate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.step.plate.RunRecord.Outcome;

class RunRecordTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/org/umibranch/report/format-1.run.record.json");

  @Test
  void theFirstFormatOpensAndKeepsEveryField(@TempDir Path folder) throws IOException {
    RunRecord record = RunRecord.read(FROZEN).orElseThrow();
    Path copy = folder.resolve("copy.json");
    record.write(copy);

    assertEquals(
        List.of(Outcome.JUDGED, Outcome.JUDGED, Outcome.UNREADABLE),
        record.libraries().stream().map(RunRecord.Library::outcome).toList());
    assertEquals(64, record.libraries().get(0).optionFiles().get("targets").size());
    assertEquals(
        JsonParser.parseString(Files.readString(FROZEN)),
        JsonParser.parseString(Files.readString(copy)));
  }
}
