#!/bin/sh
# Grades one shard of a class in each task of a Slurm job array; see docs/instructor/cluster.md.
#   sbatch --array=1-8 cluster/array.sbatch JAR CLASS DIR 8 [options of mcgrade batch]
#SBATCH --job-name=mcgrade
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
#SBATCH --time=02:00:00
set -eu
umask 077

if [ $# -lt 4 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N array.sbatch JAR CLASS DIR N [options of mcgrade batch]" >&2
  exit 2
fi
jar=$1 class=$2 dir=$3 shards=$4
shift 4

# The first task to get here draws the seed for all: making a link is atomic, also on NFS.
mkdir -p "$dir"
if [ ! -e "$dir/seed" ]; then
  draft=$(mktemp "$dir/seed.XXXXXX")
  echo $(($(od -An -N4 -tu4 /dev/urandom) * 65536 + $(od -An -N2 -tu2 /dev/urandom))) >"$draft"
  ln "$draft" "$dir/seed" 2>/dev/null || true
  rm "$draft"
fi
seed=$(cat "$dir/seed")

exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -Xmx1g -jar "$jar" batch "$class" \
  --out "$dir/shard-$SLURM_ARRAY_TASK_ID" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --seed "$seed" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
