#!/bin/sh
# Usage: with_slurm.sh FOLDER COMMAND...
# Runs COMMAND beside a one-node Slurm whose files are in FOLDER. Start it only inside new mount,
# network, process and host-name namespaces: the daemons then see loopback alone, leave the
# machine's own configuration as it is, and end with this script.
set -eu
[ $$ -eq 1 ] || { echo "Start this in a process namespace of its own." >&2; exit 2; }
folder=$1
shift

hostname localhost
ip link set lo up
# Slurm's address look-up fails on a host whose only address is 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

mount -t tmpfs -o mode=755 tmpfs /run
mount -t tmpfs tmpfs /etc/slurm
mkdir -p /run/munge /run/slurm/state /run/slurm/spool
cat > /etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
StateSaveLocation=/run/slurm/state
SlurmdSpoolDir=/run/slurm/spool
SlurmctldLogFile="$folder/slurmctld.log"
SlurmdLogFile="$folder/slurmd.log"
JobCompType=jobcomp/filetxt
JobCompLoc="$folder/jobs.log"
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=test Nodes=ALL Default=YES State=UP
CONF

mungekey --create --keyfile /run/munge/key
munged --key-file /run/munge/key --log-file /run/munge/log --seed-file /run/munge/seed
slurmctld
slurmd
tries=0
until [ "$(sinfo --noheader --format %t)" = idle ]; do
    tries=$((tries + 1))
    [ $tries -le 60 ] || { echo "The node did not come up." >&2; exit 1; }
    sleep 1
done
"$@"
