"""A 3D strut-and-tie model for any layout and load, found by linear programming."""
