/* From mathematical text to statements, in which each derivative and each name is one token. */
#pragma once

#include "base/limits.h"
#include "formats/equations/reader.h"

/* Beside the usual signs, tokens have these:
 *   [ , ; ]  a matrix            { , ; }  cases, with & for "and" and v for "or"
 *   l g n e  ≤ ≥ ≠, and = there  i  ∈     o  TeX's \over     T  a transpose
 *   d  the derivative of the bracket after it         _  the base of a logarithm, or of a root
 *   R  the range of the index in `key`, with its values in `spelling`; `is_whole` after "for"
 *   S P  a sum or a product, with its limits in `key` and `spelling`
 * A / that `is_whole` is the bar of a fraction, a ( is a brace of TeX, a * is a ×, a [ is
 * typeset, and a number is a unit. */
#define REINS_COMPARISONS "<>lgne"
#define REINS_MOST_TOKENS 5000000

typedef struct {
  gboolean is_tex;     /* letters side by side are a product, and a bare subscript is one letter */
  gboolean has_stars;  /* the writer spells out products */
  gboolean has_bare_d; /* dx1 = … gives a derivative */
  gboolean may_lack_scripts; /* it may come from a PDF file, which gives x₁ as "x 1" */
  gboolean has_matrices;
  gboolean has_bullets; /* equations in a row start with "- " */
  gboolean is_page;     /* its words have been taken out */
  guint32 indices;      /* a bit for each letter with a range, so that x(i) is xᵢ */
  char step;            /* the k of x(k+1), or 0 in continuous time */
  const char *time;     /* the key of the t of dx/dt */
} ReinsNotation;

/* Reads the name at @text, which has been folded, and returns its end; or NULL for no name. */
const char *reins_scan_name(ReinsEquationReader *reader, const ReinsNotation *notation,
                            const char *text, ReinsToken *name);
/* The same for a range such as i = 1, …, N. */
const char *reins_scan_range(ReinsEquationReader *reader, const char *text, ReinsToken *range);
/* A new text with only the formulas of a page, or NULL where @text is no page. */
char *reins_keep_formulas(ReinsEquationReader *reader, const char *text);
/* The tokens of a folded @text, with REINS_TOKEN_END last. */
GArray *reins_scan_mathematics(ReinsEquationReader *reader, const ReinsNotation *notation,
                               const char *text);
/* Makes one token of each derivative such as dx/dt, and notes its t. */
GArray *reins_join_derivatives(ReinsEquationReader *reader, ReinsNotation *notation,
                               const GArray *tokens);

/* Moves the time of x^2(t) to the x. */
void reins_settle_times(ReinsEquationReader *reader, const ReinsNotation *notation, GArray *tokens);
/* These take statements. */
void reins_settle_primes(ReinsEquationReader *reader, GArray *statements);
void reins_replace_units(ReinsEquationReader *reader, GArray *statements);
GArray *reins_expand_indices(ReinsEquationReader *reader, const ReinsNotation *notation,
                             const GArray *statements);
/* The text has two readings with the same arcs. @clause says which, as `only_arcs_since` does. */
void reins_reader_doubt(ReinsEquationReader *reader, guint line, const char *clause);

/* All of those steps. Each statement ends in a break, and is not empty. */
GArray *reins_read_statements(ReinsEquationReader *reader, ReinsNotation *notation,
                              const char *text);
/* The same for a @text of formulas alone, whose `step` is known. */
GArray *reins_read_formulas(ReinsEquationReader *reader, ReinsNotation *notation, const char *text);
/* Whether it has a second letter outside its scripts. */
gboolean reins_has_several_atoms(const char *key);
/* Reads words such as βSI as products of the names that the @statements give a meaning, or of the
 * keys of @given if that is not NULL. */
GArray *reins_split_products(ReinsEquationReader *reader, const ReinsNotation *notation,
                             const GArray *statements, GHashTable *given);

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

/* The partner of @token if that opens a bracket, and else @token; @end where there is none, or the
 * nesting is too deep to be read. */
static inline const ReinsToken *
reins_bracket_end(const ReinsToken *token, const ReinsToken *end)
{
  for (int depth = 0; token < end && (depth += reins_token_nesting(token)) > 0;)
    token = depth > 2 * REINS_MAX_NESTING ? end : token + 1;
  return token;
}

/* Whether @name is among those in the f(a, b) at @head, which may be NULL. */
static inline gboolean
reins_token_is_argument(const ReinsToken *head, const ReinsToken *name)
{
  for (const ReinsToken *c = head; c && reins_token_is_any(c + 1, "(,"); c += 2)
    if (reins_token_is_word(c + 2, name->key) && c[2].order == name->order)
      return TRUE;
  return FALSE;
}

/* The first equals sign, or else the end. */
static inline const ReinsToken *
reins_statement_equals(const ReinsToken *token)
{
  while (!reins_token_ends_statement(token) && !reins_token_is(token, '='))
    token++;
  return token;
}
