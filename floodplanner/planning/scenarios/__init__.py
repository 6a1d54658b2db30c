"""From a history of floods to scenarios, and how many of them are enough. docs/scenarios.md gives the method."""
