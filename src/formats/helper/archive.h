/* The files in a zip archive, through libarchive. Nothing is written to disk. */
#pragma once

#include <glib.h>

typedef struct {
  char *name;
  GBytes *contents; /* a NUL follows them */
} ReinsMember;

/* An empty array that owns its members. */
GPtrArray *reins_members_new(void);
/* Takes @contents. */
void reins_members_add(GPtrArray *members, const char *name, GBytes *contents);
/* The contents of the one called @name in any letter case, or NULL. */
GBytes *reins_members_find(const GPtrArray *members, const char *name);

/* Those of its files that have one of the @extensions. NULL where it is damaged, or where they
 * are @too_large together. */
GPtrArray *reins_archive_unpack(GBytes *archive, const char *extensions, gboolean *too_large);
