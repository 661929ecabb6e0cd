name: umibranch_qc
description: Judges one library. ext.args must hold --protocol or --cycles.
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
        description: Its `id` starts the output names. `sample` names the library, and `pooled` says that it mixes libraries on purpose. `singletons` is the name of the file in `library` that has a consensus BAM's one-read families. All three may be left out.
    - library:
        type: file
        description: The count files, reads or histogram of one library. For CRAM, also the reference (.fa, .fasta, .fna or .fas, perhaps .gz) and its indexes.
        ontologies: []
    - targets:
        type: file
        description: The amplicons as BED, or for unaligned reads their primers as FASTA; or [].
        ontologies: []
output:
  summary:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.summary.csv:
          type: file
          description: One row, with the verdict.
          pattern: "*.summary.csv"
          ontologies: []
  tables:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.*.csv:
          type: file
          description: All CSV files of the report.
          pattern: "*.csv"
          ontologies: []
  html:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.html:
          type: file
          description: The report as one page.
          pattern: "*.html"
          ontologies: []
  multiqc:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.*_mqc.json:
          type: file
          description: Custom content for MultiQC.
          pattern: "*_mqc.json"
          ontologies: []
  versions:
    - versions.yml:
        type: file
        description: The version of umibranch.
        pattern: "versions.yml"
        ontologies: []
  umis:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.umis.tsv.gz:
          type: file
          description: The families' UMIs, in which umibranch_summarize looks for cross-talk.
          pattern: "*.umis.tsv.gz"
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
