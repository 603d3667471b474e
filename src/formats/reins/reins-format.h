/* The .reins file, which docs/file-format.md describes. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

#define REINS_NEWEST_FORMAT_VERSION 2

/* The oldest version that can hold @system, which is the one that it is written in. */
int reins_format_version(const ReinsSystem *system);
/* A sentence for the user where writing @system renames keys of their own; else NULL. */
char *reins_format_describe_renaming(const ReinsSystem *system);

/* @text comes from reins_text_decode(). Messages start with "line:column: ". */
ReinsSystem *reins_format_read(GBytes *text, ReinsProgress *progress, GError **error);

/* A line for each vertex and arc, in the system's order. A NUL follows the bytes. */
GBytes *reins_format_write(const ReinsSystem *drawing);
