"""Exact analysis of fault trees, and maintenance planning on them."""

from hozen.faulttree.limits import Limits, TooLargeError
from hozen.faulttree.model import FaultTree, Gate
from hozen.faulttree.planning import CostImportance, Plan, Planner
from hozen.faulttree.policies import Component, Costs, Operation, Policy
from hozen.faulttree.results import Analysis, CutSet, Importance
from hozen.faulttree.solver import analyse

__all__ = [
    "Analysis",
    "Component",
    "CostImportance",
    "Costs",
    "CutSet",
    "FaultTree",
    "Gate",
    "Importance",
    "Limits",
    "Operation",
    "Plan",
    "Planner",
    "Policy",
    "TooLargeError",
    "analyse",
]
