// Fails the run on a bad verdict, cross-talk or decision. It waits for all pages, since a task that fails publishes nothing.
process GATE {
    label 'process_single'

    input:
    val gates
    path reports, stageAs: 'libraries/*'
    path pages, stageAs: 'pages/*'

    script:
    def args = task.ext.args ?: ''
    def baselines = reports.findAll { file -> file.name.endsWith('.baseline.csv') }.collect { file -> "--baseline ${file}" }
    def options = gates*.option + baselines
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    """
    status=0
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap}" umibranch summarize ${options.join(' ')} ${args} -o gate libraries/*.summary.csv || status=\$?
    if [ "\$status" = 3 ]; then
        echo "Gate: a library's ${gates*.cause.join(', or its ')}. See run.html among the results." >&2
    fi
    exit "\$status"
    """

    stub:
    """
    true
    """
}
