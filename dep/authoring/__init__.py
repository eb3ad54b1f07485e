"""Tools for the author of a dictionary's folder: seeing why an entry fails, and finding mistakes."""
