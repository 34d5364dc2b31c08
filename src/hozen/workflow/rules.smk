"""One rule for each job of the plan."""

import sys

from hozen.workflow import layout
from hozen.workflow.rule_files import declared_sources, shown_in_report


for job in plan.jobs.values():

    rule:
        name:
            job.name
        input:
            tables=job.needs,
            # Data, settings, labels and imported code count by content, never by time:
            # the stamp is renewed when one of them has changed.
            sources=ancient(declared_sources(job, plan)),
            stamp=layout.stamp(job.name),
        output:
            [report(name, **shown) if shown else name for name, shown in shown_in_report(job, plan, out)],
            [directory(name) for name in job.folders],
            layout.receipt(job.name),
        log:
            layout.log(job.name),
        resources:
            mem_mb=job.memory_mb,
            runtime=job.minutes,
        # Only analyses are worth a cluster's queue.
        localrule: job.stage != "analyse"
        message:
            job.title
        shell:
            "{sys.executable:q} -m hozen.workflow.job {rule}"
