// The full name of a local build. With any less, a pipeline's own registry would be put before it.
def localImage() {
    // These engines see no local build, and would look for its name on Docker Hub.
    if (workflow.containerEngine in ['apptainer', 'singularity']) {
        // Nextflow does not show the text of an error in this directive.
        log.error("umibranch has no published image. Build umibranch.sif, and set: process { withName: 'UMIBRANCH_.*' { container = '/path/to/umibranch.sif' } }")
        error('umibranch has no image')
    }
    "${workflow.containerEngine == 'podman' ? 'containers-storage:localhost' : 'docker.io/library'}/umibranch:latest"
}

process UMIBRANCH_QC {
    tag "${meta.id}"
    label 'process_low'
    container { localImage() }

    input:
    tuple val(meta), path(library, stageAs: 'input?/*'), path(targets, stageAs: 'targets/*')

    output:
    tuple val(meta), path("${prefix}.summary.csv"), emit: summary
    tuple val(meta), path("${prefix}.*.csv"), emit: tables
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val(meta), path("${prefix}.*_mqc.json"), emit: multiqc
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.umis.tsv.gz"), emit: umis
    tuple val("${task.process}"), val('umibranch'), eval("sed -n '2s/.* //p' versions.yml"), emit: versions_umibranch, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def quote = { text -> "'" + text.toString().replace("'", "'\\''") + "'" }
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    // A CRAM's reference and the singletons come among the library's files, since a further input would break every earlier call.
    def files = [library].flatten()
    def reference = files.findAll { file -> file.name ==~ /(?i).*\.(fa|fasta|fna|fas)(\.b?gz)?(\.fai|\.gzi)?/ }
    def singletons = files.findAll { file -> file.toString().tokenize('/').last() == meta.singletons?.toString() }
    def hist = singletons.collect { file -> "--singletons=${quote.call(file)}" }.join(' ')
    def inputs = (files - reference - singletons).collect(quote).join(' ')
    // Each file is staged in a folder of its own, but an index must lie beside its FASTA.
    def gather = reference ? "mkdir reference && ln -s ${reference.collect { file -> quote.call("../${file}") }.join(' ')} reference" : ''
    def fasta = reference
        .findAll { file -> !(file.name ==~ /(?i).*\.(fai|gzi)/) }
        .collect { file -> "--reference=${quote.call("reference/${file.toString().tokenize('/').last()}")}" }
        .join(' ')
    def bed = [targets].flatten().collect { file -> "--targets=${quote.call(file)}" }.join()
    """
    ${gather}
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch qc \\
        --sample=${quote.call(meta.sample ?: meta.id)} ${meta.pooled ? '' : '--check-pooling'} ${bed} ${fasta} ${hist} ${args} \\
        --threads ${task.cpus} -o ./${quote.call(prefix)} ${inputs}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}'.{summary.csv,targets.csv,html,stats_mqc.json}
    gzip </dev/null >'${prefix}.umis.tsv.gz'

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version || echo umibranch unknown) > versions.yml
    """
}
