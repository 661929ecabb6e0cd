package org.umibranch.fit;

/**
 * One thing that stands between a library and PASS.
 *
 * @param sentence what was seen in this library, with its figures; {@link Reason#causes} adds why
 */
public record Finding(Verdict severity, Reason reason, String sentence) {}
