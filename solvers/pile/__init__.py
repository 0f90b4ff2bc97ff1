"""Piles and caissons: axial capacity, lateral response and reinforcement."""
