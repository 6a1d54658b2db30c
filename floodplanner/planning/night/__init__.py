"""Planning a flood night: orders from the situation, cures for what is late, and closing the night."""
