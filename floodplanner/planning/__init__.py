"""The questions that users ask: a project goes in, and a verified answer comes out."""
