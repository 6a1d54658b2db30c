"""The what-if on a known flood."""
