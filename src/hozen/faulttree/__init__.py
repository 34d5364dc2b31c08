"""Exact analysis of fault trees, and maintenance planning on them."""

from hozen.faulttree.model import FaultTree, Gate

__all__ = ["FaultTree", "Gate"]
