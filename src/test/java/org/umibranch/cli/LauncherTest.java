package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs bin/umibranch in copies of the two layouts, with a jar that points at the test's classes.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void layOutAnArchive() throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/bash")), "skipped: the launcher needs bash");
    home = Files.createDirectories(folder.resolve("a home/bin")).getParent();
    Files.copy(Path.of("bin/umibranch"), home.resolve("bin/umibranch"));
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(home.resolve("umibranch.jar")), manifest).close();
    Files.copy(Path.of("testdata/lanes_L001.fastq.gz"), folder.resolve("reads.fq.gz"));
    Files.copy(Path.of("testdata/simsen.bam"), folder.resolve("reads.bam"));
  }

  @Test
  void runsThroughALinkAndPrintsNothingButTheResult() throws Exception {
    Run run = shell("mkdir links; ln -s '../a home/bin/umibranch' links/u; links/u --version");
    assertEquals(new Run(0, Run.of("--version").out(), ""), run);
  }

  @Test
  void javaOptsOverrideTheDefaultsWithoutAClash() throws Exception {
    String flags = "-XX:+PrintCommandLineFlags";
    assertTrue(shell("JAVA_OPTS=" + flags + " \"$U\" --version").err().contains("+UseSerialGC"));
    Run run = shell("JAVA_OPTS='-XX:+UseParallelGC -Xmx32m " + flags + "' \"$U\" --version");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(
        run.err().contains("MaxHeapSize=33554432") && !run.err().contains("Serial"), run.err());
  }

  @Test
  void runningOutOfHeapNamesJavaOpts() throws Exception {
    Files.writeString(folder.resolve("long.fq"), "@" + "r".repeat(30 << 20));
    Run run = shell("JAVA_OPTS=-Xmx24m \"$U\" count long.fq -o out");
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("JAVA_OPTS") && run.err().lines().count() == 1, run.err());
  }

  @Test
  void namesKeepTheirLettersInTheCLocale() throws Exception {
    Run run =
        shell("n=$'\\xc3\\x85sa'; cp reads.bam $n; LC_ALL=C \"$U\" count $n --sample $n -o out");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(Files.readString(folder.resolve("out")).contains("#sample\tÅsa\n"));
  }

  @Test
  void needsNoHomeAndNoPlaceToUnpackTheNativeInflater() throws Exception {
    Run run =
        shell(
            "unset HOME; JAVA_OPTS=-Djava.io.tmpdir=/dev/null/none \"$U\" count reads.bam -o slow");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(
        1,
        run.err()
            .lines()
            .filter(line -> line.contains("libdeflate") && line.contains("/dev/null/none"))
            .count(),
        run.err());
    assertEquals("", run.out());
    Run.of("count", folder.resolve("reads.bam"), "-o", folder.resolve("fast"));
    assertEquals(-1, Files.mismatch(folder.resolve("fast"), folder.resolve("slow")));
  }

  @Test
  void readsRealPipes() throws Exception {
    Run run =
        shell(
            "cat reads.fq.gz reads.fq.gz | \"$U\" count - --protocol simsen -o a && \"$U\" count"
                + " <(cat reads.bam) -o b");
    Run.of(
        "count", folder.resolve("reads.fq.gz"), "--protocol", "simsen", "-o", folder.resolve("c"));
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(2 * readsIn("c"), readsIn("a"));
    assertTrue(readsIn("b") > 0);
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392, 8", "11.0.21, 11"})
  void anOldJavaIsNamedWhetherItsFolderOrItsOutputTellsTheVersion(String version, int major)
      throws Exception {
    String install =
        "mkdir -p old/bin; printf '#!/bin/sh\\n"
            + "%s\\n"
            + "' \"$J\" >old/bin/java; chmod +x old/bin/java; ";
    for (String telling :
        List.of(
            "J='echo openjdk version \\\"" + version + "\\\" >&2'; ",
            "J=false; echo 'JAVA_VERSION=\"" + version + "\"' >old/release; ")) {
      Run run = shell(telling + install + "JAVA_HOME=old \"$U\" --version");
      assertEquals(1, run.exitCode());
      assertTrue(
          run.err().contains("needs Java 17 or newer, but old/bin/java is Java " + major + "."),
          run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void jobsThatStartTogetherShareOneBuildAndAChangeBringsAnother(boolean flockWorks)
      throws Exception {
    if (!flockWorks) {
      shell("printf '#!/bin/sh\\nexit 1' >flock; chmod +x flock");
    }
    checkoutWithMaven(
        "echo >>builds; : >\"$H/target/umibranch.jar\"; sleep 0.3; cp \"$H/umibranch.jar\""
            + " \"$H/target\"");
    Run run = shell("\"$U\" --version & \"$U\" --version & \"$U\" --version; wait");
    assertEquals(Run.of("--version").out().repeat(3), run.out());
    assertEquals(1, Files.size(folder.resolve("builds")));
    // A job that was killed while it built must not keep the next one waiting.
    shell("ln -s \"$HOSTNAME:$$\" \"$H/target/build.owner\"");
    shell("touch \"$H/src/main/New.java\"; \"$U\" --version");
    assertEquals(2, Files.size(folder.resolve("builds")));
  }

  @Test
  void aFailedBuildShowsPlainMessagesAndLeavesNoJarInUse() throws Exception {
    checkoutWithMaven("cp \"$H/umibranch.jar\" \"$H/target\"; printf '\\033[0mno network'; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = shell("\"$U\" --version");
      assertEquals(1, run.exitCode());
      assertTrue(run.err().contains("\nno network\n"), run.err());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fitsIntoALimitedAddressSpaceOrSaysWhatItNeeds() throws Exception {
    for (int megabytes : new int[] {1500, 4096}) {
      Run run =
          shell("ulimit -v " + megabytes * 1024 + "; \"$U\" qc reads.bam --protocol simsen -o out");
      assertEquals(0, run.exitCode(), run.err());
    }
    Run run = shell("ulimit -v 500000; \"$U\" --version");
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("ulimit -v") && run.err().lines().count() == 1, run.err());
  }

  @Test
  void aLockFileThatCannotBeOpenedStopsNothing() throws Exception {
    // Permissions would not keep root out.
    for (String make : List.of("mkdir", "ln -s /none/lock")) {
      Run run =
          shell(
              "rm -rf \"$H/cache\"; mkdir \"$H/cache\"; "
                  + make
                  + " \"$H/cache/build.lock\"; \"$U\" --version");
      assertEquals(new Run(0, Run.of("--version").out(), ""), run);
    }
  }

  @Test
  void theClassArchiveIsMadeAgainOnlyOnceItIsStale() throws Exception {
    String java =
        "mkdir -p j/bin; echo JAVA_VERSION=\\\"17\\\" >j/release; printf '#!/bin/sh\\n"
            + "for word; do case $word in -Xshare:dump) echo >>made;;"
            + " -XX:DumpLoadedClassList=*) : >\"${word#*=}\";; esac; done'"
            + " >j/bin/java; chmod +x j/bin/java";
    shell(java);
    String run = "; unset JAVA_HOME; PATH=$PWD/j/bin:$PATH; */bin/umibranch; */bin/umibranch";
    int made = 0;
    for (String change :
        List.of(
            "true",
            "echo BUILD=2 >>j/release",
            "mv \"$H\" moved",
            "touch -t 200101010000 moved/umibranch.jar")) {
      shell(change + run);
      assertEquals(++made, Files.size(folder.resolve("made")), change);
    }
  }

  private long readsIn(String counts) throws IOException {
    return Files.readAllLines(folder.resolve(counts)).stream()
        .filter(line -> line.matches("[^#].*\t\\d+"))
        .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf('\t') + 1)))
        .sum();
  }

  private void checkoutWithMaven(String script) throws IOException {
    Files.createDirectories(home.resolve("src/main"));
    Files.createFile(home.resolve("pom.xml"));
    assertTrue(
        Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n" + script)
            .toFile()
            .setExecutable(true));
  }

  /** Runs a script in which $U is the launcher and $H its home. */
  private Run shell(String script) throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder process =
        new ProcessBuilder("/bin/bash", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = process.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA") || name.startsWith("LC_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    environment.put("H", home.toString());
    environment.put("U", home.resolve("bin/umibranch").toString());
    int exitCode = process.start().waitFor();
    return new Run(exitCode, Files.readString(out), Files.readString(err));
  }
}
