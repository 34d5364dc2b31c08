"""Both simulations over every condition of Tables 3-1 and 3-4, and the first again with
independent suspensions. Other modules present them, so that a change of label or chart reruns
none."""

from collections.abc import Iterable
from itertools import product
from typing import TypeVar, get_args

import numpy as np
import pandas as pd

from hozen.exhibits.section import Section, Shard
from hozen.life import Weibull
from hozen.simulation.fits import improvement_wins, simulate_accuracy, simulate_fits
from hozen.simulation.samples import Censoring
from hozen.simulation.updates import simulate_updates
from hozen.study.kiritani.simulation_cases import (
    Columns,
    fit_columns,
    inspection_case,
    mean_columns,
    sample_case,
)
from hozen.study.kiritani.simulation_settings import (
    INDEPENDENT_STUDY,
    REGRESSION_STUDY,
    UPDATE_STUDY,
    IndependentStudy,
    RegressionStudy,
    UpdateStudy,
)

Case = TypeVar("Case")

section = Section(shards=2, memory_mb=500, minutes=5)


def _share(cases: Iterable[Case], shard: Shard) -> list[Case]:
    """A run of neighbours, so that the joined shards have one order whatever their number."""
    every = list(cases)
    start, end = (len(every) * index // shard.count for index in (shard.index, shard.index + 1))
    return every[start:end]


def _table(blocks: list[Columns]) -> pd.DataFrame:
    """Blocks of rows as one table. Within a block, a single value stands for all its rows."""
    if not blocks:
        return pd.DataFrame()
    filled = [np.broadcast_arrays(*map(np.atleast_1d, block.values())) for block in blocks]
    columns = zip(blocks[0], zip(*filled, strict=True), strict=True)
    return pd.DataFrame({name: np.concatenate(parts) for name, parts in columns})


@section.result("kiritani-grid-fits", study=REGRESSION_STUDY, shard=Shard())
def grid_fits(study: RegressionStudy, shard: Shard) -> pd.DataFrame:
    """The mean rank-regression fit in every condition of Table 3-1."""
    blocks = []
    for shape, failures, percent in _share(
        product(study.shapes, study.failures, study.percents), shard
    ):
        case = sample_case(shape, failures, percent)
        fit = simulate_fits(case, study.scales, trials=study.trials, seed=study.seed)
        condition = {"true_shape": shape, "true_scale": study.scales, "failures": failures}
        blocks.append(condition | {"suspended_percent": percent} | fit_columns(fit))
    return _table(blocks)


@section.result("kiritani-grid-wins", study=REGRESSION_STUDY, shard=Shard())
def grid_wins(study: RegressionStudy, shard: Shard) -> pd.DataFrame:
    """How often "Improvement" beats rank regression on the samples with most suspensions."""
    blocks = []
    for censoring, shape, failures in _share(
        product(get_args(Censoring), study.shapes, study.failures), shard
    ):
        case = sample_case(shape, failures, study.percents[-1], censoring)
        wins = improvement_wins(case, study.scales, trials=study.trials, seed=study.seed)
        condition = {"true_shape": shape, "true_scale": study.scales, "failures": failures}
        blocks.append({"censoring": censoring} | condition | mean_columns("wins", wins))
    return _table(blocks)


@section.result("kiritani-grid-updates", study=UPDATE_STUDY, shard=Shard())
def grid_updates(study: UpdateStudy, shard: Shard) -> pd.DataFrame:
    """The mean final posterior mode in every condition of Table 3-4."""
    shape_offset, scale_offset = np.array(list(product(study.offset_percent, repeat=2))).T
    blocks = []
    for shape, scale, months in _share(
        product(study.shapes, study.scales, study.interval_months), shard
    ):
        result = simulate_updates(
            inspection_case(shape, scale, months, study.years),
            Weibull(shape * (1 + shape_offset / 100), scale * (1 + scale_offset / 100)),
            spread=study.spread,
            trials=study.trials,
            seed=study.seed,
        )
        blocks.append(
            {"true_shape": shape, "true_scale": scale, "interval_months": months}
            | {"shape_offset_percent": shape_offset, "scale_offset_percent": scale_offset}
            | fit_columns(result.mode)
            | mean_columns("single_abs", result.distance)
            | mean_columns("closer", result.closer)
        )
    return _table(blocks)


@section.result("kiritani-grid-independent", study=INDEPENDENT_STUDY, shard=Shard())
def independent_fits(study: IndependentStudy, shard: Shard) -> pd.DataFrame:
    """Bias and accuracy of three estimators when suspensions are independent of the lives."""
    true, blocks = study.true_values, []
    for percent, failures in _share(product(study.suspended_percent, study.failures), shard):
        case = sample_case(true.shape, failures, percent, "independent")
        accuracies = simulate_accuracy(
            case, true.scale, share=study.confidence, trials=study.trials, seed=study.seed
        )
        for estimator, accuracy in accuracies.items():
            block = {"true_shape": true.shape, "true_scale": true.scale, "estimator": estimator}
            block |= {"suspended_percent": percent, "failures": failures}
            block |= fit_columns(accuracy.fit)
            for name, (bound, error) in accuracy.bounds.items():
                block |= {f"{name}_bound": bound, f"{name}_bound_error": error}
            blocks.append(block)
    return _table(blocks)
