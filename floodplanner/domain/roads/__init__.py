"""The road map that a project keeps, and the routes on it. What the night's log means depends on them."""
