package org.umibranch.options;

import static org.umibranch.options.Options.COPIES_PER_NG;
import static org.umibranch.options.Options.CYCLES;
import static org.umibranch.options.Options.INPUT_COPIES;
import static org.umibranch.options.Options.INPUT_NG;
import static org.umibranch.options.Options.PROTOCOL;
import static org.umibranch.options.Options.READ_STRUCTURE;
import static org.umibranch.options.Options.TEMPLATE;
import static org.umibranch.options.Options.TRANSFER;
import static org.umibranch.options.Options.UMIS;
import static org.umibranch.options.Options.UMI_REGEX;
import static org.umibranch.options.Options.UMI_SEPARATOR;
import static org.umibranch.options.Options.UMI_TAG;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.umibranch.fit.FitSettings;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.ReadStructure;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.options.LibraryOption.Stated;
import org.umibranch.step.Protocol;

/**
 * The {@link Options} that were stated for a library, and the settings that they make. A mix that
 * makes no sense is an IllegalArgumentException that names the option.
 */
public final class LibraryOptions {
  public static final LibraryOptions NONE = new LibraryOptions(Map.of());

  /** A haploid human genome weighs 3.3 pg. */
  private static final double HUMAN_COPIES_PER_NG = 303;

  private final Map<LibraryOption<?>, Stated<?>> stated;

  private LibraryOptions(Map<LibraryOption<?>, Stated<?>> stated) {
    this.stated = stated;
  }

  /** These and one more, written as on the command line. */
  public LibraryOptions with(LibraryOption<?> option, String text) {
    return with(option.parse(text));
  }

  public LibraryOptions with(Stated<?> option) {
    Map<LibraryOption<?>, Stated<?>> more = new HashMap<>(stated);
    more.put(option.option(), option);
    return new LibraryOptions(more);
  }

  /** These, and those of the others on which these have no say. */
  public LibraryOptions over(LibraryOptions others) {
    Map<LibraryOption<?>, Stated<?>> both = new HashMap<>(others.stated);
    both.keySet().removeIf(this::settles);
    both.putAll(stated);
    return new LibraryOptions(both);
  }

  /** Whether these state the option, or something that it would contradict. */
  public boolean settles(LibraryOption<?> option) {
    if (List.of(UMI_TAG, UMI_SEPARATOR, UMI_REGEX, READ_STRUCTURE).contains(option)) {
      return has(option)
          || has(UMI_TAG)
          || get(READ_STRUCTURE).orElse(List.of()).stream().anyMatch(ReadStructure::hasUmi);
    }
    return has(option)
        || (option.equals(CYCLES) && has(PROTOCOL))
        || (option.equals(TRANSFER)
            && get(PROTOCOL).filter(p -> p.transfer().isPresent()).isPresent())
        || (List.of(INPUT_COPIES, INPUT_NG).contains(option)
            && (has(INPUT_COPIES) || has(INPUT_NG)));
  }

  public boolean has(LibraryOption<?> option) {
    return stated.containsKey(option);
  }

  // Each value is kept under its own option, and so has that option's type.
  @SuppressWarnings("unchecked")
  public <T> Optional<T> get(LibraryOption<T> option) {
    return Optional.ofNullable(stated.get(option)).map(one -> (T) one.value());
  }

  /** The value as it was written. */
  public Optional<String> text(LibraryOption<?> option) {
    return Optional.ofNullable(stated.get(option)).map(Stated::text);
  }

  public boolean is(LibraryOption<Boolean> flag) {
    return get(flag).orElse(false);
  }

  /** In the order of {@link Options}. */
  public List<Stated<?>> stated() {
    return Options.all().stream().<Stated<?>>map(stated::get).filter(Objects::nonNull).toList();
  }

  /** Whether they say how the library was barcoded, without which it cannot be judged. */
  public boolean statesBarcoding() {
    return has(PROTOCOL) || has(CYCLES) || umis() == Umis.ATTACHED;
  }

  public Umis umis() {
    return get(UMIS).orElse(Umis.ONE_PRIMER);
  }

  public Template template() {
    return get(TEMPLATE).orElse(Template.DOUBLE);
  }

  /** Stated cycles override the protocol's. Attached UMIs need neither. */
  public static int cycles(Umis umis, Optional<Integer> stated, Optional<Protocol> protocol) {
    Optional<Integer> cycles =
        umis == Umis.ATTACHED ? Optional.of(0) : stated.or(() -> protocol.map(Protocol::cycles));
    Validate.isTrue(cycles.isPresent(), "give the barcoding cycles with --cycles, or a --protocol");
    return cycles.get();
  }

  public int consensusCutoffOr(int usual) {
    return FitSettings.checkedConsensusCutoff(get(Options.CONSENSUS_CUTOFF).orElse(usual));
  }

  public double copiesPerNg() {
    double copies = get(COPIES_PER_NG).orElse(HUMAN_COPIES_PER_NG);
    Validate.isTrue(
        copies > 0 && Double.isFinite(copies), "--copies-per-ng must be above 0, not " + copies);
    return copies;
  }

  /** The copies of each target in this much of the input. */
  public double copiesIn(double nanograms) {
    double copies = nanograms * copiesPerNg();
    Validate.isTrue(
        copies >= 1 && copies <= 1e15,
        "--input-ng "
            + nanograms
            + " at "
            + copiesPerNg()
            + " copies per ng must give from 1 to 1e15 copies");
    return copies;
  }

  /** The caller adds the threads and a listener, and its {@code build} checks the mix. */
  public ReadSettings.Builder reading() {
    ReadSettings.Builder settings = ReadSettings.builder();
    stated().forEach(option -> option.applyTo(settings));
    return settings;
  }

  public FitSettings fitting() {
    Validate.isTrue(
        !has(INPUT_COPIES) || !has(INPUT_NG), "give --input-copies or --input-ng, not both");
    FitSettings.Builder settings =
        FitSettings.builder(umis(), template(), cycles(umis(), get(CYCLES), get(PROTOCOL)))
            .umisStated(has(UMIS));
    stated().forEach(option -> option.applyTo(settings));
    get(INPUT_NG).map(this::copiesIn).ifPresent(settings::inputCopies);
    return settings.build();
  }
}
