"""umibranch's steps, for any workflow to import with `module` and `use rule`.

Override what you need. `params.options` is a list of words, each passed on as it is.
"""

# A fifth of the job's memory is left for what the JVM needs beside its heap.
# The outputs become the shell's arguments, so that "$1" is the first, whatever they are named.
COMMAND = (
    "set -- {output:q}; "
    'JAVA_OPTS="${{JAVA_OPTS:-}} -Xmx$(({resources.mem_mb} * 4 / 5))m -XX:ActiveProcessorCount={threads}" '
    "umibranch %s >{log:q} 2>&1"
)


rule umibranch_count:
    """Counts the UMIs of one lane."""
    input:
        reads="reads/{lane}.bam",
    output:
        "counts/{lane}.counts.tsv.gz",
    log:
        "logs/count/{lane}.log",
    params:
        options=[],
    threads: 2
    resources:
        mem_mb=2000,
    shell:
        COMMAND % 'count {params.options:q} --threads {threads} -o "$1" -- {input.reads:q}'


rule umibranch_qc:
    """Judges one library. The first output must be its .summary.csv."""
    input:
        library="counts/{id}.counts.tsv.gz",
    output:
        multiext("libraries/{id}", ".summary.csv", ".targets.csv", ".umis.tsv.gz", ".html"),
    log:
        "logs/qc/{id}.log",
    params:
        options=[],
    threads: 2
    resources:
        mem_mb=2000,
    shell:
        COMMAND % 'qc {params.options:q} --threads {threads} -o "${{1%.summary.csv}}" -- {input.library:q}'


rule umibranch_summarize:
    """Sets libraries side by side. The first output must be the .csv."""
    input:
        summaries=[],
    output:
        multiext("run", ".csv", ".html", ".crosstalk.csv", ".foreign.csv", ".decisions.csv", ".decisions_mqc.json"),
    log:
        "logs/summarize.log",
    params:
        options=[],
    resources:
        mem_mb=1000,
    shell:
        COMMAND % 'summarize {params.options:q} -o "${{1%.csv}}" -- {input.summaries:q}'


rule umibranch_variants:
    """Says what a library's calls mean. The first output must be its .variants.csv; a VCF also gets a .variants.vcf."""
    input:
        calls="calls/{id}.cons",
        summary="libraries/{id}.summary.csv",
    output:
        multiext("libraries/{id}", ".variants.csv", ".variants.html"),
    log:
        "logs/variants/{id}.log",
    params:
        options=[],
    threads: 2
    resources:
        mem_mb=2000,
    shell:
        COMMAND % (
            "variants {params.options:q} --like={input.summary:q} --threads {threads} "
            '-o "${{1%.variants.csv}}" -- {input.calls:q}'
        )
