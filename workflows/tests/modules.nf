// Calls the modules as a pipeline that was written for the first release does. It must run as it is.

include { UMIBRANCH_COUNT } from '../nextflow/modules/umibranch/count'
include { UMIBRANCH_QC } from '../nextflow/modules/umibranch/qc'
include { UMIBRANCH_SUMMARIZE } from '../nextflow/modules/umibranch/summarize'

workflow {
    def cram = file("${params.folder}/a.cram")
    def reference = ['', '.fai', '.gzi'].collect { ending -> file("${params.folder}/genome.fa.gz${ending}") }
    UMIBRANCH_COUNT([[id: 'x'], cram, reference])
    UMIBRANCH_QC([[id: 'x'], [cram] + reference, []])
    UMIBRANCH_SUMMARIZE(UMIBRANCH_QC.out.tables.map { _meta, tables -> [[id: 'run'], tables] })

    UMIBRANCH_QC.out.summary.subscribe { _meta, summary -> summary.copyTo('module.summary.csv') }
    UMIBRANCH_COUNT.out.versions
        .mix(UMIBRANCH_QC.out.versions, UMIBRANCH_SUMMARIZE.out.versions)
        .flatMap { versions -> new org.yaml.snakeyaml.Yaml().load(versions.text).entrySet() }
        .view { entry -> "${entry.key} ran umibranch ${entry.value.umibranch}" }
}
