"""What concerns many caps at once: their schedule, their sizing and their plan."""
