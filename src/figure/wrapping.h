/* Long names in nodes, on two or three lines of about equal width. */
#pragma once

#include "figure/lettering.h"

/* @name with line breaks in it, or NULL where it stays on one line. */
char *reins_name_wrap(const char *name, const ReinsFont *font);

/* The width and height that @name takes up in a node, once it is wrapped. */
ReinsPoint reins_name_measure(const char *name, const ReinsFont *font);
