// The copy has the name by which UMIBRANCH_SUMMARIZE knows a sheet.
// A faulty sheet exits with 1, and its JSON lists the faults. Options for the jobs' Java could print among the JSON.
def readSheet(original) {
    "cp sheet samples.sheet.csv; JAVA_OPTS=-Xmx256m umibranch sheet --staged-from='${original.replace("'", "'\\''")}' sheet >sheet.json || [ -s sheet.json ]"
}

// A task, since with a container profile umibranch need not be installed where Nextflow runs.
process SHEET {
    label 'process_single'

    input:
    tuple val(original), path(sheet, stageAs: 'sheet')

    output:
    tuple val(original), path('sheet.json'), emit: json
    path 'samples.sheet.csv', emit: copy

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
