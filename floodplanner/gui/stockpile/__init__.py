"""The Stockpile plan page."""
