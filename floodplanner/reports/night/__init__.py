"""The flood night in words, tables and paperwork, for the terminal, the window, PDF and Excel."""
