"""What each kind of job does. A stage is a module with `run(job, plan, out)`."""
