process MULTIQC {
    label 'process_single'

    input:
    path content, stageAs: 'content/*'

    output:
    path 'multiqc_report.html', emit: report
    path 'multiqc_data', emit: data

    script:
    def args = task.ext.args ?: ''
    """
    multiqc --force --fullnames --module custom_content \\
        --cl-config '{no_version_check: true, report_section_order: {umibranch_decisions: {order: 1}}}' ${args} content
    """

    stub:
    """
    mkdir multiqc_data
    touch multiqc_report.html
    """
}
