"""Pictures that more than one chapter draws."""
