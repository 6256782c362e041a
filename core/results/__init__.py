"""What a user asks for: maps, points, zones, comparisons of models, and reports."""
