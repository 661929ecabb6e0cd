package org.umibranch.variants.counts;

import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.VariantContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.math.NumberUtils;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.variants.counts.SampleCounts.Counted;

/** The counts of a VCF, from AD, DP4, or DP and AF: a sample's own, or else those under INFO. */
final class VcfCounts {
  /** The alleles that stand for all which a record does not list. */
  private static final Set<String> ANY_OTHER = Set.of("<*>", "<NON_REF>", "<X>");

  private static final double MOST_FAMILIES = 1e9;

  private final List<SampleCounts> samples = new ArrayList<>();
  private final boolean listsChanges;
  private long counted;
  private long uncounted;
  private long unknownBases;
  private long unspelt;
  private long repeated;
  private boolean everySite;

  private VcfCounts(List<String> names, boolean listsChanges) {
    this.listsChanges = listsChanges;
    for (String name : names.isEmpty() ? List.of("") : names) {
      samples.add(new SampleCounts(name, new SiteCounts(), Optional.of(new LinkedHashMap<>())));
    }
  }

  static CountsFile read(Input input, boolean keepText) throws FileException {
    VcfRecords records = new VcfRecords(input);
    VcfCounts counts = new VcfCounts(records.header().getGenotypeSamples(), keepText);
    List<String> lines = new ArrayList<>();
    records.forEach(
        (record, line) -> {
          counts.add(record);
          if (keepText) {
            lines.add(line);
          }
        });
    if (counts.counted == 0 && counts.uncounted > 0) {
      throw input.refusal(
          "has no counts: no record has AD, DP4, or DP and AF. With bcftools mpileup, add '-a"
              + " AD'.");
    }
    if (counts.unknownBases == counts.counted && counts.counted > 0) {
      throw input.refusal(
          "has N for every reference base. With bcftools mpileup, give the genome with -f.");
    }
    List<String> notes =
        Stream.of(
                CountsFile.passedOver(
                    input, counts.uncounted, "record", "with no count for each allele"),
                CountsFile.passedOver(
                    input, counts.unspelt, "allele", "not spelt in A, C, G and T"),
                CountsFile.passedOver(
                    input, counts.repeated, "allele", "that an earlier record has"))
            .flatMap(List::stream)
            .toList();
    return new CountsFile(
        input.name(),
        counts.samples,
        counts.everySite,
        notes,
        Optional.of(new VcfText(records.codec(), lines)).filter(text -> keepText));
  }

  static List<Change> changes(Input input) throws FileException {
    Map<Change, Change> changes = new LinkedHashMap<>();
    new VcfRecords(input)
        .forEach(
            (record, line) -> {
              List<Change> own =
                  VcfRecords.changes(record).stream().filter(VcfRecords::spellsBases).toList();
              Validate.isTrue(!own.isEmpty(), "REF and ALT must spell a change in A, C, G and T");
              own.forEach(change -> changes.putIfAbsent(change.trimmed(), change));
            });
    if (changes.isEmpty()) {
      throw input.refusal("lists no change. Give a record for each that is to be tested.");
    }
    return List.copyOf(changes.values());
  }

  private void add(VariantContext record) {
    List<Change> changes = VcfRecords.changes(record);
    boolean any = false;
    for (SampleCounts sample : samples) {
      Genotype own = record.getGenotype(sample.name());
      Optional<List<Count>> counts =
          own == null ? Optional.empty() : counts(key -> field(own, key), changes.size());
      // With several samples, INFO holds their sum.
      if (counts.isEmpty() && samples.size() == 1) {
        counts = counts(record::getAttribute, changes.size());
      }
      counts.ifPresent(found -> add(record, changes, found, sample));
      any |= counts.isPresent();
    }
    counted += any ? 1 : 0;
    uncounted += any ? 0 : 1;
    unknownBases += any && record.getReference().basesMatch("N") ? 1 : 0;
    unspelt +=
        changes.stream()
            .filter(change -> !VcfRecords.spellsBases(change) && !ANY_OTHER.contains(change.alt()))
            .count();
    Validate.isTrue(
        counted * samples.size() <= CountsFile.MOST_SITES, "the file " + CountsFile.TOO_MANY_SITES);
  }

