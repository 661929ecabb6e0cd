package org.umibranch.input.umi;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the user said of where the UMI is.
 *
 * @param layouts one for each mate, read 1 first
 * @param protocolLayout of read 1; every other option overrides it
 */
public record UmiOptions(
    List<String> tags,
    Optional<String> separator,
    Optional<Pattern> regex,
    List<MateLayout> layouts,
    Optional<MateLayout> protocolLayout) {}
