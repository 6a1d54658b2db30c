"""The Flood night page."""
