package org.umibranch.options;

/** The groups of options in a command's help, in their order. */
public enum HelpGroup {
  COMMON("Common options"),
  CHEMISTRY("Other chemistries and inputs"),
  LIMITS("Cutoffs and limits"),
  UMIS("The UMI"),
  READS("Reads and targets"),
  ADAPTER_PCR("Adapter PCR"),
  VARIANTS("Variants"),
  PLATES("Plates"),
  MODEL("The model"),
  RUNNING("Running");

  private final String heading;

  HelpGroup(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
