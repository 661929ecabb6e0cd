process UMIBRANCH_COUNT {
    tag "${meta.id}"
    label 'process_low'
    container 'umibranch:latest'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(reference, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.counts.tsv.gz"), emit: counts
    path 'versions.yml', emit: versions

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
        --sample=${quote.call(meta.sample ?: meta.id)} ${fasta} ${args} \\
        --threads ${task.cpus} -o ./${quote.call(prefix)}.counts.tsv.gz ${inputs}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}.counts.tsv.gz' versions.yml
    """
}
