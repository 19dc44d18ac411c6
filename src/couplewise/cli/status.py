"""The exit statuses other than 0."""

NOTHING_FITS = 1
FOUND_A_FAULT = 1
BAD_INPUT = 2
