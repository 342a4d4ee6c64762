"""A problem as the book asks it: with formulas, unknowns, own lines, and only some results wanted."""
