"""How an output is made in a draft, read back, and moved into its place."""
