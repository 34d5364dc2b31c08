# Shinoda (2009), Table 4-4: the lowest failure rates per year that rank B and A.
pattern_1: {b: 0.33, a: 0.67}
pattern_2: {b: 0.3, a: 0.7}
# The thesis adopts this one.
pattern_3: {b: 0.25, a: 0.7}
