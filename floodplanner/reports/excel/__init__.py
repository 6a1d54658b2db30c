"""The Excel report."""

from floodplanner.reports.excel.report import write_report

__all__ = ["write_report"]
