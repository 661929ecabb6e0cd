package org.umibranch.input.reads;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.counts.UmiOrigin;

/** The places where a file's UMIs may be, best first. */
public final class UmiSearch {
  private static final List<List<String>> USUAL_TAGS =
      List.of(List.of("MI"), List.of("RX"), List.of("CB", "UB"), List.of("ZT", "YT"));

  /** The kinds of record, which differ in whether their bases can hold the UMI. */
  enum Kind {
    ALIGNED,
    UNALIGNED,
    FASTQ
  }

  /** A source of UMIs, and the layout of unaligned reads that goes with it. */
  record Place(UmiSource source, ReadLayout layout) {
    UmiOrigin origin() {
      return new UmiOrigin(source.label(), layout.toString(), source.namesFamilies());
    }
  }

  private UmiSearch() {}

  /** Whether these settings could have led to a count with this origin, or say nothing about it. */
  public static boolean allows(ReadSettings settings, boolean aligned, UmiOrigin origin) {
    boolean stated =
        !settings.umiTags().isEmpty()
            || settings.umiSeparator().isPresent()
            || (!aligned && !settings.readStructures().isEmpty());
    return !stated
        || !origin.isKnown()
        || places(settings, aligned ? Kind.ALIGNED : Kind.FASTQ, new WantedTags()).stream()
            .anyMatch(place -> place.origin().equals(origin));
  }

  static List<Place> places(ReadSettings settings, Kind kind, WantedTags wanted) {
    ReadLayout layout =
        kind == Kind.ALIGNED ? ReadLayout.ALL_TEMPLATE : new ReadLayout(settings.readStructures());
    if (layout.hasUmi()) {
      return List.of(new Place(layout, layout));
    }
    if (!settings.umiTags().isEmpty()) {
      return List.of(new Place(new TagUmi(settings.umiTags(), wanted), layout));
    }
    Place name = new Place(new NameUmi(settings.umiSeparator()), layout);
    if (settings.umiSeparator().isPresent()) {
      return List.of(name);
    }
    List<Place> protocol =
        settings.protocolStructure().stream()
            .filter(structure -> kind != Kind.ALIGNED && settings.readStructures().isEmpty())
            .map(structure -> new ReadLayout(List.of(structure)))
            .map(bases -> new Place(bases, bases))
            .toList();
    if (kind == Kind.FASTQ && !protocol.isEmpty()) {
      return protocol;
    }
    List<Place> places = new ArrayList<>();
    USUAL_TAGS.forEach(tags -> places.add(new Place(new TagUmi(tags, wanted), layout)));
    places.add(name);
    places.addAll(protocol);
    return List.copyOf(places);
  }
}
