"""What any other exception answers as."""
