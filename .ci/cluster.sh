#!/usr/bin/env bash
# Runs the scripts of docs/cluster.md with the `reinas` on the PATH: the GNU parallel line, and the job array under a private
# Slurm on loopback, with one task killed and requeued.
set -euo pipefail
manual=$PWD/docs/cluster.md work=$(mktemp -d) daemons=()
stop() {
  status=$?
  [ "$status" = 0 ] || tail -n 20 "$work"/*.log "$work"/count-*/logs/* || true
  [ -z "${SLURM_CONF:-}" ] || scancel --me || true
  [ "${#daemons[@]}" = 0 ] || kill "${daemons[@]}" || true
  wait
  rm -rf "$work"
}
unset SLURM_CONF
trap stop EXIT
chmod 755 "$work"
cd "$work"

# The code block that follows the marker `<!-- NAME -->`.
script() { sed -n "/^<!-- $1 -->/,/^\`\`\`\$/p" "$manual" | grep -v -e '^<!--' -e '^```'; }
await() {
  for _ in $(seq 1500); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  echo "timed out: $*" >&2
  return 1
}

script parallel >parallel.sh
PARALLEL_HOME=$work PARALLEL=--will-cite n=15 bash -e parallel.sh | grep '^counted: 2279184 solutions$'

mkdir state spool
head -c 128 /dev/urandom >munge.key
chmod 600 munge.key
cat >slurm.conf <<CONF
ClusterName=reinas
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket,cred_expire=5
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0,max_array_tasks=2
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ReturnToService=2
MaxArraySize=3
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
export SLURM_CONF=$work/slurm.conf PATH=$PATH:/usr/sbin
munged --foreground --force --socket="$work/munge.socket" --key-file="$work/munge.key" --pid-file="$work/munge.pid" \
  --seed-file="$work/munge.seed" >munge.log 2>&1 &
daemons+=($!)
await test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N localhost >slurmd.log 2>&1 &
daemons+=($!)
await sh -c 'sinfo --noheader | grep idle'

script slurm >submit.sh
shellcheck submit.sh
# Three shards do not fit one array here, as 1002 do not on most clusters. The limit that binds is max_array_tasks.
CPUS=1 sh submit.sh 20 3
await grep -q '^done' count-20/0.ckpt
task=$(squeue --noheader --array --format %i | grep '_0$' | sort -n | head -n 1)
# Slurm holds the task back until its revoked credential has expired, which is why `cred_expire` is short.
scontrol requeue "$task"
await sh -c '! squeue --noheader | grep .'
grep 'resuming' count-20/logs/0+0.log
grep '^counted: 39029188884 solutions$' count-20/logs/total.log
