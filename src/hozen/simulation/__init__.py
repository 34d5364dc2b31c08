"""Monte Carlo studies of Weibull estimators, after Kiritani (2011), chapter 3."""

from hozen.simulation.distance import abs_integral, abs_uncapped, abs_undivided
from hozen.simulation.estimators import improvement
from hozen.simulation.fits import simulate_fits
from hozen.simulation.samples import SampleCase
from hozen.simulation.updates import InspectionCase, simulate_updates

__all__ = [
    "InspectionCase",
    "SampleCase",
    "abs_integral",
    "abs_uncapped",
    "abs_undivided",
    "improvement",
    "simulate_fits",
    "simulate_updates",
]
