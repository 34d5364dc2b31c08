# A Snakemake profile for Slurm: hozen build -- --profile /path/to/envs/slurm
# Analyses go to the queue with their declared memory and time. The rest runs where you started.
executor: slurm
jobs: 50
# A shared file system can be slow to show a node's new files.
latency-wait: 60
# Jobs take seconds, so the default wait of 40 s before the first look would dominate.
slurm-init-seconds-before-status-checks: 5
seconds-between-status-checks: 5
# These two suit a cluster without accounting, where sacct would miss failed jobs.
# With accounting, remove both and name your account below.
slurm-status-command: squeue
slurm-no-account: true
# default-resources:
#   slurm_account: my-project
#   slurm_partition: short
