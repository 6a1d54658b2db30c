"""The planning methods, and the analyses built on them."""
