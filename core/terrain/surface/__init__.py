"""The plane of each cell, and what stands on the ground: buildings, masts and trees."""
