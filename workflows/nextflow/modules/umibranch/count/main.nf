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

process UMIBRANCH_COUNT {
    tag "${meta.id}"
    label 'process_low'
    container { localImage() }

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(reference, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.counts.tsv.gz"), emit: counts
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('umibranch'), eval("sed -n '2s/.* //p' versions.yml"), emit: versions_umibranch, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def quote = { text -> "'" + text.toString().replace("'", "'\\''") + "'" }
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    def inputs = [reads].flatten().collect(quote).join(' ')
    def fasta = [reference].flatten().take(1).collect { file -> "--reference=${quote.call(file)}" }.join()
    """
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch count \\
        --sample=${quote.call(meta.sample ?: meta.id)} ${meta.pooled ? '' : '--check-pooling'} ${fasta} ${args} \\
        --threads ${task.cpus} -o ./${quote.call(prefix)}.counts.tsv.gz ${inputs}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    gzip </dev/null >'${prefix}.counts.tsv.gz'

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version || echo umibranch unknown) > versions.yml
    """
}
