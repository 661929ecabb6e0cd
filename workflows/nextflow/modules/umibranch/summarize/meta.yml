name: umibranch_summarize
description: Compares many libraries, finds cross-talk between them, and decides what to do with each.
keywords: [umi, qc, pcr]
tools:
  - umibranch:
      description: Checks UMI barcoding PCR against a branching-process model.
      doi: "no DOI available"
      licence: [MIT]
      identifier: ""
input:
  - - meta:
        type: map
        description: Its `id` starts the output names.
    - reports:
        type: file
        description: The tables, UMIs and pages of umibranch_qc for every library. A file named *.baseline.csv is an earlier run's table, and is given as --baseline. One named *.sheet.csv is given as --sheet.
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
  decisions:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.decisions.csv:
          type: file
          description: What to do with each library, and why.
          pattern: "*.decisions.csv"
          ontologies: []
  multiqc:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.decisions_mqc.json:
          type: file
          description: The decisions as custom content for MultiQC.
          pattern: "*.decisions_mqc.json"
          ontologies: []
  versions_umibranch:
    - - ${task.process}:
          type: string
          description: The process.
      - umibranch:
          type: string
          description: The tool.
      - sed -n '2s/.* //p' versions.yml:
          type: eval
          description: Its version.
topics:
  versions:
    - - ${task.process}:
          type: string
          description: The process.
      - umibranch:
          type: string
          description: The tool.
      - sed -n '2s/.* //p' versions.yml:
          type: eval
          description: Its version.
authors: []
