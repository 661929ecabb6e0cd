// Holds each module to what nf-core asks: a meta.yml that meets its schema and matches main.nf, and a version on the topic.

// Topics are a preview before Nextflow 25.04.
if (!nextflow.version.matches('>=25.04')) {
    nextflow.preview.topic = true
}

include { UMIBRANCH_COUNT } from '../nextflow/modules/umibranch/count'
include { UMIBRANCH_QC } from '../nextflow/modules/umibranch/qc'
include { UMIBRANCH_SUMMARIZE } from '../nextflow/modules/umibranch/summarize'
include { UMIBRANCH_VARIANTS } from '../nextflow/modules/umibranch/variants'

def checkSchema(meta) {
    assert meta.keySet().containsAll(['name', 'description', 'keywords', 'authors', 'output', 'tools'])
    assert meta.authors instanceof List
    assert meta.keywords.toSet().size() >= 3
    def tool = meta.tools[0].umibranch
    assert tool.description instanceof String
    assert tool.doi ==~ /10\.\d{4,9}\/[^,]+|no DOI available/
    assert tool.licence instanceof List && tool.licence
    assert tool.identifier ==~ /(biotools:.*)?/
    [meta.input, meta.output.values(), meta.topics.values()].flatten().collectMany { element -> element.values() }.each { element ->
        assert element.type in ['map', 'file', 'directory', 'string', 'integer', 'float', 'boolean', 'list', 'eval']
        assert element.description instanceof String
    }
}

def checkChannels(meta, script) {
    def names = { channels -> channels.flatten().collectMany { element -> element.keySet() } }
    def inputs = script.split(/input:|output:/)[1]
    assert names.call(meta.input) == inputs.findAll(/(?:val|path)\((\w+)/) { _all, name -> name }
    assert meta.output.keySet().toList() == script.findAll(/emit: (\w+)/) { _all, name -> name }
    meta.output.each { channel, elements ->
        def line = script.readLines().find { text -> text =~ /emit: ${channel}\b/ }
        names.call(elements).each { name -> assert line.contains(name) }
    }
    assert meta.topics == [versions: meta.output.versions_umibranch]
}

workflow {
    def workflows = projectDir.parent
    files("${workflows}/nextflow/modules/umibranch/*/main.nf").each { script ->
        def meta = new org.yaml.snakeyaml.Yaml().load(script.resolveSibling('meta.yml').text)
        checkSchema(meta)
        checkChannels(meta, script.text)
        println("${meta.name} is described")
    }

    def any = workflows.resolve('samples.csv')
    UMIBRANCH_COUNT([[id: 'x'], any, []])
    UMIBRANCH_QC([[id: 'x'], any, []])
    UMIBRANCH_SUMMARIZE([[id: 'x'], any])
    UMIBRANCH_VARIANTS([[id: 'x'], any, any, [], [], []])
    channel.topic('versions').view { process, tool, version -> "${process} ran ${tool} ${version}" }
}
