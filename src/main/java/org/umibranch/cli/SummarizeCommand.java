package org.umibranch.cli;

import picocli.CommandLine.Command;

@Command(name = "summarize")
final class SummarizeCommand {}
