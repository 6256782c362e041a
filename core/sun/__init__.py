"""Where the sun is, when it is in sight, and which hours a band has."""
