"""Finding unknowns: a search gives the value, and algebra or a table of trials gives the working."""
