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

process UMIBRANCH_SUMMARIZE {
    tag "${meta.id}"
    label 'process_single'
    container { localImage() }

    input:
    tuple val(meta), path(reports, stageAs: 'libraries/*')

    output:
    tuple val(meta), path("${prefix}.csv"), emit: csv
    tuple val(meta), path("${prefix}.html"), emit: html
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.crosstalk.csv"), emit: crosstalk
    tuple val(meta), path("${prefix}.foreign.csv"), emit: foreign
    tuple val(meta), path("${prefix}.decisions.csv"), emit: decisions
    tuple val(meta), path("${prefix}.decisions_mqc.json"), emit: multiqc
    tuple val("${task.process}"), val('umibranch'), eval("sed -n '2s/.* //p' versions.yml"), emit: versions_umibranch, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def quote = { text -> "'" + text.toString().replace("'", "'\\''") + "'" }
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    """
    set --
    for table in libraries/*.baseline.csv; do
        if [ -e "\$table" ]; then set -- "\$@" --baseline "\$table"; fi
    done
    for sheet in libraries/*.sheet.csv; do
        if [ -e "\$sheet" ]; then set -- "\$@" --sheet "\$sheet"; fi
    done
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch summarize \\
        ${args} "\$@" -o ./${quote.call(prefix)} libraries/*.summary.csv

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}'.{csv,html,crosstalk.csv,foreign.csv,decisions.csv,decisions_mqc.json}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version || echo umibranch unknown) > versions.yml
    """
}
