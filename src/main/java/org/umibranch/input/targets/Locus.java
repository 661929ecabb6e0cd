package org.umibranch.input.targets;

import java.util.List;

/**
 * The read starts that make up a target or an off-target region.
 *
 * @param pooled whether reads with different starts may share a family
 */
public record Locus(String name, boolean onTarget, boolean pooled, List<Start> starts) {}
