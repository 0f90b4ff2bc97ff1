"""Load tables: `layouts` flattens what each program writes, and `reading` makes columns of it."""
