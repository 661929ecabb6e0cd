# shellcheck shell=bash disable=SC2154

engine_options=()

prepare() {
  prepare_nextflow
}

prepare_nextflow() {
  export NXF_OFFLINE=true NXF_PLUGINS_DEFAULT=false NXF_ANSI_LOG=false NXF_HOME=$PWD/nextflow-home
  if ! type -P nextflow >/dev/null && [ ! -d "$scratch/nextflow-jars" ]; then
    mvn --quiet --batch-mode --file "$root/workflows/tests/nextflow.pom" -DoutputDirectory="$PWD/jars" \
      org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies </dev/null
    mv jars "$scratch/nextflow-jars"
  fi
}

nextflow() {
  if type -P nextflow >/dev/null; then
    command nextflow "$@"
    return
  fi
  # Without these, -resume silently reruns every task.
  local package opens=()
  for package in java.{lang,io,nio,nio.file.spi,net,util,util.regex,util.concurrent.{locks,atomic}} \
    sun.nio.{ch,fs} sun.net.www.protocol.{http,https,ftp,file} jdk.internal.{misc,vm}; do
    opens+=("--add-opens=java.base/$package=ALL-UNNAMED")
  done
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" "${opens[@]}" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
    -cp "$scratch/nextflow-jars/*" nextflow.cli.Launcher "$@"
}

pipeline() {
  nextflow run "$root/workflows/nextflow" -resume "${engine_options[@]}" "${@/#/--}"
}

reran_nothing() {
  ! grep -q "Submitted process" engine.log && [ "$(grep -c "Cached process" engine.log)" = 14 ]
}

task_logs() {
  cat work/*/*/.command.log
}

gate_table() {
  echo "$(dirname "$(grep -lF -- --require-keep work/*/*/.command.sh)")/gate.csv"
}

check_sheet_cases() {
  python3 "$root/workflows/tests/sheet_cases.py" write cases
  nextflow -quiet run -lib "$root/workflows/nextflow/lib" "$root/workflows/tests/sheet-cases.nf" --folder cases </dev/null
  python3 "$root/workflows/tests/sheet_cases.py" check cases
  ok "the pipeline reads every case of a sample sheet as umibranch does alone"
}

check_modules() {
  local version call=(nextflow run "$root/workflows/tests/modules.nf" -c modules.config --folder 'my data')
  version=$(umibranch --version)
  echo "process { withName: UMIBRANCH_QC { ext.args = '--cycles 3' } }" >modules.config
  "${call[@]}" -stub-run >modules.log </dev/null
  contains modules.log UMIBRANCH_{COUNT,QC,SUMMARIZE}" ran $version"
  ok "each module's stub writes a versions.yml that parses"

  "${call[@]}" >modules.log </dev/null
  contains modules.log UMIBRANCH_{COUNT,QC,SUMMARIZE}" ran $version"
  by_hand cram x x --cycles 3 --reference 'my data/genome.fa.gz' 'my data/a.cram'
  cmp module.summary.csv cram.by-hand/libraries/x.summary.csv
  ok "a CRAM goes through the qc module alone"

  local engine
  for engine in docker:docker.io/library podman:containers-storage:localhost; do
    echo "${engine%%:*} { enabled = true; registry = 'quay.io' }" >registry.config
    nextflow -c registry.config inspect "$root/workflows/tests/modules.nf" --folder 'my data' >images.log </dev/null
    [ "$(grep -cF "\"${engine#*:}/umibranch:latest\"" images.log)" = 3 ] || fail "the images are $(cat images.log)"
  done
  ok "a pipeline's registry is not put before the modules' image"

  nextflow run "$root/workflows/tests/nf-core.nf" -stub-run >nf-core.log 2>&1 </dev/null || true
  contains nf-core.log umibranch_{count,qc,summarize,variants}" is described" \
    UMIBRANCH_{COUNT,QC,SUMMARIZE,VARIANTS}" ran $version"
  ok "each meta.yml meets nf-core's schema and matches its module, and the versions are on their topic"
}

# Stand-ins for the two engines only note how they were called, so nothing is pulled even if a guard fails.
check_apptainer() {
  local engine_options=(-profile apptainer) PATH=$PWD/engines:$PATH
  local modules=(nextflow run "$root/workflows/tests/modules.nf" -c singularity.config --folder 'my data')
  mkdir -p engines
  printf '#!/bin/sh\necho "$@" >>"%s"\nexit 1\n' "$PWD/engines/calls" | tee engines/apptainer >engines/singularity
  chmod +x engines/{apptainer,singularity}

  stops "${example[0]}" outdir=refused
  contains engine.log "give --container /path/to/umibranch.sif"
  echo "singularity.enabled = true" >singularity.config
  "${modules[@]}" >images.log 2>&1 </dev/null || true
  contains images.log "withName: 'UMIBRANCH_.*' { container = '/path/to/umibranch.sif' }"
  [ ! -e engines/calls ] || fail "an engine was called: $(cat engines/calls)"

  touch umibranch.sif
  echo "process { withName: 'UMIBRANCH_.*' { container = '$PWD/umibranch.sif' } }" >>singularity.config
  "${modules[@]}" >images.log 2>&1 </dev/null || true
  contains engines/calls "$PWD/umibranch.sif"
  ok "Apptainer and Singularity stop with what to set, and that setting is taken"
}

own_checks() {
  check_keep
  check_bad_input
  check_sheet_cases
  check_modules
  check_apptainer

  own_project groovy main.nf
  mkdir own/modules
  cp -r "$root/workflows/nextflow/modules/umibranch" own/modules
  echo "process { withName: UMIBRANCH_QC { ext.args = '--protocol simsen' } }" >own/nextflow.config
  (cd own && nextflow run main.nf) </dev/null
  contains own/work/*/*/x.summary.csv ,FAIL,
  ok "another pipeline can use the module"

  engine_options=(-stub-run -work-dir stub-work)
  succeeds input=wells/sheet.csv outdir=stub fail_on=warn
  ls stub/run.decisions.csv stub/libraries/C.variants.csv >/dev/null
  ok "the stubs run"

  local profile
  for profile in docker:docker.enabled podman:podman.enabled apptainer:apptainer.enabled slurm:process.executor; do
    nextflow config -flat -profile "${profile%:*}" "$root/workflows/nextflow" >profile.log </dev/null
    contains profile.log "${profile#*:} = "
  done
  ok "every profile loads"
}
