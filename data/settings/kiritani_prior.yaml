# The safety valves' prior, as Kiritani (2011) prints it in section 4.5. The thesis's rates start
# from these means, so ours do too; the report also shows the rates from the recomputed means.
shape: 1.628
scale: 6.575
# Each standard deviation as a share of its mean (equation 4.1).
spread: 0.1
