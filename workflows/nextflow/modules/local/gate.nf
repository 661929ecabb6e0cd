// Fails the run on a bad verdict. It waits for both pages, since a task that fails publishes nothing.
process GATE {
    label 'process_single'

    input:
    val verdict
    path reports, stageAs: 'libraries/*'
    path run_page
    path multiqc_page

    script:
    """
    status=0
    umibranch summarize --quiet --fail-on ${verdict} -o gate libraries/*.summary.csv || status=\$?
    if [ "\$status" = 3 ]; then
        echo "Gate: a library's verdict is ${verdict.toUpperCase(Locale.ROOT)} or worse. See ${run_page} among the results." >&2
    fi
    exit "\$status"
    """

    stub:
    """
    true
    """
}
