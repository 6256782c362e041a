"""The light that a receiver gets from the ground in its view, as that ground is lit."""
