// A faulty sheet exits with 1, and its JSON lists the faults. Options for the jobs' Java could print among the JSON.
def readSheet(original) {
    "JAVA_OPTS=-Xmx256m umibranch sheet --staged-from='${original.replace("'", "'\\''")}' sheet >sheet.json || [ -s sheet.json ]"
}

// A task, since with a container profile umibranch need not be installed where Nextflow runs.
process SHEET {
    label 'process_single'

    input:
    tuple val(original), path(sheet, stageAs: 'sheet')

    output:
    tuple val(original), path('sheet.json')

    script:
    """
    ${readSheet(original)}
    """

    // Even a stub run needs the libraries.
    stub:
    """
    ${readSheet(original)}
    """
}
