// Reads each N.csv in --folder as the pipeline does, and writes N.json. See sheet_cases.py.

include { SHEET } from '../nextflow/modules/local/sheet'

def describe(sample) {
    [
        id: sample.meta.id,
        sample: sample.meta.sample,
        lanes: sample.lanes.collect { lane -> lane*.name.join(' ') }.join('; '),
        count: sample.meta.count_args.replace("'", ''),
        qc: sample.meta.qc_args.replace("'", ''),
    ]
}

workflow {
    SHEET(channel.fromPath("${params.folder}/*.csv").map { path -> [path.toString(), path] }).json.subscribe { original, json ->
        def path = file(original)
        def sheet = new SampleSheet(path, json)
        def found = sheet.problems ? [problems: sheet.problems] : [samples: sheet.samples().collect { sample -> describe(sample) }]
        path.resolveSibling("${path.baseName}.json").text = groovy.json.JsonOutput.toJson(found)
    }
}
