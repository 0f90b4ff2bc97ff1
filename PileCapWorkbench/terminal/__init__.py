"""What each command of `pilecap` does; `cli` parses the arguments and prints the outcome."""
