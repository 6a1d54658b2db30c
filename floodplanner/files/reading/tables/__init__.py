"""From the cells of a table to the project's values: one module for each kind of table."""
