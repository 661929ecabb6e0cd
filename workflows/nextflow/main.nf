#!/usr/bin/env nextflow
// From a sample sheet to a verdict for each library. docs/workflows.md has the settings.

include { UMIBRANCH_COUNT } from './modules/umibranch/count'
include { UMIBRANCH_QC } from './modules/umibranch/qc'
include { UMIBRANCH_SUMMARIZE } from './modules/umibranch/summarize'
include { MULTIQC } from './modules/local/multiqc'
include { GATE } from './modules/local/gate'

// Sorted, so that the order in which tasks end cannot spoil -resume.
def allFiles(outputs) {
    outputs.map { _meta, files -> files }.flatten().collect(sort: { file -> file.name })
}

// Earlier runs' tables all have the same name, so each is copied under a number.
def numbered(tables) {
    channel.fromList(tables.withIndex(1)).collectFile { table, number -> ["${number}.baseline.csv", table] }
}

workflow {
    if (!params.input) {
        error('Give the sample sheet: --input samples.csv')
    }
    def failOn = "${params.fail_on ?: ''}".toLowerCase(Locale.ROOT)
    if (!(failOn in ['', 'fail', 'warn', 'inconclusive'])) {
        error("--fail_on takes fail, warn or inconclusive, not ${params.fail_on}")
    }
    def sheet = new SampleSheet(file("${params.input}", glob: false), projectDir.resolveSibling('sheet-columns.json'))
    if (sheet.problems) {
        error(sheet.problems.join('\n'))
    }
    def samples = sheet.samples()
    def baselines = "${params.baseline ?: ''}".tokenize(',').collect { path -> file(path, glob: false, checkIfExists: true) }

    UMIBRANCH_COUNT(
        channel.fromList(samples).flatMap { sample ->
            sample.lanes.withIndex(1).collect { reads, lane -> [sample.meta + [lane: lane], reads, sample.reference] }
        }
    )

    // Each group knows its size, so a library goes on when its own lanes are done, and never with fewer.
    def byId = samples.collectEntries { sample -> [sample.meta.id, sample] }
    UMIBRANCH_QC(
        UMIBRANCH_COUNT.out.counts
            .map { meta, counts -> [groupKey(meta.id, byId[meta.id].lanes.size()), counts] }
            .groupTuple(sort: { file -> file.name })
            .map { id, counts -> [byId[id.toString()].meta, counts, byId[id.toString()].targets] }
    )

    def reports = allFiles(UMIBRANCH_QC.out.tables.mix(UMIBRANCH_QC.out.html))
    UMIBRANCH_SUMMARIZE(
        reports.mix(numbered(baselines)).flatten().collect(sort: { file -> file.name }).map { files -> [[id: 'run'], files] }
    )
    MULTIQC(allFiles(UMIBRANCH_QC.out.multiqc))
    if (failOn) {
        GATE(failOn, reports, UMIBRANCH_SUMMARIZE.out.html.map { _meta, page -> page }, MULTIQC.out.report)
    }
}
