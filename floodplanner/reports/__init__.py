"""Results as text, Excel and PDF."""
