"""Evenly spread points that stand in for random draws, so that no result needs a seed."""

import numpy as np

DRAWS = 1021
# A Korobov lattice in four dimensions. The first coordinate rises, so any run is even too.
UNIFORM = (np.outer(76 ** np.arange(4), np.arange(DRAWS)) + np.arange(4)[:, None] * 300) % DRAWS
UNIFORM = (UNIFORM + 0.5) / DRAWS
