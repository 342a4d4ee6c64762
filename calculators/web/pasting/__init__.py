"""Pasted tables. Every way to read a text is listed: one is taken, and several are a question."""
