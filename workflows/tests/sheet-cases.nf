// Has Nextflow's parser write N.json for each N.csv in --folder. See sheet_cases.py.

def describe(sample) {
    [
        id: sample.meta.id.toString(),
        sample: sample.meta.sample,
        lanes: sample.lanes.collect { lane -> lane*.name.join(' ') }.join('; '),
        count: sample.meta.count_args.replace("'", ''),
        qc: sample.meta.qc_args.replace("'", ''),
    ]
}

workflow {
    files("${params.folder}/*.csv").each { path ->
        def sheet = new SampleSheet(path, projectDir.resolveSibling('sheet-columns.json'))
        def found = sheet.problems ? [problems: sheet.problems] : [samples: sheet.samples().collect { sample -> describe(sample) }]
        path.resolveSibling("${path.baseName}.json").text = groovy.json.JsonOutput.toJson(found)
    }
}
