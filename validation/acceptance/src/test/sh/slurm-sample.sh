#!/bin/sh
# Submits the example twice: first with one shard's job killed, then again to make up for it.
# Arguments: the folder of the example, the launcher.
set -eu

cat >killed-once <<WRAPPER
#!/bin/sh
echo "\${SLURM_ARRAY_TASK_ID:-}" >>tasks.txt
if [ "\${SLURM_ARRAY_TASK_ID:-}" = 1 ] && mkdir killed 2>/dev/null; then kill -KILL \$\$; fi
exec sh "$2" "\$@"
WRAPPER
chmod +x killed-once

for round in first second; do
  SPHALERITE=$PWD/killed-once "$1/submit-slurm.sh" run.card 3 events.lhe.gz
  # shellcheck disable=SC2016 # The inner shell expands it.
  timeout 300 sh -c 'while [ -n "$(squeue --noheader)" ]; do sleep 1; done'
  cp events.lhe.gz.shards/merge.log "$round-merge.log"
done
ss --no-header --listening --tcp --numeric >listening.txt
