"""The plan of a build, its Snakemake rules, and the jobs that they run."""
