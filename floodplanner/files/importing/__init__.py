"""Bringing one table of a team's own into a project."""
