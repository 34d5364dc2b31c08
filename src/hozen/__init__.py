"""Reliability reports in which every number can be traced to its data and code.

The library is in `hozen.life`, `hozen.bayes`, `hozen.risk`, `hozen.faulttree`, `hozen.simulation`
and `hozen.maintenance`.
"""

from hozen.errors import InputError

__all__ = ["InputError"]
