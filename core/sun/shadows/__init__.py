"""When the sun reaches each cell, and the paper's integrals over those times."""
