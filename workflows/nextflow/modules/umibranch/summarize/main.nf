process UMIBRANCH_SUMMARIZE {
    tag "${meta.id}"
    label 'process_single'
    // The full name of a local build. With any less, a pipeline's own registry would be put before it.
    container "${workflow.containerEngine == 'podman' ? 'containers-storage:localhost' : 'docker.io/library'}/umibranch:latest"

    input:
    tuple val(meta), path(reports, stageAs: 'libraries/*')

    output:
    tuple val(meta), path("${prefix}.csv"), emit: csv
    tuple val(meta), path("${prefix}.html"), emit: html
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.crosstalk.csv"), emit: crosstalk
    tuple val(meta), path("${prefix}.foreign.csv"), emit: foreign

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
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch summarize \\
        ${args} "\$@" -o ./${quote.call(prefix)} libraries/*.summary.csv

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}'.{csv,html,crosstalk.csv,foreign.csv}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version || echo umibranch unknown) > versions.yml
    """
}
