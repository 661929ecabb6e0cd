package org.umibranch.step;

import java.nio.file.Path;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;
import org.umibranch.input.CountFile;
import org.umibranch.input.ReadSettings;

/** The {@code count} job: reads in, one count file out, for {@code qc} to take later. */
public final class Count {
  private Count() {}

  /** Writes the file, compressed if its name ends in {@code .gz}, and returns what it holds. */
  public static CountFile run(List<Path> inputs, ReadSettings settings, Path output)
      throws FileException {
    StagedFiles.checkWritable(output);
    StagedFiles.checkIsNoInput(output, inputs);
    CountFile counts = CountFile.count(inputs, settings);
    try (StagedFiles files = new StagedFiles()) {
      files.write(output, out -> counts.writeTo(out, output.toString().endsWith(".gz")));
      files.commit();
    }
    return counts;
  }
}
