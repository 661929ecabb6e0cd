package org.umibranch.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umibranch.options.HelpGroup;
import org.umibranch.options.LibraryOption;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under headings, which picocli's own groups cannot do across mixins. */
final class GroupedHelp implements IHelpSectionRenderer {
  /** The group of an option, or of all in a class. One without is common. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE})
  @interface Under {
    HelpGroup value();
  }

  @Override
  public String render(Help help) {
    Map<HelpGroup, List<OptionSpec>> groups =
        help.commandSpec().options().stream()
            .filter(option -> !option.hidden())
            .collect(
                Collectors.groupingBy(
                    GroupedHelp::groupOf,
                    () -> new EnumMap<>(HelpGroup.class),
                    Collectors.toList()));

    StringBuilder text = new StringBuilder();
    groups.forEach(
        (group, options) ->
            text.append(help.createHeading("%n%s:%n", group.heading()))
                .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }

  private static HelpGroup groupOf(OptionSpec option) {
    if (option.usageHelp() || option.versionHelp()) {
      return HelpGroup.RUNNING;
    }
    if (option.userObject() instanceof LibraryOption<?> ofLibrary) {
      return ofLibrary.group();
    }
    Field field = (Field) option.userObject();
    return Optional.ofNullable(field.getAnnotation(Under.class))
        .or(() -> Optional.ofNullable(field.getDeclaringClass().getAnnotation(Under.class)))
        .map(Under::value)
        .orElse(HelpGroup.COMMON);
  }
}
