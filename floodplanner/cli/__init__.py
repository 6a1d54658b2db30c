"""The command line: arguments in, text out. A command imports what it uses only when it runs."""

from floodplanner.cli.entry import main

__all__ = ["main"]
