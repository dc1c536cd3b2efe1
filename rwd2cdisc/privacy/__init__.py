"""What keeps people from being recognised in a package."""