  private void add(
      VariantContext record, List<Change> changes, List<Count> counts, SampleCounts sample) {
    SiteCounts sites = sample.sites();
    String ref = record.getReference().getDisplayString();
    boolean allBases =
        changes.isEmpty() || changes.stream().anyMatch(change -> ANY_OTHER.contains(change.alt()));
    if (allBases && ref.length() == 1) {
      everySite = true;
      Optional<Allele> base = Allele.ofBase(ref.charAt(0));
      int site = sites.site(record.getContig(), record.getStart(), base, "");
      for (Allele other : Allele.BASES) {
        if (base.isPresent() && other != base.get()) {
          add(sites, site, other, new Count(counts.get(0).families(), 0));
        }
      }
    }
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (!VcfRecords.spellsBases(change)) {
        continue;
      }
      if (listsChanges
          && sample
                  .listed()
                  .orElseThrow()
                  .putIfAbsent(change.trimmed(), new Counted(change, counts.get(i + 1)))
              != null) {
        repeated++;
        continue;
      }
      Change.Slot slot = change.slot().orElseThrow();
      Optional<Allele> base =
          slot.allele().isBase()
              ? Allele.ofBase(ref.charAt(slot.position() - change.position()))
              : Optional.empty();
      add(
          sites,
          sites.site(change.contig(), slot.position(), base, ""),
          slot.allele(),
          counts.get(i + 1));
    }
  }

  /** The records of one position count the same families. */
  private static void add(SiteCounts sites, int site, Allele allele, Count count) {
    Count before = sites.count(site, allele);
    long families = Math.max(before.families(), count.families());
    sites.set(
        site, allele, new Count(families, Math.min(families, before.mutant() + count.mutant())));
  }

  private static Object field(Genotype genotype, String key) {
    return switch (key) {
      case "AD" -> genotype.hasAD() ? Arrays.stream(genotype.getAD()).boxed().toList() : null;
      case "DP" -> genotype.hasDP() ? genotype.getDP() : null;
      default -> genotype.getExtendedAttribute(key);
    };
  }

  /** All families with no mutant one, and then the count of each other allele. */
  private static Optional<List<Count>> counts(Function<String, Object> fields, int others) {
    double[] depths = numbers(fields, "AD");
    if (depths.length == others + 1) {
      return Optional.of(
          counts(Arrays.stream(depths).sum(), Arrays.copyOfRange(depths, 1, depths.length)));
    }
    double[] strands = numbers(fields, "DP4");
    if (strands.length == 4 && others <= 1) {
      return Optional.of(
          counts(
              Arrays.stream(strands).sum(),
              Arrays.copyOf(new double[] {strands[2] + strands[3]}, others)));
    }
    double[] depth = numbers(fields, "DP");
    // VarScan's AD leaves out the reference.
    double[] mutant =
        depths.length > 0 || depth.length != 1
            ? depths
            : Arrays.stream(numbers(fields, "AF")).map(fraction -> fraction * depth[0]).toArray();
    return depth.length == 1 && mutant.length == others
        ? Optional.of(counts(depth[0], mutant))
        : Optional.empty();
  }

  private static List<Count> counts(double families, double[] mutant) {
    List<Count> counts = new ArrayList<>(List.of(new Count(Math.round(families), 0)));
    for (double own : mutant) {
      Validate.isTrue(
          Math.round(own) <= Math.round(families),
          "an allele has more than all the families; AF must be a fraction of 1");
      counts.add(new Count(Math.round(families), Math.round(own)));
    }
    return counts;
  }

  /** None if the field or any of its values is missing. */
  private static double[] numbers(Function<String, Object> fields, String key) {
    Object value = fields.apply(key);
    List<?> cells =
        value instanceof List<?> list
            ? list
            : List.of((value == null ? "." : value.toString()).split(",", -1));
    if (cells.contains(".")) {
      return new double[0];
    }
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          cells.get(i) instanceof Integer whole
              ? whole
              : NumberUtils.toDouble(cells.get(i).toString(), -1);
      Validate.isTrue(
          numbers[i] >= 0 && numbers[i] <= MOST_FAMILIES,
          "%s must hold numbers from 0 to 1e9",
          key);
    }
    return numbers;
  }
}
