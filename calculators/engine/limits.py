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

# What a server spends on one request, in the same steps. Reading and writing count too: see `effort`.
REQUEST_WORK = 1_200_000  # a thousand of the costliest example take five sixths of it
MARKING_WORK = 250_000
OVERVIEW_WORK = 150_000  # then a project's page lists the rest without their answers
BATCH_HEAD_START = 50_000  # how far a batch may run ahead of the pace that would keep it within the limit
DOCUMENT_CHARACTERS = 2_400_000  # of the markup of a PDF
# Past the first a request takes turns with others, and past the second it takes the slowest lane.
LIGHT_WORK, HEAVY_WORK = 3_000, 75_000

# In base units. Far beyond any machine, and far enough inside a float for cubes of products.
SMALLEST_VALUE = 1e-9
LARGEST_VALUE = 1e15
