"""Fill each language's text with its exhibits, numbers and claims."""

for job in pipeline.jobs("assemble"):

    rule assemble:
        name:
            job.name
        input:
            texts=ancient(pipeline.sources(job)),
            drawings=job.needs,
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
        priority: 2
        resources:
            mem_mb=job.memory_mb,
            runtime=job.minutes,
        localrule: True
        shell:
            pipeline.command
