package org.umibranch.cli;

import picocli.CommandLine.Command;

@Command(name = "count")
final class CountCommand {}
