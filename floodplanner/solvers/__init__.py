"""A matrix model in, a neutral result out."""
