/* Recursive descent over a small part of TeX's math mode. For math/formula.c only. */
#pragma once

#include "figure/math/formula.h"

typedef struct {
  const char *c;
  ReinsFormula *formula;
  guint n_atoms, depth;
  gboolean failed;
} ReinsMathParser;

/* These never give NULL for a failure. They set `failed`, after which no atom is to be trusted. */
ReinsAtom *reins_parser_new_atom(ReinsMathParser *self, gunichar character, ReinsFace face);
/* One character with its combining accents, one command with its argument, or one group. */
ReinsAtom *reins_parse_nucleus(ReinsMathParser *self, ReinsFace face);
/* The same as a list: a group loses its braces. */
ReinsAtom *reins_parse_argument(ReinsMathParser *self, ReinsFace face);
/* Atoms up to @closer, which it leaves. NULL where there are none. */
ReinsAtom *reins_parse_list(ReinsMathParser *self, ReinsFace face, char closer);

typedef ReinsAtom *(*ReinsParseScript)(ReinsMathParser *self, ReinsFace face);
/* The primes, subscript and superscript of @atom. @parse_script reads what follows _ or ^. */
void reins_parse_scripts(ReinsMathParser *self, ReinsAtom *atom, ReinsFace face,
                         ReinsParseScript parse_script);
