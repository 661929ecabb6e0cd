package org.umibranch.input;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test the reads of an amplicon of 300 families, to write in the shape that it needs.
 */
abstract class OneAmplicon {
  Sequencing run;
  List<String> umis;

  @BeforeEach
  void sequenceAnAmplicon(@TempDir Path folder) {
    run = new Sequencing(folder);
    umis = run.umis(300);
  }
}
