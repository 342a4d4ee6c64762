"""Work that is typed but not saved, kept in the database so that any server finds it."""
