package org.umibranch.run.compare;

import static org.umibranch.constants.PanelLimit.LEAST_FAMILIES;
import static org.umibranch.constants.PanelLimit.LOST_SHARE;
import static org.umibranch.constants.PanelLimit.SAME_PANEL;
import static org.umibranch.constants.PanelLimit.SOLID_SHARE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.Amplicon;
import org.umibranch.run.targets.RunAmplicons;
import org.umibranch.text.NaturalOrder;

/**
 * Finds the amplicons that a library has lost. An amplicon is of its panel if the libraries that
 * have that amplicon also have, between them, nearly all of this library's. So no vote is taken:
 * one whole library shows the loss in all the others.
 */
public final class MissingTargets {
  /**
   * A library as this comparison needs it.
   *
   * @param foreign its foreign consensus families, by its targets' names
   */
  public record Library(List<SavedTarget> targets, boolean control, Map<String, Long> foreign) {}

  private final List<Library> libraries;
  private final RunAmplicons amplicons;
  private final List<Optional<OwnTargets>> own = new ArrayList<>();

  /** For each library, the amplicons that are its own; and for each amplicon, those libraries. */
  private final List<BitSet> ofLibrary = new ArrayList<>();

  private final List<BitSet> makers = new ArrayList<>();
  private final double[] usualShares;
  private final Map<BitSet, BitSet> panelsByMakers = new HashMap<>();

  private MissingTargets(RunAmplicons amplicons, List<Library> libraries) {
    this.libraries = libraries;
    this.amplicons = amplicons;
    for (Library library : libraries) {
      own.add(
          library.control() || library.targets().stream().noneMatch(one -> one.reads() > 0)
              ? Optional.empty()
              : Optional.of(OwnTargets.of(library.targets(), library.foreign())));
      ofLibrary.add(new BitSet());
    }
    usualShares = new double[amplicons.all().size()];
    for (int number = 0; number < usualShares.length; number++) {
      noteMakers(number, amplicons.all().get(number));
    }
  }

  /** For each library, the run's names of the amplicons that it lacks. Controls lack none. */
  public static List<List<String>> of(RunAmplicons amplicons, List<Library> libraries) {
    MissingTargets run = new MissingTargets(amplicons, libraries);
    return IntStream.range(0, libraries.size()).mapToObj(run::lostIn).toList();
  }

  private void noteMakers(int number, Amplicon amplicon) {
    BitSet places = new BitSet();
    List<Double> shares = new ArrayList<>();
    amplicon
        .targets()
        .forEach(
            (place, target) ->
                own.get(place)
                    .map(targets -> targets.shares().get(target.name()))
                    .ifPresent(
                        share -> {
                          places.set(place);
                          ofLibrary.get(place).set(number);
                          shares.add(share);
                        }));
    makers.add(places);
    usualShares[number] = Scatter.median(shares.stream().mapToDouble(share -> Math.min(1, share)));
  }

  private List<String> lostIn(int place) {
    if (ofLibrary.get(place).isEmpty()) {
      return List.of();
    }
    boolean hasList = libraries.get(place).targets().stream().anyMatch(SavedTarget::listed);
    // The libraries that have the commonest of its amplicons stand for those of its panel.
    int mates =
        ofLibrary.get(place).stream().map(at -> makers.get(at).cardinality()).max().orElseThrow();
    return IntStream.range(0, usualShares.length)
        .filter(number -> !ofLibrary.get(place).get(number))
        .filter(number -> hasList ? isLostFromList(number, place) : isLost(number, place, mates))
        .mapToObj(number -> amplicons.all().get(number).name())
        .sorted(NaturalOrder::compare)
        .toList();
  }

  /** A list says what the panel is, even where no library has made an amplicon. */
  private boolean isLostFromList(int number, int place) {
    SavedTarget target = amplicons.all().get(number).targets().get(place);
    double share = makers.get(number).isEmpty() ? SOLID_SHARE.value() : usualShares[number];
    return target != null && fallsShort(target.reads(), share, place);
  }

  private boolean isLost(int number, int place, int mates) {
    boolean solid =
        usualShares[number] >= SOLID_SHARE.value() || 2 * makers.get(number).cardinality() > mates;
    return solid
        && isOfItsPanel(number, place)
        && fallsShort(readsAt(number, place), usualShares[number], place);
  }

  /** A library may be too shallow to show an amplicon of this share. */
  private boolean fallsShort(double reads, double share, int place) {
    SavedTarget typical = own.get(place).orElseThrow().typical();
    return share * typical.families() >= LEAST_FAMILIES.value()
        && reads < LOST_SHARE.value() * share * typical.reads();
  }

  /** Amplicons count by their size, so that a library's own side products hide no loss. */
  private boolean isOfItsPanel(int number, int place) {
    BitSet panel = panelsByMakers.computeIfAbsent(makers.get(number), this::panelOf);
    BitSet made = ofLibrary.get(place);
    return panel.intersects(made)
        && made.stream().filter(panel::get).mapToDouble(at -> usualShares[at]).sum()
            > SAME_PANEL.value() * made.stream().mapToDouble(at -> usualShares[at]).sum();
  }

  private BitSet panelOf(BitSet places) {
    BitSet panel = new BitSet();
    places.stream().forEach(place -> panel.or(ofLibrary.get(place)));
    return panel;
  }

  private double readsAt(int number, int place) {
    return amplicons.targetsLike(amplicons.all().get(number), place).stream()
        .mapToDouble(SavedTarget::reads)
        .sum();
  }
}
