"""The errors that reach a user as a message instead of a traceback."""


class InputError(ValueError):
    """Input that the user must fix. The message says where, what, and what to do."""


class BuildError(RuntimeError):
    """A build failed for a reason other than its input, such as a failing engine."""
