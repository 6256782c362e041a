"""The form that the Toolbox shows. Nothing here is imported until a dialog opens."""
