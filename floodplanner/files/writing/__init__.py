"""Writing a project as a workbook that people can go on editing in Excel."""
