package org.umibranch.run;

import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.saved.SavedLibrary;

/** One library of a run, and how it stands among the others. */
public record RunRow(SavedLibrary library, OutlierResult comparison) {}
