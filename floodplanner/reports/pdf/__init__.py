"""The printed briefing and dispatch orders."""

from floodplanner.reports.pdf.report import write_pdf

__all__ = ["write_pdf"]
