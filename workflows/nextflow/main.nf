#!/usr/bin/env nextflow
// From a sample sheet to a decision for each library. docs/reference/workflows.md has the settings.

include { UMIBRANCH_COUNT } from './modules/umibranch/count'
include { UMIBRANCH_QC } from './modules/umibranch/qc'
include { UMIBRANCH_SUMMARIZE } from './modules/umibranch/summarize'
include { UMIBRANCH_VARIANTS } from './modules/umibranch/variants'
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

// Each library with calls is held against all other normals.
def variantJobs(samples, tables, sites) {
    samples.findAll { sample -> sample.calls }.collect { sample ->
        def normals = samples.findAll { other -> other.normal && other != sample }
        def normalTables = normals.collectMany { normal -> tables[normal.meta.id] }
        [sample.meta, sample.calls, tables[sample.meta.id], normals.collectMany { normal -> normal.calls }, normalTables, sites]
    }
}

workflow {
    if (!params.input) {
        error('Give the sample sheet: --input samples.csv')
    }
    def sheet = file("${params.input}", glob: false)
    if (!sheet.isFile()) {
        error("${sheet}: cannot be read. Give the path of a sample sheet.")
    }
    def settings = new Settings(params, workflow.containerEngine)
    if (settings.problems) {
        error(settings.problems.join('\n'))
    }
    def sites = params.sites ? [file("${params.sites}", glob: false, checkIfExists: true)] : []
    def baselines = "${params.baseline ?: ''}".tokenize(',').collect { path -> file(path, glob: false, checkIfExists: true) }

    SHEET([sheet.toString(), sheet])
    def plate = SHEET.out.json.map { _path, json ->
        def parsed = new SampleSheet(sheet, json)
        if (parsed.problems) {
            error(parsed.problems.join('\n'))
        }
        if (sites && !parsed.samples().any { sample -> sample.calls }) {
            error('--sites applies to no library. Give the sheet a column calls, or no sites.')
        }
        parsed.samples()
    }
    // A library with singletons is a consensus BAM, whose families are finished.
    def samples = plate.flatMap().branch { sample ->
        consensus: sample.singletons
        reads: true
    }
    UMIBRANCH_COUNT(
        samples.reads.flatMap { sample ->
            sample.lanes.withIndex(1).collect { reads, lane -> [sample.meta + [lane: lane], reads, sample.reference] }
        }
    )

    // Each group knows its size, so a library goes on when its own lanes are done, and never with fewer.
    UMIBRANCH_QC(
        UMIBRANCH_COUNT.out.counts
            .map { meta, counts -> [meta.id, counts] }
            .combine(samples.reads.map { sample -> [sample.meta.id, sample] }, by: 0)
            .map { id, counts, sample -> [groupKey(id, sample.lanes.size()), counts, sample] }
            .groupTuple()
            .map { _id, counts, same -> [same[0].meta, counts.sort(false) { file -> file.name }, same[0].targets] }
            .mix(samples.consensus.map { sample -> [sample.meta, sample.lanes.flatten() + sample.reference + sample.singletons, sample.targets] })
    )

    def reports = allFiles(UMIBRANCH_QC.out.tables.mix(UMIBRANCH_QC.out.umis, UMIBRANCH_QC.out.html))
        .mix(numbered(baselines), SHEET.out.copy)
        .flatten()
        .collect(sort: { file -> file.name })
    UMIBRANCH_SUMMARIZE(reports.map { files -> [[id: 'run'], files] })
    MULTIQC(allFiles(UMIBRANCH_QC.out.multiqc.mix(UMIBRANCH_SUMMARIZE.out.multiqc)))

    // After MultiQC, so that calls which are refused keep no decision from being published.
    def tablesById = UMIBRANCH_QC.out.tables.toList().map { all -> all.collectEntries { meta, tables -> [meta.id, tables] } }
    UMIBRANCH_VARIANTS(
        plate
            .map { all -> [all] }
            .combine(tablesById)
            .combine(MULTIQC.out.report)
            .flatMap { all, tables, _page -> variantJobs(all, tables, sites) }
    )

    if (settings.gates) {
        GATE(settings.gates, reports, allFiles(UMIBRANCH_VARIANTS.out.html.mix(MULTIQC.out.report.map { page -> [[:], page] })))
    }
}
