# shellcheck shell=bash disable=SC2154
# Builds the image, and runs the Nextflow pipeline in it. Nothing is pulled: the bases are made here.

# shellcheck source=workflows/tests/nextflow.sh
. "$root/workflows/tests/nextflow.sh"

image=localhost/umibranch:test

prepare() {
  prepare_nextflow
  [ "$(id -u)" = 0 ] || fail "the container test must run as root"
  need buildah podman runc mmdebstrap newuidmap:uidmap
  use_own_podman_store
  make_bases
  buildah bud --quiet --pull-never --network none --file "$root/containers/Dockerfile" --tag "$image" \
    --build-arg BASE_IMAGE=localhost/base --build-arg JDK_IMAGE=localhost/jdk "$root" </dev/null
  podman images --format 'The image takes {{.Size}}.' "$image"

  # MultiQC's image would have to be pulled, so it runs on the host.
  cat >offline.config <<END
process { withName: MULTIQC { container = null } }
podman.runOptions = '--pull=never --network none --env JAVA_OPTS'
END
  engine_options=(-profile podman -c offline.config --container "$image")
}

# These settings also work inside another container, and leave the machine's own images alone.
use_own_podman_store() {
  store=$(mktemp -d)
  trap 'rm -rf "$store"' EXIT
  export CONTAINERS_STORAGE_CONF=$store/storage.conf CONTAINERS_CONF=$store/containers.conf
  cat >"$CONTAINERS_STORAGE_CONF" <<END
[storage]
driver = "vfs"
graphroot = "$store/images"
runroot = "$store/run"
END
  cat >"$CONTAINERS_CONF" <<END
[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "none"
tmp_dir = "$store/tmp"
END
}

# A bare Debian from this machine's own mirror, and the same with this machine's JDK.
make_bases() {
  local base=$scratch/debian.tar suite mirror jdk
  if [ ! -f "$base" ]; then
    suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' "Origin: Debian" "Codename: $suite" | sed -n 1p)
    [ -n "$mirror" ] || fail "apt knows no Debian mirror; run apt-get update on a Debian machine"
    mmdebstrap --quiet --variant=apt --include=procps "$suite" debian.tar "$mirror" </dev/null
    mv debian.tar "$base"
  fi
  podman import --quiet "$base" localhost/base >/dev/null

  jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v jlink)")")")}
  cp "$base" "$store/jdk.tar"
  # Debian's JDK links to files outside itself, some of which may not be installed.
  (cd "$jdk" && find -L . ! -type l -print0) |
    tar --append --file "$store/jdk.tar" --dereference --hard-dereference --no-recursion \
      --transform 's,^\.,./opt/jdk,' --directory "$jdk" --null --files-from -
  podman import --quiet --change 'ENV PATH=/opt/jdk/bin:/usr/bin:/bin' "$store/jdk.tar" localhost/jdk >/dev/null
}

own_checks() {
  [ "$(grep -lF "$image" work/*/*/.command.run | wc -l)" -ge 12 ] || fail "some tasks ran outside the image"
  ok "the tasks ran in the image"

  podman tag "$image" umibranch
  echo "podman { enabled = true; registry = 'registry.invalid'; runOptions = '--pull=never --network none' }" >registry.config
  nextflow run "$root/workflows/tests/modules.nf" -c registry.config -stub-run --folder 'my data' >modules.log </dev/null
  contains modules.log "UMIBRANCH_QC ran $(umibranch --version)"
  ok "the modules find a local build in a pipeline that has a registry"

  mkdir -m 777 locked
  install -m 644 "$root/testdata/simsen.bam" "$root/testdata/simsen.bed" locked
  podman run --rm --pull=never --network none --read-only --read-only-tmpfs=false --user 1234:1234 \
    --cap-drop all --volume "$PWD/locked:/data" "$image" \
    umibranch qc simsen.bam --protocol simsen --targets simsen.bed -o simsen </dev/null
  cmp locked/simsen.summary.csv results/libraries/simsen.summary.csv
  ok "an unknown user with a read-only root, no temporary folder and no network gets the same report"

  podman run --rm --pull=never --network none --read-only --user 1234:1234 --env JAVA_OPTS=-Xlog:class+load \
    "$image" umibranch --version </dev/null >loaded
  contains loaded 'org.umibranch.cli.Main source: shared objects file'
  ok "the image starts from archived classes, as a checkout does"
}
