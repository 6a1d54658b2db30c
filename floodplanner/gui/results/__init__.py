"""What the pages that show results share."""
