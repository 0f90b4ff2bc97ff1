"""Drawings as lines and text on paper, in mm with y up. The file formats are in `exchange`."""
