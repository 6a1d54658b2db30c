"""The flood night: the log, the situation that it gives, and the orders. Nothing but the log is state."""
