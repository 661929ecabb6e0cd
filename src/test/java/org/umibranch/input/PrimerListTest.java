package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unaligned reads, with {@code --targets} as a list of how their amplicons start. */
class PrimerListTest {
  private static final String A = "GTGGTGAGGCTCCCCTTTCTTGCGGAGATTCTCTTCCTCTGTGCGCCGGTCTCTCCCAGG";
  private static final String B = "ACTTGGCAGCCAGAAATATCCTCCTTACTCATGGTCGGATCACAAAGATTTGTGATTTTG";
  private static final String REVERSE = "TACAAGCAGTCACAGCACATGACG";

  @TempDir private Path folder;
  private Sequencing run;

  @BeforeEach
  void start() {
    run = new Sequencing(folder);
  }

  private String reads(int count, Supplier<String> template) {
    StringBuilder text = new StringBuilder();
    for (int read = 0; read < count; read++) {
      text.append(fastq("r" + read + "_" + bases(12, run.random), template.get()));
    }
    return text.toString();
  }

  private ReadSettings.Builder listing(String list) throws IOException {
    String text =
        list.replace("\\n", "\n")
            .replace("{a}", A.substring(0, 18))
            .replace("{A}", A)
            .replace("{b}", B.substring(0, 24))
            .replace("{r}", REVERSE);
    return settings().targets(run.file("primers.txt", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a\n{a}\n>b\n{b}\n",
        "\ufeff; panel\r\n>a exon 5, left\r\n{A}\r\n\r\n>b\r\nacttggcagcca\r\ngaaatatcc",
        ">a\n"
            + "^GTGGYGAGRCTNCCCUUU...ACGT\n"
            + ">b\n"
            + "NNNNACTTGGCAGCCAGAAATATCC\n"
            + ">b\n"
            + " NNACTTGGCAGCCAGAAATATCC\n",
        ">a_F\n{a}\n>a_R\n{r}\n>b_R\n{r}\n>b_F\n{b}\n",
        ">a_LEFT\n{r}\n>a_RIGHT\n{a}\n>b\n{b}\n",
        "name,sequence\na,{a}\nb,{b}\n",
        "Our panel\nSequence;Tm;Name\n5'-GTG GTG AGG CTC CCC TTT-3';60,5;a\n{b};61;b\n",
        "Amplicon\tForward primer\tReverse primer\na\t{a}\t{r}\nb\t{b}\t\n",
        "chrom,start,end,name,sequence\nchr1,5,200,a,{a}\nchr2,5,200,b,{b}\n",
        "a {a}\nb {b}\n"
      })
  void aListNamesTheAmpliconsAndKeepsALostOne(String list) throws IOException {
    Path reads = run.file("s.fq", reads(100, () -> A));

    assertEquals(Map.of("a", 100L, "b", 0L), readsByTarget(read(listing(list), reads)));
  }

  @Test
  void unalignedBamCountFilesAndUtf16GiveTheSame() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("p.fa"), ">a\n" + A + "\n>b\n" + B + "\n", StandardCharsets.UTF_16);
    Path bam =
        Fixtures.bam(
            folder.resolve("s.bam"), "r\t4\t*\t0\t0\t*\t*\t0\t0\t" + B + "\t*\tRX:Z:ACGTACGT\n");

