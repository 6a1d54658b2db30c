"""Filling the distances from a road map."""
