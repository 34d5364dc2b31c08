"""The cost models against a simulation and closed forms, and the search against enumeration."""

import math

import numpy as np
import pytest

from hozen.errors import InputError
from hozen.faulttree import Component, Costs, FaultTree, Gate, Operation, Planner, Policy
from hozen.faulttree.policies import outcomes, possible_policies
from hozen.life import Weibull

TRIALS = 100_000
POLICIES = [Policy(), Policy("replace", 3), Policy("inspect", 2), Policy("monitor")]
OPERATION = Operation(
    loss=500,
    cycles=8,
    cycle_length=0.5,
    warning=3,
    inspection_detection=0.6,
    monitoring_detection=0.7,
    stop_cost=4,
)
ALONE = FaultTree({"T": Gate("or", ("A",))}, {"A": None})


def simulate(component, policy, operation, rng):
    """Follow drawn lives through the cycles: who is down in each, and what each trial spends."""
    life, costs, step = component.life, component.costs, operation.cycle_length

    def lives(age):
        spent = (age / life.scale) ** life.shape + rng.exponential(size=TRIALS)
        return life.scale * spent ** (1 / life.shape)

    age, death = np.full(TRIALS, component.age), lives(component.age)
    down, spending = [], np.zeros(TRIALS)
    for _ in range(operation.cycles):
        served, planned = np.floor(age / step), np.zeros(TRIALS, dtype=bool)
        if policy.kind == "replace":
            planned = served >= policy.interval
        if policy.kind == "inspect":
            due = (served > 0) & (served % policy.interval == 0)
            spending += costs.inspection * due
            noticed = rng.random(TRIALS) < operation.inspection_detection
            planned = due & noticed & (death <= age + operation.warning * step)
        age, death = np.where(planned, 0, age) + step, np.where(planned, lives(0), death)
        ends, caught = death <= age, np.zeros(TRIALS, dtype=bool)
        if policy.kind == "monitor":
            spending += costs.monitoring
            caught = ends & (rng.random(TRIALS) < operation.monitoring_detection)
        down.append(ends & ~caught)
        spending += costs.replacement * (planned * 1 + caught) + operation.stop_cost * caught
        spending += costs.failure * down[-1]
        age, death = np.where(ends, 0, age), np.where(ends, lives(0), death)
    return np.array(down), spending


def assert_is_mean_of(expected, sample):
    error = sample.std(axis=-1) / math.sqrt(TRIALS)
    assert np.all(np.abs(sample.mean(axis=-1) - expected) <= 4 * error + 1e-12)


@pytest.mark.parametrize("age", [0.0, 1.2, 3.0])
@pytest.mark.parametrize("policy", POLICIES, ids=lambda policy: policy.kind)
def test_each_cost_model_agrees_with_a_simulation(policy, age):
    component = Component(Weibull(2.2, 3), Costs(10, 35, 1.5, 0.8), age)
    plan = Planner(ALONE, {"A": component}, OPERATION).evaluate({"A": policy})
    down, spending = simulate(component, policy, OPERATION, np.random.default_rng(1))
    assert_is_mean_of(np.array(plan.top_by_cycle), down)
    assert_is_mean_of(plan.maintenance_cost, spending)


def test_a_system_under_all_four_policies_agrees_with_a_simulation():
    gates = {
        "T": Gate("or", ("Trains", "X")),
        "Trains": Gate("and", ("One", "Two")),
        "One": Gate("or", ("A", "B")),
        "Two": Gate("or", ("C", "D")),
    }
    tree = FaultTree(gates, dict.fromkeys("ABCD") | {"X": 0.002})
    components = {
        name: Component(Weibull(shape, 3), Costs(10, 35, 1.5, 0.8))
        for name, shape in zip("ABCD", [1.5, 2, 2.5, 3], strict=True)
    }
    policies = dict(zip("ABCD", POLICIES, strict=True))
    plan, rng = Planner(tree, components, OPERATION).evaluate(policies), np.random.default_rng(2)
    runs = [simulate(components[name], policies[name], OPERATION, rng) for name in "ABCD"]
    (a, b, c, d), spending = zip(*runs, strict=True)
    top = (a | b) & (c | d) | (rng.random(a.shape) < 0.002)
    assert_is_mean_of(plan.expected_cost, sum(spending) + OPERATION.loss * top.sum(axis=0))
    assert plan.unreliability == pytest.approx(top.any(axis=0).mean(), rel=0.03)


def test_without_ageing_replacement_buys_nothing():
    planner = Planner(ALONE, {"A": Component(Weibull(1, 5), Costs(10, 35))}, OPERATION)
    plan, chance = planner.best_plan(), 1 - math.exp(-0.5 / 5)
    assert plan.policies == {"A": Policy()}
    assert plan.expected_cost == pytest.approx(8 * chance * (35 + 500))
    assert plan.unreliability == pytest.approx(1 - math.exp(-4 / 5))


def test_over_a_long_horizon_the_best_interval_is_that_of_classical_age_replacement():
    life, operation = Weibull(3, 20), Operation(loss=90, cycles=200)
    plan = Planner(ALONE, {"A": Component(life, Costs(10, 10))}, operation).best_plan()
    survival = life.survival(np.arange(40.0))
    # Renewal reward: the cost of one life over its mean length in whole cycles.
    rate = (10 * survival[1:] + 100 * (1 - survival[1:])) / survival[:-1].cumsum()
    assert plan.policies["A"] == Policy("replace", rate.argmin() + 1)


