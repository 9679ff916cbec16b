# SPDX-License-Identifier: GPL-2.0-only
#
# Write each indented block of recipes.rst that follows a comment ".. test: NAME" to the
# file NAME in the folder "to".

/^\.\. test: / { name = $3; inside = 0; next }
name && /^    / { print substr($0, 5) >(to "/" name); inside = 1; next }
inside && /^$/ { print >(to "/" name); next }
inside { name = inside = "" }
