package org.umibranch.run.targets;

import java.util.SortedMap;
import org.umibranch.run.saved.SavedTarget;

/**
 * One amplicon of a run.
 *
 * @param name that no other amplicon of the run has
 * @param targets its target in each library that has one, by the library's place
 */
public record Amplicon(String name, SortedMap<Integer, SavedTarget> targets) {}
