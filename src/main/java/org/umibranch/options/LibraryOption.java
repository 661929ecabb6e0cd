package org.umibranch.options;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.umibranch.fit.FitSettings;
import org.umibranch.input.ReadSettings;

/** One option of a library: its name, its type, its help, and the setting that it makes. */
public final class LibraryOption<T> {
  /** When an option takes effect, which settles the commands that take it. */
  public enum Stage {
    /** As reads are counted. */
    COUNTING,
    /** As counts become families. {@code count} accepts such an option, and passes it over. */
    GROUPING,
    FIT,
    COUNTING_AND_FIT,
    /** Only among the libraries of a plate, so that it is a column and no option of a command. */
    PLATE
  }

  /** An option with the text that a user gave it, and the value of that text. */
  public record Stated<T>(LibraryOption<T> option, String text, T value) {
    /** Throws an IllegalArgumentException if the value is wrong whatever the other options are. */
    public void check() {
      option.check.accept(value);
    }

    /** As one word of a command line. */
    public String word() {
      return option.type.form() == ValueType.Form.FLAG && value.equals(true)
          ? option.flag()
          : option.flag() + "=" + text;
    }

    void applyTo(ReadSettings.Builder settings) {
      option.reading.accept(settings, value);
    }

    void applyTo(FitSettings.Builder settings) {
      option.fitting.accept(settings, value);
    }
  }

  private final Stage stage;
  private final String name;
  private final String label;
  private final ValueType<T> type;
  private final String help;
  private BiConsumer<ReadSettings.Builder, T> reading = (settings, value) -> {};
  private BiConsumer<FitSettings.Builder, T> fitting = (settings, value) -> {};
  private Consumer<T> check = value -> {};
  private HelpGroup group;
  private Optional<String> cell = Optional.empty();

  /** Takes the name and, after a space, what the help calls its value: {@code "cycles T"}. */
  LibraryOption(Stage stage, String synopsis, ValueType<T> type, String help) {
    this.stage = stage;
    this.type = type;
    this.help = help;
    group = stage == Stage.FIT ? HelpGroup.MODEL : HelpGroup.READS;
    name = synopsis.replaceFirst(" .*", "");
    label = synopsis.substring(name.length()).strip();
  }

  LibraryOption<T> reads(BiConsumer<ReadSettings.Builder, T> setter) {
    reading = setter;
    return checkedBy(
        value -> {
          ReadSettings.Builder alone = ReadSettings.builder();
          setter.accept(alone, value);
          alone.build();
        });
  }

  LibraryOption<T> fits(BiConsumer<FitSettings.Builder, T> setter) {
    fitting = setter;
    return checkedBy(value -> setter.accept(FitSettings.builder(FitSettings.MIN_CYCLES), value));
  }

  /** For an option that has no setter to check it. */
  LibraryOption<T> checkedBy(Consumer<T> refusal) {
    check = refusal;
    return this;
  }

  /** Lists it in another group of the help than its stage suggests. */
  LibraryOption<T> under(HelpGroup other) {
    group = other;
    return this;
  }

  /** Makes it a column of the sample sheet too. Takes what a cell must be, for messages. */
  LibraryOption<T> column(String expects) {
    cell = Optional.of(expects);
    return this;
  }

  /** Throws an IllegalArgumentException if the text is no value of this option's type. */
  public Stated<T> parse(String text) {
    return new Stated<>(this, text, type.parse(text));
  }

  /** Takes a value whose {@code toString} is what a user would write. */
  public Stated<T> of(T value) {
    return new Stated<>(this, value.toString(), value);
  }

  public Stage stage() {
    return stage;
  }

  public ValueType<T> type() {
    return type;
  }

  /** As in {@code --input-ng}. */
  public String flag() {
    return "--" + name;
  }

  /** As in {@code input_ng}. */
  public String heading() {
    return name.replace('-', '_');
  }

  public String label() {
    return label;
  }

  public HelpGroup group() {
    return group;
  }

  public String help() {
    return help;
  }

  /** What a cell of its column must be; empty if the sheet has no such column. */
  public Optional<String> cell() {
    return cell;
  }

  @Override
  public String toString() {
    return flag();
  }
}
