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

process UMIBRANCH_VARIANTS {
    tag "${meta.id}"
    label 'process_low'
    container { localImage() }

    input:
    tuple val(meta), path(calls, stageAs: 'calls/*'), path(report, stageAs: 'report/*'), path(normals, stageAs: 'normal?/*'), path(normal_reports, stageAs: 'normal_reports/*'), path(sites, stageAs: 'sites/*')

    output:
    tuple val(meta), path("${prefix}.variants.csv"), emit: csv
    tuple val(meta), path("${prefix}.variants.html"), emit: html
    tuple val(meta), path("${prefix}.variants.vcf"), emit: vcf, optional: true
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('umibranch'), eval("sed -n '2s/.* //p' versions.yml"), emit: versions_umibranch, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    prefix = task.ext.prefix ?: meta.id
    def quote = { text -> "'" + text.toString().replace("'", "'\\''") + "'" }
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    def summaries = { files -> [files].flatten().findAll { file -> file.name.endsWith('.summary.csv') } }
    def files = [like: summaries.call(report), normal: normals, 'normal-like': summaries.call(normal_reports), sites: sites]
        .collectMany { option, paths -> [paths].flatten().collect { file -> "--${option}=${quote.call(file)}" } }
    """
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap} -XX:ActiveProcessorCount=${task.cpus}" umibranch variants \\
        ${files.join(' ')} ${args} --threads ${task.cpus} -o ./${quote.call(prefix)} ${quote.call(calls)}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version) > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix}'.variants.{csv,html}

    printf '"%s":\\n    %s: %s\\n' '${task.process}' \$(JAVA_OPTS= umibranch --version || echo umibranch unknown) > versions.yml
    """
}
