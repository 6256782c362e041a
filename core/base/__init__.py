"""What every part uses: arrays, messages, units, places, clocks, and running jobs."""
