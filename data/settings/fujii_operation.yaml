# SYNTHETIC: how the two-train system of data/fujii is run. Costs share the unit of its types.
operation:
  loss: 10000
  cycles: 20
  cycle_length: 1
  warning: 2
  inspection_detection: 0.8
  monitoring_detection: 0.95
  stop_cost: 20
# The paper does not optimise intervals, so its procedure uses these for every component.
replacement_interval: 5
inspection_interval: 2
# Every Weibull scale is multiplied by one of these.
scale_factors: {low: 2, base: 1, high: 0.5}
