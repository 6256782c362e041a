"""Sky and geometry, joined on a plane."""
