"""The Processing provider: thin wrappers that declare parameters and call `core`."""