def random_system(seed):
    """Five components in a bridge or in two trains, with the cost of every possible plan."""
    rng = np.random.default_rng(seed)
    operation = Operation(10 ** rng.uniform(2, 4), cycles=5, stop_cost=rng.uniform(0, 20))
    components = {}
    for name in "ABCDE":
        price = rng.uniform(5, 50)
        costs = Costs(price, *price * rng.uniform([1, 0.05, 0.05], [4, 0.4, 0.6]))
        components[name] = Component(Weibull(rng.uniform(1, 4), rng.uniform(4, 15)), costs)
    results = [outcomes(c, possible_policies(c, operation), operation) for c in components.values()]
    picks = np.ix_(*(range(len(result.cost)) for result in results))
    a, b, c, d, e = (result.failure[pick] for result, pick in zip(results, picks, strict=True))

    def either(x, y):
        return x + y - x * y

    trains = either(a, b) * either(c, d)
    if seed % 2:
        cuts, top = ["AC", "AD", "BC", "BD", "E"], either(trains, e)
    else:
        cuts = ["AC", "BD", "AED", "BEC"]
        top = e * trains + (1 - e) * either(a * c, b * d)
    gates = {f"all {cut}": Gate("and", cut) for cut in cuts}
    tree = FaultTree(gates | {"T": Gate("or", gates)}, dict.fromkeys(components))
    spending = sum(result.cost[pick] for result, pick in zip(results, picks, strict=True))
    total = spending + operation.loss * top.sum(axis=-1)
    return Planner(tree, components, operation), spending, total


def gaps(seeds):
    """The search's excess over the true optimum: without a budget, then within three."""
    found = []
    for seed in seeds:
        planner, spending, total = random_system(seed)
        assert planner.least_budget == pytest.approx(spending.min())
        row, needed = (
            [planner.best_plan().expected_cost / total.min()],
            spending.flat[total.argmin()],
        )
        for share in (0.2, 0.5, 0.8):
            budget = (spending.min() + share * (needed - spending.min())) * (1 + 1e-9)
            plan = planner.best_plan(budget)
            assert plan.maintenance_cost <= budget
            row.append(plan.expected_cost / total[spending <= budget].min())
        found.append(row)
    return np.array(found) - 1


def test_the_search_finds_the_optimum_of_a_few_small_systems():
    assert gaps(range(6)) == pytest.approx(0, abs=1e-9)


@pytest.mark.exhaustive
def test_the_gap_to_exhaustive_search_is_as_documented():
    found = gaps(range(200))
    assert found.min() > -1e-9
    assert (found < 1e-9).sum(axis=0).tolist() == [198, 200, 200, 200]
    assert found.max() == pytest.approx(0.018, abs=0.0005)


def test_choice_by_gain_leaves_no_single_change_that_gains():
    planner, _, _ = random_system(3)
    plan = planner.choose(dict.fromkeys("ABCDE", POLICIES))
    assert plan.expected_cost < planner.run_to_failure().expected_cost
    for name in "ABCDE":
        costs = [planner.evaluate({**plan.policies, name: p}).expected_cost for p in POLICIES]
        assert min(costs) == pytest.approx(plan.expected_cost)
        assert plan.gains[name] == pytest.approx(costs[0] - plan.expected_cost)


@pytest.mark.parametrize("measure", ["fv", "raw", "c_fv", "a_raw"])
def test_selection_touches_only_the_highest_ranked_and_never_loses(measure):
    planner, _, _ = random_system(4)
    importance = planner.importance()
    ranking = sorted(importance, key=lambda name: -getattr(importance[name], measure))
    plans = planner.select(measure, Policy("replace", 2))
    costs = [plan.expected_cost for plan in plans]
    assert costs == sorted(costs, reverse=True) and costs[-1] < costs[0]
    for count, plan in enumerate(plans):
        assert all(plan.policies[name] == Policy() for name in ranking[count:])


def test_the_least_budget_is_enough_and_less_is_refused():
    for seed in range(4):
        planner, _, _ = random_system(seed)
        assert planner.best_plan(planner.least_budget).maintenance_cost == planner.least_budget
    with pytest.raises(InputError, match="No plan fits"):
        planner.best_plan(0.99 * planner.least_budget)


def test_a_component_far_past_its_life_is_replaced_at_once():
    worn = Component(Weibull(20, 1), Costs(10, 10), age=1e20)
    planner = Planner(ALONE, {"A": worn}, Operation(1000, cycles=1, cycle_length=0.5))
    assert planner.run_to_failure().unreliability == 1
    assert planner.best_plan().expected_cost == pytest.approx(10, abs=0.01)


@pytest.mark.parametrize(
    "faulty",
    [
        lambda planner: Costs(0, 1),
        lambda planner: Costs(1, math.nan),
        lambda planner: Operation(1, cycles=2.5),
        lambda planner: Operation(1, inspection_detection=1.1),
        lambda planner: Planner(ALONE, {}, OPERATION),
        lambda planner: planner.evaluate({"Z": Policy()}),
        lambda planner: planner.evaluate({"A": Policy("replace")}),
        lambda planner: planner.evaluate({"A": Policy("monitor")}),
        lambda planner: planner.select("worth", Policy("replace", 2)),
        lambda planner: planner.best_plan(math.nan),
    ],
)
def test_faulty_planning_input_is_refused(faulty):
    with pytest.raises(InputError):
        faulty(Planner(ALONE, {"A": Component(Weibull(2, 5), Costs(1, 2))}, OPERATION))
