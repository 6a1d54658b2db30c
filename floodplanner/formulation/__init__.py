"""The rules of a plan as linear models, each written once for every solver."""
