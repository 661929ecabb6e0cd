package org.umibranch.simulate.output;

import static org.umibranch.simulate.output.Sequencer.ascii;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Well;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;
import org.umibranch.simulate.output.ReadUrn.Read;

/** Writes read 1 or read 2 of a library as FASTQ, with all targets mixed. */
final class FastqOutput {
  private static final int QUALITY_OFFSET = 33;

  private final Well well;
  private final Panel panel;
  private final ReadLayout layout;
  private final boolean second;

  FastqOutput(Well well, ReadLayout layout, boolean second) {
    this.well = well;
    panel = well.panel();
    this.layout = layout;
    this.second = second;
  }

  void write(OutputStream out, BatchWriter.Compression compression, int threads)
      throws IOException {
    ReadUrn urn = new ReadUrn(well, panel.targets(), 0);
    SplittableRandom noise = new SplittableRandom(panel.readSeed() + (second ? 1 : 0)).split();
    try (BatchWriter writer = new BatchWriter(out, compression, threads)) {
      while (!urn.isEmpty()) {
        List<Read> batch = urn.nextBatch(layout.lane());
        Sequencer sequencer = new Sequencer(layout, panel.umi(), noise.split());
        writer.add(() -> encode(batch, sequencer));
      }
      writer.finish();
    }
  }

  private byte[] encode(List<Read> batch, Sequencer sequencer) {
    ByteArrayOutputStream text = new ByteArrayOutputStream(batch.size() * 384);
    String comment = second ? " 2:N:0:1\n" : " 1:N:0:1\n";
    for (Read read : batch) {
      text.writeBytes(ascii("@" + sequencer.name(read) + comment));
      int basesStart = text.size();
      if (layout.umiPlace() == UmiPlace.READ && !second) {
        text.writeBytes(ascii(sequencer.umi(read)));
        text.writeBytes(sequencer.spacer());
      }
      text.writeBytes(sequencer.sequencedBases(read, second));
      int length = text.size() - basesStart;
      text.writeBytes(ascii("\n+\n"));
      text.writeBytes(sequencer.qualities(length, QUALITY_OFFSET));
      text.write('\n');
    }
    return text.toByteArray();
  }
}
