"""What repair and preventive maintenance achieve."""

from hozen.maintenance.effectiveness import Effectiveness, effectiveness, maintenance_level
from hozen.maintenance.imperfect_repair import ImperfectRepair

__all__ = ["Effectiveness", "ImperfectRepair", "effectiveness", "maintenance_level"]
