"""Render each language's project to each format."""

for job in pipeline.jobs("render"):

    rule render:
        name:
            job.name
        input:
            project=job.needs,
        output:
            folder=directory(job.folders),
            receipt=layout.receipt(job.name),
        params:
            job=job.name,
            digest=pipeline.digest(job),
        log:
            layout.log(job.name),
        conda:
            pipeline.environment
        priority: int(job.options["format"] == "pdf")  # It takes longest.
        resources:
            mem_mb=job.memory_mb,
            runtime=job.minutes,
        localrule: True
        shell:
            pipeline.command
