"""Something to print."""

from floodplanner.reports.pdf.paper import Paper


def two_pages():
    paper = Paper("Orders", "Tonight")
    paper.heading("First")
    paper.new_page()
    paper.heading("Second")
    return paper
