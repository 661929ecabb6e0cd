name: umibranch_variants
description: Says what one library's counts of mutant families mean. For research use.
keywords: [umi, variants, pcr]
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
    - calls:
        type: file
        description: The library's counts of consensus families, as UMIErrorCorrect's table of bases or a VCF.
        ontologies: []
    - report:
        type: file
        description: The library's tables from umibranch_qc.
        ontologies: []
    - normals:
        type: file
        description: The counts of libraries without variants; or [].
        ontologies: []
    - normal_reports:
        type: file
        description: The normals' tables from umibranch_qc, in the same order, to name and check them; or [].
        ontologies: []
    - sites:
        type: file
        description: A VCF of the only changes to test; or [].
        ontologies: []
output:
  csv:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.variants.csv:
          type: file
          description: A row for each change.
          pattern: "*.variants.csv"
          ontologies: []
  html:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.variants.html:
          type: file
          description: What stands out and what can be excluded.
          pattern: "*.variants.html"
          ontologies: []
  vcf:
    - - meta:
          type: map
          description: As given.
      - ${prefix}.variants.vcf:
          type: file
          description: The calls with the figures of the table, if they were a VCF.
          pattern: "*.variants.vcf"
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
