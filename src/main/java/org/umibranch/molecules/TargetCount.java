package org.umibranch.molecules;

import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;

/** The molecules of a target or a library, and the copies that went into it. */
public record TargetCount(Molecules molecules, Interval copies) {}
