"""Inputs, results and their checks, as frozen values. Nothing here knows Qt, a solver or Excel."""
