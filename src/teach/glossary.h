/* The terms that the window uses, each in a sentence or two. */
#pragma once

#include "model/kinds.h"

typedef struct {
  const char *group, *term, *meaning; /* not yet translated */
  const char *example;                /* the id of one that shows it, or NULL */
} ReinsTerm;

/* A new array of ReinsTerm in the words of @side: in reading order, with those of a group together.
 */
GArray *reins_glossary(ReinsSide side);
