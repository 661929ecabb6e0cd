name: umibranch_qc
description: Judges one library. ext.args must hold --protocol or --cycles.
keywords: [umi, qc, pcr]
tools:
  - umibranch:
      description: Checks UMI barcoding PCR against a branching-process model.
      licence: [MIT]
input:
  - meta:
      type: map
      description: Its `id` starts the output names; `sample`, if there, names the library.
  - library:
      type: file
      description: The count files, reads or histogram of one library.
  - targets:
      type: file
      description: A BED file of the amplicons, or [].
output:
  - summary:
      type: file
      description: One row, with the verdict.
      pattern: "*.summary.csv"
  - tables:
      type: file
      description: All CSV files of the report.
      pattern: "*.csv"
  - html:
      type: file
      description: The report as one page.
      pattern: "*.html"
  - multiqc:
      type: file
      description: Custom content for MultiQC.
      pattern: "*_mqc.json"
  - versions:
      type: file
      description: The version of umibranch.
      pattern: "versions.yml"
