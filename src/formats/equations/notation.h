/* From mathematical text to statements, in which each derivative and each name is one token. */
#pragma once

#include "formats/equations/reader.h"

typedef struct {
  gboolean is_tex;     /* letters side by side are a product, and a bare subscript is one letter */
  gboolean has_stars;  /* the writer spells out products */
  gboolean has_bare_d; /* dx1 = … gives a derivative */
  gboolean may_lack_scripts; /* it may come from a PDF file, which gives x₁ as "x 1" */
  char step;                 /* the k of x(k+1), or 0 in continuous time */
  const char *time;          /* the key of the t of dx/dt */
} ReinsNotation;

/* Reads the name at @text, which has been folded, and returns its end; or NULL for no name. */
const char *reins_scan_name(ReinsEquationReader *reader, const ReinsNotation *notation,
                            const char *text, ReinsToken *name);
/* The tokens of a folded @text, with REINS_TOKEN_END last. */
GArray *reins_scan_mathematics(ReinsEquationReader *reader, const ReinsNotation *notation,
                               const char *text);
/* Makes one token of each derivative such as dx/dt, and notes its t. */
GArray *reins_join_derivatives(ReinsEquationReader *reader, ReinsNotation *notation,
                               const GArray *tokens);

/* All of those steps. Each statement ends in a break, and is not empty. */
GArray *reins_read_statements(ReinsEquationReader *reader, ReinsNotation *notation,
                              const char *text);
/* Reads words such as βSI as products of the names that the @statements give a meaning. */
GArray *reins_split_products(ReinsEquationReader *reader, const ReinsNotation *notation,
                             const GArray *statements);

static inline GArray *
reins_tokens_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(ReinsToken));
}

static inline ReinsToken *
reins_token_at(const GArray *tokens, guint index)
{
  return &g_array_index(tokens, ReinsToken, index);
}

static inline const ReinsToken *
reins_statement_end(const ReinsToken *token)
{
  while (!reins_token_ends_statement(token))
    token++;
  return token;
}

/* The first equals sign, or else the end. */
static inline const ReinsToken *
reins_statement_equals(const ReinsToken *token)
{
  while (!reins_token_ends_statement(token) && !reins_token_is(token, '='))
    token++;
  return token;
}
