"""From a description back to an error of the closest class."""
