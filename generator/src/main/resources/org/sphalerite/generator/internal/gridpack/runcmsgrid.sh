#!/bin/sh
# Makes cmsgrid_final.lhe in the current folder, as CMSSW's ExternalLHEProducer expects.
#
#   runcmsgrid.sh EVENTS SEED [CORES [IGNORED...]]
set -eu

fail() {
  printf 'runcmsgrid.sh: %s\n' "$2" >&2
  exit "$1"
}

[ $# -ge 2 ] || fail 2 "usage: runcmsgrid.sh EVENTS SEED [CORES]"
events=$1 seed=$2 cores=${3:-1}
for number in "$events" "$seed" "$cores"; do
  case $number in '' | *[!0-9]*) fail 2 "EVENTS, SEED and CORES must be whole numbers, not '$number'" ;; esac
done
[ "$cores" != 0 ] || cores=1

output=$PWD/cmsgrid_final.lhe
case $0 in */*) CDPATH='' cd -- "${0%/*}/" ;; esac

# What a site sets for its own Java and parton densities must not reach ours. The two colons
# leave out an installed LHAPDF.
unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS LHAPATH
export LHAPDF_DATA_PATH=densities::
# Through an empty or relative entry, Java would load its libraries from the current folder.
rest=${LD_LIBRARY_PATH:-}:
libraries=
while [ -n "$rest" ]; do
  case $rest in /*) libraries=${libraries:+$libraries:}${rest%%:*} ;; esac
  rest=${rest#*:}
done
LD_LIBRARY_PATH=$libraries
# Without a UTF-8 locale, Java cannot open a file whose name is not ASCII. Not every system has
# C.UTF-8, and where sh is bash, it complains of a locale that is missing.
utf8=C.UTF-8
for name in C.UTF-8 en_US.UTF-8; do
  if [ "$(exec 2>&1 && LC_ALL=$name locale charmap)" = UTF-8 ]; then utf8=$name && break; fi
done
{ export LC_ALL="$utf8"; } 2>/dev/null

run() {
  "$java" -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr \
    -XX:+UseSerialGC -Xmn32m -XX:-UsePerfData -jar sphalerite.jar "$@"
}

# Every Java makes the same events, so the node's may stand in for one that does not start here.
found=false problems=
for java in runtime/bin/java "${JAVA_HOME:-}/bin/java" java; do
  if [ "$java" = runtime/bin/java ]; then
    [ -d runtime ] || continue
  else
    command -v "$java" >/dev/null || continue
  fi
  if answer=$(run --version 2>&1); then
    found=true
    break
  fi
  problems="$problems
$java: $answer"
done
$found || fail 1 "no Java 17 or newer starts on this node; README.txt says what the pack needs$problems"
[ -z "$problems" ] || printf 'runcmsgrid.sh: using %s, since another did not start%s\n' "$java" "$problems" >&2

# The pack's own jars are numbered. Others may lie in the folder where it was unpacked.
set --
for jar in jars/[0-9][0-9][0-9][0-9]-*; do
  [ ! -e "$jar" ] || set -- ${1+"$@"} --jar "$jar"
done
run generate --card run.card --events "$events" --seed "$seed" --threads "$cores" --force -o "$output" ${1+"$@"}
