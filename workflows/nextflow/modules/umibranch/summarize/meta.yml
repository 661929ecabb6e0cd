name: umibranch_summarize
description: Sets many libraries side by side, worst first, and finds cross-talk between them.
keywords: [umi, qc, pcr]
tools:
  - umibranch:
      description: Checks UMI barcoding PCR against a branching-process model.
      # The schema wants an address or a DOI, and takes an empty DOI for a tool that has none.
      doi: ""
      licence: [MIT]
      identifier: ""
input:
  - - meta:
        type: map
        description: Its `id` starts the output names.
    - reports:
        type: file
        description: The tables, UMIs and pages of umibranch_qc for every library. A file named *.baseline.csv is an earlier run's table, and is given as --baseline.
        ontologies: []
output:
  csv:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.csv:
          type: file
          description: One row for each library.
          pattern: "*.csv"
          ontologies: []
  html:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.html:
          type: file
          description: The same as a page, which links to libraries/*.html.
          pattern: "*.html"
          ontologies: []
  versions:
    - versions.yml:
        type: file
        description: The version of umibranch.
        pattern: "versions.yml"
        ontologies: []
  crosstalk:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.crosstalk.csv:
          type: file
          description: The pairs of libraries that share more UMIs than chance explains.
          pattern: "*.crosstalk.csv"
          ontologies: []
  foreign:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.foreign.csv:
          type: file
          description: The consensus families that are more likely foreign than not.
          pattern: "*.foreign.csv"
          ontologies: []
authors: []