    for (Path input : List.of(bam, run.counted(settings(), bam))) {
      assertEquals(Map.of("a", 0L, "b", 1L), readsByTarget(read(settings().targets(list), input)));
    }
    assertEquals(
        Map.of("a", 0L, "b", 0L),
        readsByTarget(read(settings().targets(list), run.file("empty.fq", ""))));
  }

  @Test
  void theDimersOfALostAmpliconDoNotPassForIt() throws IOException {
    String dimer = B.substring(0, 24) + REVERSE.substring(0, 18) + "AGATCGGAAGAGCACACGTCTGAACTCC";
    Path reads = run.file("s.fq", reads(300, () -> A) + reads(200, () -> dimer));

    assertEquals(
        Map.of("a", 300L, "b", 0L, "[primer dimers]", 200L),
        readsByTarget(read(listing(">a\n{a}\n>b\n{b}\n"), reads)));
  }

  @Test
  void readsKeepTheirAmpliconThroughErrorsAndShifts() throws IOException {
    StringBuilder list = new StringBuilder();
    StringBuilder reads = new StringBuilder();
    Map<String, Long> truth = new TreeMap<>();
    for (int amplicon = 0; amplicon < 100; amplicon++) {
      String template = bases(80, run.random);
      list.append(">t" + amplicon + "\n" + template.substring(0, 15 + amplicon % 25) + "\n");
      reads.append(reads(40, () -> template)).append(reads(20, () -> misread(template)));
      truth.put("t" + amplicon, 60L);
    }

    assertEquals(
        truth, readsByTarget(read(listing(list.toString()), run.file("s.fq", reads.toString()))));
  }

  /** One substitution, insertion or deletion, and a start up to two bases off. */
  private String misread(String template) {
    int at = run.random.nextInt(2, 30);
    int kind = run.random.nextInt(3);
    String changed =
        template.substring(0, at)
            + bases(kind == 0 ? 0 : 1, run.random)
            + template.substring(kind == 1 ? at : at + 1);
    int shift = run.random.nextInt(-2, 3);
    return shift < 0 ? changed.substring(-shift) : bases(shift, run.random) + changed;
  }

  @Test
  void likePrimersKeepTheirOwnReadsAndAnUnlistedAmpliconIsOffTarget() throws IOException {
    String allele = A.substring(0, 17) + "G" + A.substring(18);
    String further = A.substring(4);
    List<String> list = new ArrayList<>(List.of(">a", "{a}", ">allele", allele));
    list.addAll(List.of(">further", further.substring(0, 25)));
    Path reads =
        run.file(
            "s.fq",
            reads(90, () -> A)
                + reads(70, () -> allele)
                + reads(50, () -> further)
                + reads(30, () -> B));

    assertEquals(
        Map.of("a", 90L, "allele", 70L, "further", 50L, "[" + B.substring(0, 20) + "]", 30L),
        readsByTarget(read(listing(String.join("\n", list)), reads)));
  }

  @Test
  void aTemplateThatVariesAfterItsPrimerIsOneTarget() throws IOException {
    Path reads = run.file("s.fq", reads(500, () -> A.substring(0, 18) + bases(40, run.random)));

    assertEquals(Map.of("a", 500L), readsByTarget(read(listing(">a\n{a}\n"), reads)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ">a\\n{a}\\n>b\\n{A}|line 3: 'b' starts like 'a' of line 1 for 18 bases",
        ">a\\n{a}\\n>b\\nGTGGTGAGRCTCCCCTTT|cannot be told apart",
        ">a\\nACGTACGT|line 1: the sequence of 'a' has under 12 fixed bases",
        ">a\\n>b\\n{b}|line 1: the sequence of 'a' has under 12",
        ">a\\nACGTNNNNNNNNNNNNRYRY|has under 12 fixed bases",
        ">\\n{a}|line 1: the name is missing",
        "name,sequence\\na,{a}\\nb,ACGTTGCAXACGTTGACC|line 3: the sequence of 'b' holds 'X'",
        "name,sequence\\na,{a}\\nb,|line 3: the sequence is missing",
        "name,sequence|no amplicon follows the header",
        "chr1 100 200 a|lists places, but the reads of"
      })
  void aListThatCannotServeIsRefused(String list, String words) throws IOException {
    assertRefused(words, listing(list), run.file("s.fq", reads(5, () -> A)));
  }

  @Test
  void alignedReadsNeedPlacesAndAGenomeIsNoList() throws IOException {
    Path aligned = run.alignments("s.bam", record("r", "RX:Z:ACGT"));

    assertRefused("lists sequences, but the reads of", listing(">a\n{a}"), aligned);
    assertRefused("too long for an amplicon", listing(">chr1\n" + "{A}\n".repeat(400)), aligned);
    assertEquals(
        Map.of("a", 1L),
        readsByTarget(read(listing("chrom,start,end,name,sequence\nchr1,99,200,a,?"), aligned)));
  }
}
