"""The Demand page: history, scenarios and closures, and the tools that make scenarios."""
