# The last age that enters each least-squares fit. The thesis does not say; its tables end at 6.
# The manual valves come near the printed pair only without age 6.
manual_valves: 5
safety_valves: 6
all_components: 6
