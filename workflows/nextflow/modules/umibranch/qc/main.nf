process UMIBRANCH_QC {
    tag "${meta.id}"
    label 'process_low'
    container 'umibranch:latest'

    input:
    tuple val(meta), path(library, stageAs: 'input?/*'), path(targets, stageAs: 'targets/*')

    output:
    tuple val(meta), path("${prefix}.summary.csv"), emit: summary
    tuple val(meta), path("${prefix}.*.csv"), emit: tables
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val(meta), path("${prefix}.*_mqc.json"), emit: multiqc
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def quote = { text -> "'" + text.toString().replace("'", "'\\''") + "'" }
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    def inputs = [library].flatten().collect(quote).join(' ')
    def bed = [targets].flatten().collect { file -> "--targets=${quote.call(file)}" }.join()
    """
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch qc \\
        --sample=${quote.call(meta.sample ?: meta.id)} ${bed} ${args} \\
        --threads ${task.cpus} -o ./${quote.call(prefix)} ${inputs}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}'.{summary.csv,targets.csv,html,stats_mqc.json} versions.yml
    """
}
