# shellcheck shell=bash disable=SC2154

prepare() {
  need snakemake
}

pipeline() {
  snakemake --snakefile "$root/workflows/snakemake/Snakefile" --cores 2 --config "$@"
}

reran_nothing() {
  grep -q "Nothing to be done" engine.log
}

task_logs() {
  cat results/logs/{count,qc}/*.log
}

gate_table() {
  echo "$1/gate/keep.csv"
}

own_checks() {
  check_keep
  check_bad_input
  check_multiqc_names

  snakemake --lint --snakefile "$root/workflows/snakemake/Snakefile" --config input=wells/sheet.csv fail_on=fail </dev/null
  ok "snakemake --lint has nothing to say"

  own_project python Snakefile
  ln -s "$root" own/umibranch
  (cd own && snakemake --quiet --cores 2 qc/x.summary.csv) </dev/null
  contains own/qc/x.summary.csv ,FAIL,
  ok "another workflow can import the rules"
}
