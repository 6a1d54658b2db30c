"""From the bytes of a file to its sheets: one module for each file format."""
