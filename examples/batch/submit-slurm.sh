#!/bin/sh
# Makes a sample on Slurm: an array of jobs, one for each shard, and a job that merges them.
#
#   submit-slurm.sh CARD SHARDS OUTPUT [SBATCH-OPTION...]
#
# Shards and logs go to the folder OUTPUT.shards. If jobs fail, give the same command again: it
# submits only the shards that are missing. SPHALERITE may name the command (default: sphalerite).
set -eu

fail() {
  echo "submit-slurm.sh: $1" >&2
  exit 2
}

[ $# -ge 3 ] || fail "usage: submit-slurm.sh CARD SHARDS OUTPUT [SBATCH-OPTION...]"
card=$1 shards=$2 output=$3
shift 3
case $shards in '' | 0* | *[!0-9]*) fail "SHARDS must be a number from 1 on, not $shards" ;; esac
case $output in
  *.lhe | *.lhe.*) ending=lhe.gz ;;
  *.hepmc | *.hepmc.* | *.hepmc3 | *.hepmc3.*) ending=hepmc.gz ;;
  *) fail "OUTPUT must be the name of an LHE or HepMC file, not $output" ;;
esac
[ ! -e "$output" ] || fail "$output exists"
here=$(dirname "$0")
folder=$output.shards
SPHALERITE=$(command -v "${SPHALERITE:-sphalerite}") || fail "cannot find sphalerite; set SPHALERITE"
export SPHALERITE

# This finds a bad card now, and keeps the shards of other settings out of the sample.
print_settings() { "$SPHALERITE" generate --card "$card" --shard "0/$shards" --print-card; }
settings=$(print_settings)
[ "$settings" = "$(print_settings)" ] || fail "$card needs a line such as: seed = 1"
mkdir -p "$folder"
[ -e "$folder/settings" ] || printf '%s\n' "$settings" >"$folder/settings"
[ "$settings" = "$(cat "$folder/settings")" ] || fail "$folder has the shards of other settings"

missing=$(
  for shard in $(seq 0 $((shards - 1))); do
    [ -e "$folder/shard-$shard.$ending" ] || echo "$shard"
  done | paste -s -d , -
)
if [ -n "$missing" ]; then
  array=$(sbatch --parsable --array="$missing" --output="$folder/shard-%a.log" "$@" \
    "$here/generate.sbatch" "$card" "$shards" "$folder" "$ending")
  # The merge runs even if a job fails, and its log then names the missing shards.
  set -- --dependency="afterany:${array%%;*}" "$@"
fi
sbatch --output="$folder/merge.log" "$@" "$here/merge.sbatch" "$folder" "$ending" "$output"
