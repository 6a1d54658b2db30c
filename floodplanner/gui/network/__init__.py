"""The Network page: every input apart from demand, edited in place."""
