process UMIBRANCH_SUMMARIZE {
    tag "${meta.id}"
    label 'process_single'
    container 'umibranch:latest'

    input:
    tuple val(meta), path(reports, stageAs: 'libraries/*')

    output:
    tuple val(meta), path("${prefix}.csv"), emit: csv
    tuple val(meta), path("${prefix}.html"), emit: html
    path 'versions.yml', emit: versions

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
    touch '${prefix}'.{csv,html} versions.yml
    """
}
