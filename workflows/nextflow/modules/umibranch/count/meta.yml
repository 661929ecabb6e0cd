name: umibranch_count
description: Counts the UMIs of one lane.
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
        description: Its `id` starts the output names. `sample` names the library, and `pooled` says that it mixes libraries on purpose; both may be left out.
    - reads:
        type: file
        description: A BAM, SAM, CRAM or FASTQ file, or the FASTQ files of one lane.
        ontologies: []
    - reference:
        type: file
        description: For CRAM, the FASTA and then its .fai and any .gzi; otherwise [].
        ontologies: []
output:
  counts:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.counts.tsv.gz:
          type: file
          description: Uncorrected UMI counts, for umibranch_qc.
          pattern: "*.counts.tsv.gz"
          ontologies: []
  versions:
    - versions.yml:
        type: file
        description: The version of umibranch.
        pattern: "versions.yml"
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
