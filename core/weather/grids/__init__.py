"""Reading gridded radiation as its providers write it: variables, units, times and nodes."""
