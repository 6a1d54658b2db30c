"""Reading tables as people keep them: from a file to sheets, from a sheet to a table, from tables to a project."""
