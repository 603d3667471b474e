/* What the parts of the parser of mathematics share. After a fault the cursor is at the end, and
 * values are of no account. */
#pragma once

#include "formats/equations/symbols.h"

typedef struct {
  ReinsSymbolTable *table;
  ReinsExpressions *graph;
  const ReinsToken *c, *end, *head;
  guint depth;
  gboolean is_between_bars, is_in_row, has_failed;
} ReinsParser;

/* With no @format, the token at the cursor is not expected. */
ReinsMathValue reins_parser_fail(ReinsParser *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* As reins_reader_doubt(), for the line at the cursor. */
void reins_parser_doubt(ReinsParser *self, const char *clause);

/* expressions.c */
ReinsMathValue reins_parse_sum(ReinsParser *self);
/* With its signs and its power. */
ReinsMathValue reins_parse_factor(ReinsParser *self);
ReinsMathValue reins_parse_exponent(ReinsParser *self, gboolean is_of_e);
/* The entries of the ReinsMathValues in a bracket, as a new list. */
GArray *reins_parse_arguments(ReinsParser *self);

/* calls.c: a name, with its arguments if it is a function. */
ReinsMathValue reins_parse_name(ReinsParser *self);
/* Whether @token is the time, or a name whose value changes. */
gboolean reins_parser_varies(ReinsParser *self, const ReinsToken *token);

/* matrices.c */
/* A matrix of zeros, whose @entries the caller fills before it calls reins_math_settle(). */
ReinsMathValue reins_math_new(ReinsParser *self, gsize n_rows, gsize n_columns,
                              ReinsExpr **entries);
/* Makes a scalar of a matrix with one entry. */
ReinsMathValue reins_math_settle(ReinsMathValue value);
/* @sign is one of + - * / ^ */
ReinsMathValue reins_math_combine(ReinsParser *self, char sign, ReinsMathValue a, ReinsMathValue b);
ReinsMathValue reins_math_transpose(ReinsParser *self, ReinsMathValue value);
ReinsMathValue reins_math_differentiate(ReinsParser *self, ReinsMathValue value, int order);
/* From the bracket that opens it. */
ReinsMathValue reins_parse_matrix(ReinsParser *self);
ReinsExpr reins_math_need_scalar(ReinsParser *self, ReinsMathValue value);

static inline gboolean
reins_parser_sees(const ReinsParser *self, const char *signs)
{
  return self->c < self->end && reins_token_is_any(self->c, signs);
}

static inline gboolean
reins_parser_take(ReinsParser *self, const char *signs)
{
  gboolean matches = reins_parser_sees(self, signs);
  self->c += matches;
  return matches;
}
