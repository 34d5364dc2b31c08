# The first simulation: Kiritani (2011), Table 3-1. The seed is ours.
seed: 2011
trials: 2000
shapes: [1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2, 2.4, 2.6, 2.8, 3.0]
scales: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
failures: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 200]
# Suspensions as a percentage of failures. Every condition is also run with none.
suspended_percent: [10, 20, 30, 40, 50]
# The true values of Tables 3-2 and 3-3, and the failures of Figs. 3-1 to 3-4.
example: {shape: 2, scale: 4}
example_failures: [10, 20, 30, 100]
# Large samples, which show where each estimate tends. Not in the thesis.
limit: {failures: 2000, suspensions: 1000, trials: 200}
