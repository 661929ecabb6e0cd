#!/usr/bin/env nextflow
// From a sample sheet to a verdict for each library. docs/reference/workflows.md has the settings.

include { UMIBRANCH_COUNT } from './modules/umibranch/count'
include { UMIBRANCH_QC } from './modules/umibranch/qc'
include { UMIBRANCH_SUMMARIZE } from './modules/umibranch/summarize'
include { SHEET } from './modules/local/sheet'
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
    def sheet = file("${params.input}", glob: false)
    if (!sheet.isFile()) {
        error("${sheet}: cannot be read. Give the path of a sample sheet.")
    }
    def failOn = "${params.fail_on ?: ''}".toLowerCase(Locale.ROOT)
    if (!(failOn in ['', 'fail', 'warn', 'inconclusive'])) {
        error("--fail_on takes fail, warn or inconclusive, not ${params.fail_on}")
    }
    def maxForeign = params.max_foreign_share == null ? '' : params.max_foreign_share.toString()
    if (maxForeign && !(maxForeign.isNumber() && maxForeign.toDouble() >= 0 && maxForeign.toDouble() <= 1)) {
        error("--max_foreign_share takes a share from 0 to 1, such as 0.01, not ${maxForeign}")
    }
    def baselines = "${params.baseline ?: ''}".tokenize(',').collect { path -> file(path, glob: false, checkIfExists: true) }

    def samples = SHEET([sheet.toString(), sheet]).flatMap { _path, json ->
        def parsed = new SampleSheet(sheet, json)
        parsed.problems ? error(parsed.problems.join('\n')) : parsed.samples()
    }
    UMIBRANCH_COUNT(
        samples.flatMap { sample ->
            sample.lanes.withIndex(1).collect { reads, lane -> [sample.meta + [lane: lane], reads, sample.reference] }
        }
    )

    // Each group knows its size, so a library goes on when its own lanes are done, and never with fewer.
    UMIBRANCH_QC(
        UMIBRANCH_COUNT.out.counts
            .map { meta, counts -> [meta.id, counts] }
            .combine(samples.map { sample -> [sample.meta.id, sample] }, by: 0)
            .map { id, counts, sample -> [groupKey(id, sample.lanes.size()), counts, sample] }
            .groupTuple()
            .map { _id, counts, same -> [same[0].meta, counts.sort(false) { file -> file.name }, same[0].targets] }
    )

    def reports = allFiles(UMIBRANCH_QC.out.tables.mix(UMIBRANCH_QC.out.umis, UMIBRANCH_QC.out.html))
    UMIBRANCH_SUMMARIZE(
        reports.mix(numbered(baselines)).flatten().collect(sort: { file -> file.name }).map { files -> [[id: 'run'], files] }
    )
    MULTIQC(allFiles(UMIBRANCH_QC.out.multiqc))
    if (failOn || maxForeign) {
        GATE(failOn, maxForeign, reports, UMIBRANCH_SUMMARIZE.out.html.map { _meta, page -> page }, MULTIQC.out.report)
    }
}
