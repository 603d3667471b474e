/* The keys that version 2 of the .reins file gives a meaning. In a version 1 file they are the
 * user's own, and are kept like any unknown key. */
#pragma once

#include "base/json-tokens.h"
#include "model/system.h"

typedef struct {
  const char *list; /* whose entries have it; NULL for a key at the top */
  const char *key;
} ReinsNewKey;

/* The row for a key of an entry of @list, or with NULL for a key at the top; or NULL. */
const ReinsNewKey *reins_new_key_find(const char *list, const ReinsJsonToken *key);

/* The value of "version" in the JSON @text, wherever it stands; 1 where there is none. */
double reins_version_peek(GBytes *text, ReinsProgress *progress);

/* @system as a version 2 file holds it: the user's own keys that would gain a meaning have other
 * names. @changes, if given, gains each change once, as “required” → “v1_required”. */
ReinsSystem *reins_version_upgrade(const ReinsSystem *system, GPtrArray *changes);
