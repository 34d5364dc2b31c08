# From Shimazaki, Kajikawa and Shi (2016), section 3.3.2.
test_days_per_year: 25
accepted_probability: 0.05
# Ours, for components with few failures. The prior is invented, like their lives.
assumed_shapes: [1, 2, 4]
prior_shape: 2
prior_scale: 200
prior_spread: 0.3
