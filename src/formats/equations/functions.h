/* The functions of a MATLAB or Python text, and which of them is the right-hand side. */
#pragma once

#include "formats/equations/reader.h"

#define REINS_MOST_ARGUMENTS 64

/* In code, a token's sign may also be one of these. '<' is any comparison. */
#define REINS_SIGN_TIMES_EACH 'x' /* MATLAB's .* */
#define REINS_SIGN_TRANSPOSE '\''

typedef struct {
  const char *name;       /* or NULL */
  const ReinsToken *head; /* def, function, lambda or @ */
  const ReinsToken *body, *end;
  const char *arguments[REINS_MOST_ARGUMENTS], *results[REINS_MOST_ARGUMENTS];
  guint n_arguments, n_results;
  gboolean is_expression;
} ReinsFunction;

typedef struct {
  GArray *tokens, *functions;
  const ReinsFunction *right_side; /* or NULL */
  const char *time, *state;        /* its arguments; the time may be NULL */
  guint n_candidates;              /* that could have been the right-hand side */
} ReinsProgram;

GArray *reins_scan_code(ReinsEquationReader *reader, const char *text, ReinsDialect dialect);

void reins_program_init(ReinsProgram *self, ReinsEquationReader *reader, const char *text,
                        ReinsDialect dialect);
void reins_program_clear(ReinsProgram *self);
/* The function called @name, or NULL. */
const ReinsFunction *reins_program_find(const ReinsProgram *self, const char *name);

/* The first of the @signs outside brackets, or else the end of the statement or of the brackets
 * around @token. */
const ReinsToken *reins_find_sign(const ReinsToken *token, const char *signs);

static inline gboolean
reins_function_is_inside(const ReinsFunction *self, const ReinsFunction *outer)
{
  return self->head >= outer->body && self->head < outer->end;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReinsProgram, reins_program_clear)
