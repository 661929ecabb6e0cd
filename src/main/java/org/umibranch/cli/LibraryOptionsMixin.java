package org.umibranch.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.ValueType.Form;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command some of a library's options, and collects those that it is given. */
class LibraryOptionsMixin {
  private final Map<LibraryOption<?>, OptionSpec> specs = new LinkedHashMap<>();

  LibraryOptionsMixin(List<LibraryOption<?>> options) {
    this(options, List.of());
  }

  /** The hidden ones among the options are accepted, and left out of the help. */
  LibraryOptionsMixin(List<LibraryOption<?>> options, List<LibraryOption<?>> hidden) {
    options.forEach(
        option -> specs.put(option, describe(option).hidden(hidden.contains(option)).build()));
  }

  @Spec
  void addOptionsTo(CommandSpec mixin) {
    if (mixin.options().isEmpty()) {
      specs.values().forEach(mixin::addOption);
    }
  }

  LibraryOptions values() {
    LibraryOptions values = LibraryOptions.NONE;
    for (Map.Entry<LibraryOption<?>, OptionSpec> one : specs.entrySet()) {
      Object given = one.getValue().getValue();
      if (given != null) {
        String text =
            given instanceof String[] repeats ? String.join(",", repeats) : given.toString();
        values = values.with(one.getKey(), text);
      }
    }
    return values;
  }

  private static OptionSpec.Builder describe(LibraryOption<?> option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.flag()).description(option.help()).userObject(option);
    if (!option.type().choices().isEmpty()) {
      spec.completionCandidates(option.type().choices());
    }
    Form form = option.type().form();
    return switch (form) {
      case FLAG -> spec.type(Boolean.class).arity("0");
      // The shell completes the names of files for this type.
      case PATH -> spec.paramLabel(option.label()).type(Path.class);
      default ->
          spec.paramLabel(option.label())
              .arity("1")
              .type(form == Form.LIST ? String[].class : String.class)
              .converters(
                  text -> {
                    Converters.convert(option.type(), text);
                    return text;
                  });
    };
  }
}
