name: umibranch_count
description: Counts the UMIs of one lane.
keywords: [umi, qc, pcr]
tools:
  - umibranch:
      description: Checks UMI barcoding PCR against a branching-process model.
      licence: [MIT]
input:
  - meta:
      type: map
      description: Its `id` starts the output names; `sample`, if there, names the library.
  - reads:
      type: file
      description: A BAM, SAM, CRAM or FASTQ file, or the FASTQ files of one lane.
  - reference:
      type: file
      description: For CRAM, the FASTA and then its .fai and any .gzi; otherwise [].
output:
  - counts:
      type: file
      description: Uncorrected UMI counts, for umibranch_qc.
      pattern: "*.counts.tsv.gz"
  - versions:
      type: file
      description: The version of umibranch.
      pattern: "versions.yml"
