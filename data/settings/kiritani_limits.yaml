# The lowest values that rank B and A. A range includes its lower limit.

# Kiritani (2011), Table 5-1: consequence score.
consequence: {b: 0.33, a: 0.66}

# Table 5-4: failure rate per year.
pattern_1: {b: 0.33, a: 0.67}
pattern_2: {b: 0.3, a: 0.7}
pattern_3: {b: 0.15, a: 0.3}
