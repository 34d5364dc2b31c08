"""Snakemake's command line, without the work that a quiet, local build has no use for."""

import gc
import sys
from contextlib import suppress


def _spare_pandas() -> None:
    """Snakemake would import it to ask whether a job's parameter is a table, which none of ours is.

    The names are private to Snakemake. Without them a build is only slower.
    """
    with suppress(ImportError, AttributeError):
        from snakemake.persistence import PersistenceBase

        PersistenceBase._serialize_param_pandas = PersistenceBase._serialize_param_builtin


def main() -> None:
    gc.set_threshold(100_000)
    from snakemake.cli import args_to_api, parse_args

    _spare_pandas()
    parser, arguments = parse_args(sys.argv[1:])
    # With any limit, each finished job leaves a timer that wakes the scheduler every second.
    arguments.max_jobs_per_timespan = None
    succeeded = args_to_api(arguments, parser)
    gc.freeze()
    sys.exit(0 if succeeded else 1)


if __name__ == "__main__":
    main()
