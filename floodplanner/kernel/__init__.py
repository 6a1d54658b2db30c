"""The engine's inner loops: C, compiled ahead of time to WebAssembly, so that one file serves every system."""
