"""The rules of a plan as linear models, each written once for every solver.

A flood has three relaxations, each tighter than the last: flows, trip counts, and the time-indexed model.
"""
