"""The printed briefing and dispatch orders."""

from floodplanner.reports.pdf.report import print_document, write_pdf

__all__ = ["print_document", "write_pdf"]
