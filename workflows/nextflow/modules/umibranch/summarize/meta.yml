name: umibranch_summarize
description: Sets many libraries side by side, worst first.
keywords: [umi, qc, pcr]
tools:
  - umibranch:
      description: Checks UMI barcoding PCR against a branching-process model.
      licence: [MIT]
input:
  - meta:
      type: map
      description: Its `id` starts the output names.
  - reports:
      type: file
      description: >-
        The tables of umibranch_qc for every library, and their pages to link to.
        A file named *.baseline.csv is an earlier run's table, and is given as --baseline.
output:
  - csv:
      type: file
      description: One row for each library.
      pattern: "*.csv"
  - html:
      type: file
      description: The same as a page, which links to libraries/*.html.
      pattern: "*.html"
  - versions:
      type: file
      description: The version of umibranch.
      pattern: "versions.yml"
