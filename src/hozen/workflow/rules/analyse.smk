"""Run the steps of each section. Only these jobs are worth a cluster's queue."""

for job in pipeline.jobs("analyse"):

    rule analyse:
        name:
            job.name
        input:
            data=ancient(pipeline.sources(job)),
            tables=job.needs,
        output:
            tables=pipeline.outputs(job),
            receipt=layout.receipt(job.name),
        params:
            job=job.name,
            digest=pipeline.digest(job),
        log:
            layout.log(job.name),
        conda:
            pipeline.environment
        priority: 1  # Long jobs first, so that short ones fill the cores to the end.
        resources:
            mem_mb=job.memory_mb,
            runtime=job.minutes,
        shell:
            pipeline.command
