# The first simulation with suspensions that are independent of the lives. Not in the thesis.
# Its relative errors are the same for every true shape and scale, so one pair is enough.
seed: 2011
trials: 10000
true_values: {shape: 2, scale: 4}
# Table 3-1's range, extended down to the few failures of a real plant, and up to twice its end.
failures: [4, 6, 10, 20, 30, 50, 70, 100, 200, 400]
# None, the most that Table 3-1 has, and records in which most units have not failed.
suspended_percent: [0, 50, 200]
# An accuracy is met when this share of samples lies within the tolerance.
confidence: 0.9
tolerance_percent: [10, 20, 30, 50]
