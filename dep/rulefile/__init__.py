"""What all rule files share: how they are read, and how they describe a token."""
