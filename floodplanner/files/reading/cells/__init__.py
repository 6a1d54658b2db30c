"""From the text of one cell to a number, a date, a unit or a known word."""
