"""From what stations saw in their valleys to the open sky above them, with no gaps."""
