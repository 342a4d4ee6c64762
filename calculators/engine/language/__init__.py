"""The language of a student's formulas: typed text in, the engine's own expressions out."""
