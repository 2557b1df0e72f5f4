#!/bin/sh
# Submits a batch to Slurm as a job array, and a job that merges the summaries after it.
#
#   slurm.sh SHARDS OUT STUDY_OR_FOLDER... [OPTIONS OF dispersa batch]
#
# DISPERSA names the command if it is not on the PATH. It, the studies and OUT must be on a file
# system that every node sees. Submit again to finish what a time limit or a failure left undone.
set -eu

if [ $# -lt 3 ]; then
  echo "usage: $0 SHARDS OUT STUDY_OR_FOLDER... [OPTIONS]" >&2
  exit 2
fi
shards=$1
out=$2
shift 2

# Give each job what the largest run needs, and Java three quarters of that.
resources="--cpus-per-task=2 --mem=4G --time=2:00:00"
case ${DISPERSA_JAVA_OPTS:-} in
  *-Xmx* | *RAM*) ;;
  *) DISPERSA_JAVA_OPTS="-Xmx3g ${DISPERSA_JAVA_OPTS:-}" ;;
esac
export DISPERSA="${DISPERSA:-dispersa}" DISPERSA_JAVA_OPTS

# Slurm reads the name of a log as a pattern, in which %% is a percent sign.
case $out in /*) logs=$out/logs ;; *) logs=$PWD/$out/logs ;; esac
case $logs in *\\*)
  printf 'Slurm cannot write to %s, whose path holds a backslash.\n' "$logs" >&2
  exit 2
  ;;
esac
mkdir -p "$logs"
logs=$(printf '%s\n' "$logs" | sed 's/%/%%/g')

# Each script comes from standard input, so that paths reach it as arguments and never as code.
array=$(sbatch --parsable --job-name=dispersa --array="1-$shards" $resources \
  --output="$logs/shard-%a.log" /dev/stdin "$shards" --out "$out" "$@" <<'JOB'
#!/bin/sh
shards=$1
shift
exec "$DISPERSA" batch --shard "$SLURM_ARRAY_TASK_ID/$shards" "$@"
JOB
)

# The merge runs nothing, and takes no --force.
for argument; do
  shift
  [ "$argument" = --force ] || set -- "$@" "$argument"
done

# "afterany" merges whatever the shards achieved; the summary names what failed or is missing.
merge=$(sbatch --parsable --job-name=dispersa-merge --dependency="afterany:${array%%;*}" $resources \
  --output="$logs/merge.log" /dev/stdin --out "$out" "$@" <<'JOB'
#!/bin/sh
exec "$DISPERSA" batch --merge "$@"
JOB
)

echo "Submitted the array $array and the merge $merge; the summary will be $out/summary.csv."
