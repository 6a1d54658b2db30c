"""What a result means: why demand goes short, and how many trucks it takes."""
