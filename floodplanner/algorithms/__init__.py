"""The methods that choose an allocation and prove it: the decomposition, and the paper's two."""
