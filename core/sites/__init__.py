"""Series at single places, and what is learnt by comparing them with measurements."""
