"""The stated limits on what one request may ask for."""

VALUE_LENGTH = 100
LIST_ROWS = 200
BATCH_PROBLEMS = 1000
REQUEST_BYTES = 2 * 1024 * 1024
FORM_FIELDS = 4000
TITLE_LENGTH = 120
ANSWERS = 200
ERRORS_REPORTED = 50

LINES = 200
LINE_LENGTH = 300
NAME_LENGTH = 40
BRACKETS = 20
STATEMENT_LENGTH = 3000
UNKNOWNS = 3
ASKED = 200
# What the runs of one problem may cost together, in steps worked. It is about a second.
WORK = 18_000

# In base units. Far beyond any machine, and far enough inside a float for cubes of products.
SMALLEST_VALUE = 1e-9
LARGEST_VALUE = 1e15
