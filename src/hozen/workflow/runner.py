"""Snakemake's command line, without the work that a quiet, local build has no use for."""

import gc
import sys


def main() -> None:
    # Snakemake would import it, if it could, to ask whether a job's parameter is a table.
    sys.modules["pandas"] = None  # type: ignore[assignment]
    gc.set_threshold(100_000)
    from snakemake.cli import args_to_api, parse_args

    parser, arguments = parse_args(sys.argv[1:])
    # With any limit, each finished job leaves a timer that wakes the scheduler every second.
    arguments.max_jobs_per_timespan = None
    succeeded = args_to_api(arguments, parser)
    gc.freeze()
    sys.exit(0 if succeeded else 1)


if __name__ == "__main__":
    main()
