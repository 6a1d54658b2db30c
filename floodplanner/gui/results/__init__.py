"""The pages that show results: stockpile plan, dispatch, map, comparison and response."""
