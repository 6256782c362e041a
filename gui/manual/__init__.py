"""The manual as web pages, for the Help button."""
