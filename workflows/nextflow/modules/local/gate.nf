// Fails the run on a bad verdict or on cross-talk. It waits for both pages, since a task that fails publishes nothing.
process GATE {
    label 'process_single'

    input:
    val verdict
    val max_foreign_share
    path reports, stageAs: 'libraries/*'
    path run_page
    path multiqc_page

    script:
    def options = [verdict ? "--fail-on ${verdict}" : '', max_foreign_share ? "--max-foreign-share ${max_foreign_share}" : '']
    def causes = [
        verdict ? "verdict is ${verdict.toUpperCase(Locale.ROOT)} or worse" : '',
        max_foreign_share ? "foreign share is above ${max_foreign_share}" : '',
    ]
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 4).intdiv(5)}m" : ''
    """
    status=0
    JAVA_OPTS="\${JAVA_OPTS:-} ${heap}" umibranch summarize ${options.join(' ')} -o gate libraries/*.summary.csv || status=\$?
    if [ "\$status" = 3 ]; then
        echo "Gate: a library's ${causes.findAll().join(', or its ')}. See ${run_page} among the results." >&2
    fi
    exit "\$status"
    """

    stub:
    """
    true
    """
}
