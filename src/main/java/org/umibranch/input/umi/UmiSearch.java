package org.umibranch.input.umi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.reads.WantedTags;

/** The places where a file's UMIs may be, best first. */
public final class UmiSearch {
  private static final List<List<String>> TAGS_BEFORE_NAME =
      List.of(List.of("MI"), List.of("RX"), List.of("CB", "UB"), List.of("ZT", "YT"));

  /** Torrent Suite writes a tag for each end that has a UMI. */
  private static final List<String> TAGS_AFTER_NAME = List.of("ZT", "YT");

  /** The kinds of record, which differ in whether their bases can hold the UMI. */
  public enum Kind {
    ALIGNED,
    UNALIGNED,
    FASTQ
  }

  /** A source of UMIs, and the layout of unaligned reads that goes with it. */
  public record Place(UmiSource source, TemplateLayout layout) {
    public UmiOrigin origin() {
      return new UmiOrigin(source.label(), layout.toString(), source.namesFamilies());
    }
  }

  private UmiSearch() {}

  /** Whether these options could have led to a count with this origin, or say nothing about it. */
  public static boolean allows(ReadSettings settings, boolean aligned, UmiOrigin origin) {
    boolean stated =
        !settings.umiTags().isEmpty()
            || settings.umiSeparator().isPresent()
            || settings.umiRegex().isPresent()
            || (!aligned && !settings.readStructures().isEmpty());
    return !stated
        || !origin.isKnown()
        || places(settings, aligned ? Kind.ALIGNED : Kind.FASTQ, new WantedTags()).stream()
            .anyMatch(place -> place.origin().equals(origin));
  }

  /** Where records whose families have names may still hold the UMIs themselves. */
  public static List<UmiSource> besideFamilyNames(WantedTags wanted) {
    return List.of(new TagUmi(List.of("RX"), wanted), new NameUmi(Optional.empty()));
  }

  public static List<Place> places(ReadSettings settings, Kind kind, WantedTags wanted) {
    TemplateLayout layout =
        kind == Kind.ALIGNED
            ? TemplateLayout.ALL_TEMPLATE
            : new TemplateLayout(settings.readStructures());
    if (layout.hasUmi()) {
      return List.of(new Place(layout, layout));
    }
    if (!settings.umiTags().isEmpty()) {
      Place text = new Place(new TagUmi(settings.umiTags(), wanted), layout);
      return settings.umiTags().size() > 1
          ? List.of(text)
          : List.of(text, new Place(new NumberTag(settings.umiTags().get(0), wanted), layout));
    }
    if (settings.umiRegex().isPresent()) {
      return List.of(new Place(new RegexUmi(settings.umiRegex().get()), layout));
    }
    Place name = new Place(new NameUmi(settings.umiSeparator()), layout);
    if (settings.umiSeparator().isPresent()) {
      return List.of(name);
    }
    List<Place> protocol =
        settings.protocolStructure().stream()
            .filter(structure -> kind != Kind.ALIGNED && settings.readStructures().isEmpty())
            .map(structure -> new TemplateLayout(List.of(structure)))
            .map(bases -> new Place(bases, bases))
            .toList();
    if (kind == Kind.FASTQ && !protocol.isEmpty()) {
      return protocol;
    }
    List<Place> places = new ArrayList<>();
    TAGS_BEFORE_NAME.forEach(tags -> places.add(new Place(new TagUmi(tags, wanted), layout)));
    places.add(name);
    TAGS_AFTER_NAME.forEach(tag -> places.add(new Place(new TagUmi(List.of(tag), wanted), layout)));
    // Last, since linked-read tools number whole molecules in MI:i.
    places.addAll(
        protocol.isEmpty() ? List.of(new Place(new NumberTag("MI", wanted), layout)) : protocol);
    return List.copyOf(places);
  }
}
