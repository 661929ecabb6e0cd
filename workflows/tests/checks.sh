# shellcheck shell=bash disable=SC2154
# What every engine must do. `pipeline NAME=VALUE...` runs the engine with those settings.

# Debian's MultiQC draws line graphs only with --flat.
example=("input=$root/workflows/samples.csv" outdir=results cpus=1 memory_mb=1000 multiqc_args=--flat)

# The flag makes each JVM print its settings, for check_resources.
run() {
  JAVA_OPTS="$JAVA_OPTS -XX:+PrintCommandLineFlags" pipeline "$@" >engine.log 2>&1 </dev/null
}

succeeds() {
  run "$@" || { tail -n 60 engine.log >&2; fail "the pipeline failed with $*"; }
}

stops() {
  if run "$@"; then fail "the pipeline did not stop with $*"; fi
}

assert() {
  python3 "$root/workflows/tests/assert_results.py" "$@"
}

# Every engine is held to the same bytes: those of qc run by hand on all of a library's reads.
same_as_by_hand() {
  umibranch summarize --quiet "$1.by-hand"/libraries/*.summary.csv -o "$1.by-hand/run"
  same_files "$1"
}

same_files() {
  local results=$1 file
  for file in "$results.by-hand"/{libraries/*.csv,libraries/*.umis.tsv.gz,run*.csv}; do
    cmp "$file" "$results/${file#*/}" || fail "${file#*/} differs from qc's by hand"
  done
}

by_hand() {
  local results=$1 id=$2 sample=$3
  shift 3
  umibranch qc --quiet --sample="$sample" -o "$results.by-hand/libraries/$id" "$@"
}

check_testdata() {
  local data=$root/testdata
  succeeds "${example[@]}"
  assert verdicts results simsen=PASS ten-cycles=PASS lanes=PASS faulty=FAIL empty=INCONCLUSIVE
  ok "verdicts are right, also in MultiQC, and flagged or empty libraries stop no other"
  assert plots results simsen ten-cycles lanes faulty
  ok "MultiQC drew both plots"

  by_hand results simsen simsen --protocol simsen --targets "$data/simsen.bed" "$data/simsen.bam"
  by_hand results ten-cycles ten-cycles --cycles 10 --transfer 1 "$data/ten-cycles.bam"
  by_hand results faulty faulty --protocol simsen "$data/faulty.bam"
  by_hand results lanes lanes --protocol simsen "$data"/lanes_L00[12].fastq.gz
  by_hand results empty empty --protocol simsen "$data/empty.bam"
  same_as_by_hand results
  contains results/run.html 'href="libraries/faulty.html"'
  ok "every CSV equals that of qc by hand, and so that of the other engines"
}

check_resources() {
  task_logs | grep -F -- -XX:ActiveProcessorCount=1 | grep -cF -- -XX:MaxHeapSize=838860800 >jvms || true
  # Six lanes and five libraries.
  [ "$(cat jvms)" -ge 11 ] || fail "only $(cat jvms) JVMs had one CPU and four fifths of 1000 MB"
  ok "CPUs and memory reach the JVM"
}

check_second_run() {
  succeeds "${example[@]}"
  reran_nothing || { cat engine.log >&2; fail "the second run ran tasks again"; }
  ok "a second run reruns nothing"
}

check_gate() {
  rm -r results/run.* results/multiqc_*
  stops "${example[@]}" fail_on=fail
  contains engine.log "verdict is FAIL or worse"
  assert verdicts results simsen=PASS ten-cycles=PASS lanes=PASS faulty=FAIL empty=INCONCLUSIVE
  ok "the gate fails the run, after writing everything"
}

