package org.umibranch.cli;

import picocli.CommandLine.Command;

@Command(name = "qc")
final class QcCommand {}
