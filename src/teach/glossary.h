/* The terms that the window uses, each in a sentence or two. */
#pragma once

#include <glib.h>

typedef struct {
  const char *group, *term, *meaning; /* not yet translated */
  const char *example;                /* the id of one that shows it, or NULL */
} ReinsTerm;

/* In reading order, with those of a group together. */
const ReinsTerm *reins_glossary(guint *count);
