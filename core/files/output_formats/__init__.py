"""The kinds of file that a map can go to. `catalogue` lists them."""