# Two earlier runs of three good libraries each, whose tables have one name.
check_baseline() {
  local run library
  for run in 1 2; do
    for library in "$run"{1,2,3}; do
      umibranch simulate --quiet --protocol simsen --copies 3000 --seed "$library" -o "earlier$run/$library.csv"
      by_hand "earlier$run" "$library" "$library" --protocol simsen "earlier$run/$library.csv"
    done
    umibranch summarize --quiet "earlier$run.by-hand"/libraries/*.summary.csv -o "earlier$run/run"
  done
  contains results/run.html "too few libraries to compare"

  succeeds "${example[@]}" baseline=earlier1/run.csv,earlier2/run.csv
  assert unlike results simsen=no faulty=yes
  contains results/run.html "Molecules at each target" "First-cycle efficiency"
  ok "the run has the new figures, and against a baseline its faulty library stands apart"
}

# Small libraries under names that shells, spreadsheets and pages would act on, in a sheet as a
# spreadsheet saves it: byte-order mark, semicolons, capitals, CRLF and an empty row.
check_awkward_sheet() {
  local small=(umibranch simulate --quiet --cycles 3 --copies 3)
  # shellcheck disable=SC2016
  local quoted='-it'\''s "$HOME"; {x}'
  mkdir 'my data'
  "${small[@]}" -o 'my data/a b.bam'
  "${small[@]}" --protocol safeseqs -o 'my data/r1.fastq.gz' --r2 'my data/r2.fastq.gz'
  python3 -c 'print(">chr1", "A" * 10_000_000, sep="\n")' >'my data/genome.fa'
  bgzip 'my data/genome.fa'
  samtools view -C -T 'my data/genome.fa.gz' -o 'my data/a.cram' 'my data/a b.bam'
  printf '%s\r\n' $'\xef\xbb\xbfSample;Reads_1;Reads_2;Cycles;Transfer;Read_structure;UMI_tag;Reference' \
    '1;a b.bam;;3;1/3;;RX;' ';;;;;;;' '=A1;a b.bam;;3' '<b>x;a b.bam;;3' 'a b;a.cram;;3;;;;genome.fa.gz' \
    'Åsa;r1.fastq.gz;r2.fastq.gz;3;;14M+T +T' "\"${quoted//\"/\"\"}\";a b.bam;;3" >'my data/sheet.csv'

  succeeds 'input=my data/sheet.csv' outdir=awkward cpus=1 multiqc_args=--flat fail_on=fail
  assert verdicts awkward {1,=A1,'<b>x','a b',Åsa,"$quoted"}=INCONCLUSIVE
  ok "awkward names stay text, and the gate lets a run with no FAIL through"

  by_hand awkward 1 1 --cycles 3 --transfer 1/3 --umi-tag RX 'my data/a b.bam'
  by_hand awkward _A1-"$(name_hash '=A1')" '=A1' --cycles 3 'my data/a b.bam'
  by_hand awkward _b_x-"$(name_hash '<b>x')" '<b>x' --cycles 3 'my data/a b.bam'
  by_hand awkward a_b-"$(name_hash 'a b')" 'a b' --cycles 3 'my data/a b.bam'
  by_hand awkward _sa-"$(name_hash Åsa)" Åsa --cycles 3 --read-structure 14M+T,+T 'my data'/r[12].fastq.gz
  by_hand awkward _it_s_HOME_x_-"$(name_hash "$quoted")" "$quoted" --cycles 3 'my data/a b.bam'
  same_as_by_hand awkward
  ok "CRAM on a compressed reference, paired FASTQ and the sheet's options give the CSVs of qc by hand"
}

check_plate() {
  mkdir wells
  (cd wells && "$root/workflows/tests/make-plate")
  stops input=wells/sheet.csv outdir=plate cpus=1 multiqc_args=--flat max_foreign_share=0.01 sites=wells/sites.vcf
  contains engine.log "foreign share is above 0.01"
  contains plate/run.crosstalk.csv C,D,
  contains plate/libraries/P.summary.csv libraries_pooled
  contains plate/libraries/water.summary.csv ,PASS,
  ok "cross-talk, a control and pooled lanes show, and max_foreign_share fails the run"

  contains plate/libraries/C.targets.csv ,by_primer,
  contains plate/libraries/consensus.targets.csv ,by_singletons,
  contains plate/run.decisions.csv ,B1
  assert decisions plate
  ok "a folder, primers and singletons are read, and the decisions have their wells and are in MultiQC"

  umibranch run --quiet wells/sheet.csv --sites wells/sites.vcf -o plate.by-hand
  same_files plate
  contains plate/libraries/C.variants.csv ,true,
  cmp {plate,plate.by-hand}/libraries/N2.variants.vcf
  # The page names the file of calls, which an engine may have moved.
  diff <(grep -v C.cons plate/libraries/C.variants.html) <(grep -v C.cons plate.by-hand/libraries/C.variants.html)
  ok "the tables, the UMIs, the decisions and the variants equal those of umibranch run"
}

# One good library in a folder, and then another in its place.
check_keep() {
  local simulate=(umibranch simulate --quiet --protocol simsen --copies 850 --rates "0.8,0.8,0.9,0.9,0.95")
  local settings=(input=one.csv outdir=keep cpus=1 multiqc_args=--flat require_keep=true "baseline=earlier1/run.csv,earlier2/run.csv")
  printf '%s\n' sample,reads_1,protocol x,one,simsen >one.csv
  "${simulate[@]}" --seed 1 -o one/x.bam
  succeeds "${settings[@]}"
  cmp keep/run.csv "$(gate_table keep)"
  ok "require_keep lets a run of good libraries through, and the gate sees the baseline too"

  "${simulate[@]}" --seed 2 -o other.bam
  cat other.bam >one/x.bam
  stops "${settings[@]}" max_calling_limit=0.0005
  contains engine.log "decision is not keep"
  umibranch run --quiet one.csv --baseline earlier1/run.csv --baseline earlier2/run.csv --max-calling-limit 0.0005 -o keep.by-hand
  same_files keep
  assert decisions keep
  ok "with a calling limit out of reach it fails the run, after writing everything; a rewritten file is read again"
}

# The pipelines turn MultiQC's cleaning of names off, but users who run it themselves do not.
check_multiqc_names() {
  local name names=(P1.trimmed.rep1 P1.trimmed.rep2 P1 P1_val)
  for name in "${names[@]}"; do
    umibranch qc --quiet --protocol simsen --sample "$name" -o "names/$name" "$root/testdata/empty.bam"
  done
  multiqc --quiet --cl-config 'no_version_check: true' --outdir names names </dev/null 2>multiqc.log
  [ "$(grep -c INCONCLUSIVE names/multiqc_data/multiqc_general_stats.txt)" = ${#names[@]} ] ||
    fail "MultiQC merged libraries whose names it cut short"
  ok "MultiQC's default settings leave each library a row"

  umibranch qc --quiet --protocol simsen --sample dna_new_low -o later/a "$root/testdata/faulty.bam"
  umibranch qc --quiet --protocol simsen --sample dna_new_mid -o later/b "$root/testdata/empty.bam"
  umibranch qc --quiet --protocol simsen --sample dna_new_high -o later/c "$root/testdata/simsen.bam"
  multiqc --quiet --flat --cl-config '{no_version_check: true, extra_fn_clean_exts: [_new]}' --outdir later later \
    </dev/null 2>multiqc.log
  sed 's/\xe2\x81\xa0//g' later/multiqc_data/*flagged*.txt >flagged.txt
  contains flagged.txt $'dna_new_low\tFAIL' $'dna_new_mid\tINCONCLUSIVE'
  ok "a flagged library shows even if MultiQC cuts its name at an ending that is new"
}

name_hash() {
  printf %s "$1" | sha256sum | cut -c 1-6
}

check_bad_input() {
  head -c 100000 "$root/testdata/simsen.bam" >cut.bam
  touch a.bam 'a{1}.bam'
  printf '%s\n' sample,reads_1,protocol,cycles good,a.bam,simsen, ,a.bam,simsen, b,gone.bam,simsen, \
    c,a.bam,simsem, d,a.bam,, e,a.bam,,41 good,cut.bam,safeseqs, good,./a.bam,simsen, \
    f,a.bam,simsen,,3 'g,a{1}.bam,simsen,' GOOD,cut.bam,simsen, >rows.csv
  stops input=rows.csv outdir=refused
  contains engine.log "row 3: sample is empty" "row 4: reads_1 'gone.bam' is not a file" \
    "row 5: protocol is 'simsem'" "row 6: needs a protocol or cycles" "row 7: cycles is '41'" \
    "row 8: protocol differs from row 2" "row 9: repeats a file of row 2" \
    "row 10: has a cell under no column" "row 11: reads_1 'a{1}.bam' has one of" \
    "row 12: sample 'GOOD' differs from 'good' of row 2"

  printf '%s\n' $'sample\tfastq\tsample' $'a\ta.bam\ta' | iconv -t UTF-16 >header.csv
  stops input=header.csv outdir=refused
  contains engine.log "row 1: 'fastq' is not a column" "row 1: the column sample is there twice" \
    "row 1: the column reads_1 is missing"

  printf '%s\n' sample,reads_1,cycles Åsa,a.bam,3 | iconv -f UTF-8 -t LATIN1 >latin.csv
  stops input=latin.csv outdir=refused
  contains engine.log "is not UTF-8 text"

  printf '%s\n' sample,reads_1,cycles '"a,a.bam,3' >quote.csv
  stops input=quote.csv outdir=refused
  contains engine.log "row 2: has a quote that does not close"
  [ ! -e refused ] || fail "a bad sheet started tasks"
  ok "a bad sheet is refused with each row and cause"

  stops "${example[0]}" outdir=refused max_calling_limit=0
  contains engine.log "max_calling_limit takes a fraction over 0 and under 1"
  stops "${example[0]}" outdir=refused sites=wells/sites.vcf
  contains engine.log "sites applies to no library"
  [ ! -e refused ] || fail "a bad setting started tasks"
  ok "so is a bad setting"

  printf '%s\n' sample,reads_1,protocol "x,$root/testdata/faulty.bam,simsen" x,cut.bam,simsen >cut.csv
  stops input=cut.csv outdir=damaged
  cat engine.log damaged/logs/count/* >causes.log 2>/dev/null || true
  contains causes.log "cut.bam: "
  [ ! -e damaged/libraries/x.summary.csv ] || fail "a library was judged without its damaged lane"
  ok "a damaged lane fails the run, and its library gets no verdict"
}

# own_project LANGUAGE FILE: a user's project with one BAM, and the manual's example as that file.
own_project() {
  mkdir -p own/aligned
  ln -s "$root/testdata/faulty.bam" own/aligned/x.bam
  sed -n "/^...$1$/,/^...$/p" "$root/docs/reference/workflows.md" | sed '1d;$d' >"own/$2"
}
