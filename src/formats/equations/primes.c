/* What is raised after a name: whether a prime or a (2) is a derivative or belongs to the name, as
 * in X′, and whose time follows a power. */
#include "formats/equations/notation.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define HIGHEST_ORDER 100000000 /* past the limit on states, which refuses it */
#define LONGEST_EXPONENT 8

/* What the text shows of a name that has primes. */
enum {
  HAS_DERIVATIVE = 1, /* in another notation, or it has an equation */
  IS_DOTTED = 2,      /* beside its primes, as in Ė′ */
  IS_SET = 4,         /* to a number */
  IS_USED = 8,
  IS_REPORTED = 16,
};

static guint
note(GHashTable *facts, const char *key, guint fact)
{
  guint known = GPOINTER_TO_UINT(g_hash_table_lookup(facts, key));
  g_hash_table_insert(facts, (char *)key, GUINT_TO_POINTER(known | fact));
  return known;
}

/* Whether the statement has a derivative in another notation. */
static gboolean
study_statement(GHashTable *facts, const ReinsToken *start)
{
  const ReinsToken *equals = reins_statement_equals(start), *end = reins_statement_end(start);
  gboolean has_other = FALSE, has_names = FALSE;
  for (const ReinsToken *c = start; c < end; c++) {
    has_other |= c->order > c->n_primes;
    has_names |= c > start && c->type == REINS_TOKEN_NAME;
  }
  if (start->type == REINS_TOKEN_NAME && start->order == 0 && start + 1 == equals && has_names)
    note(facts, start->key, HAS_DERIVATIVE);
  for (const ReinsToken *c = start; c < end; c++) {
    if (c->type != REINS_TOKEN_NAME || c->order <= 0)
      continue;
    if (c->order > c->n_primes)
      note(facts, c->key, c->n_primes > 0 ? IS_DOTTED : HAS_DERIVATIVE);
    else if (c > equals || (has_other && start + 1 < equals))
      note(facts, c->key, IS_USED);
    else
      note(facts, c->key, has_names ? HAS_DERIVATIVE : IS_SET);
  }
  return has_other;
}

static void
settle_primes(ReinsEquationReader *reader, GArray *statements)
{
  g_autoptr(GHashTable) facts = g_hash_table_new(g_str_hash, g_str_equal);
  gboolean has_other = FALSE;
  ReinsToken *first = reins_token_at(statements, 0);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c = reins_statement_end(c) + 1)
    has_other |= study_statement(facts, c);
  for (ReinsToken *c = first; has_other && c->type != REINS_TOKEN_END; c++) {
    guint known = c->n_primes > 0 ? note(facts, c->key, IS_REPORTED) : 0;
    if (!(known & IS_DOTTED) && (known & (HAS_DERIVATIVE | IS_USED)) != IS_USED)
      continue;
    c->key = reins_reader_print(reader, "%s%.*s", c->key, c->n_primes, "'''");
    c->spelling = reins_reader_print(reader, "%s%.*s", c->spelling, c->n_primes, "'''");
    c->order -= c->n_primes;
    c->n_primes = 0;
    if (!(known & (IS_DOTTED | IS_REPORTED)))
      reins_remark(reader->result->remarks, _("“%s” is read as a name, not as a derivative."),
                   reins_excerpt(c->spelling).text);
  }
}

/* The 4 of x^{(4)}, or −1. */
static int
count_of(const ReinsToken *token)
{
  const char *label =
      token->type == REINS_TOKEN_NAME && !token->is_quoted ? strstr(token->key, "^{(") : NULL;
  return label && strstr(token->spelling, "^{(")
             ? (int)MIN(g_ascii_strtoull(label + 3, NULL, 10), HIGHEST_ORDER)
             : -1;
}

static const char *
drop_count(ReinsEquationReader *reader, const char *name)
{
  const char *label = strstr(name, "^{(");
  return reins_reader_print(reader, "%.*s%s", (int)(label - name), name,
                            label + strcspn(label, "}") + 1);
}

/* They number names where one of them has a derivative, or none is above 2. */
static void
settle_counts(ReinsEquationReader *reader, GArray *statements)
{
  ReinsToken *first = reins_token_at(statements, 0);
  gboolean are_orders = FALSE;
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++) {
    if (count_of(c) >= 0 && c->order != 0)
      return;
    are_orders |= count_of(c) > 2;
  }
  for (ReinsToken *c = first; are_orders && c->type != REINS_TOKEN_END; c++)
    if (count_of(c) >= 0) {
      c->order = count_of(c);
      c->key = drop_count(reader, c->key);
      c->spelling = drop_count(reader, c->spelling);
    }
}

void
reins_settle_primes(ReinsEquationReader *reader, GArray *statements)
{
  settle_counts(reader, statements);
  settle_primes(reader, statements);
}

/* The end of the (t) or (k-1) at @c, or else @c. */
static const ReinsToken *
read_time(const ReinsNotation *notation, const ReinsToken *c, int *shift)
{
  if (!reins_token_is(c, '(') || c->is_whole || !reins_token_is_word(c + 1, notation->time))
    return c;
  gboolean is_shifted =
      notation->step && reins_token_is_any(c + 2, "+-") && c[3].type == REINS_TOKEN_NUMBER;
  if (!reins_token_is(c + (is_shifted ? 4 : 2), ')'))
    return c;
  *shift = is_shifted ? (c[2].sign == '-' ? -1 : 1) * (int)MIN(c[3].number, HIGHEST_ORDER) : 0;
  return c + (is_shifted ? 5 : 3);
}

void
reins_settle_times(ReinsEquationReader *reader, const ReinsNotation *notation, GArray *tokens)
{
  ReinsToken *first = reins_token_at(tokens, 0), *kept = first;
  for (const ReinsToken *c = first, *end = first + tokens->len; c < end;) {
    ReinsToken *name = kept;
    *kept++ = *c++;
    if (name->type != REINS_TOKEN_NAME || name->is_timed || !reins_token_is_any(c, "^T") ||
        g_str_equal(name->key, "e") || reins_names_function(name->key, -1))
      continue;
    const ReinsToken *last =
        c->sign == 'T' ? c : reins_bracket_end(c + 1, MIN(c + LONGEST_EXPONENT, end - 1));
    if (reins_token_ends_statement(last))
      continue;
    int shift = last->order;
    const ReinsToken *after = last->is_timed ? last + 1 : read_time(notation, last + 1, &shift);
    if (after == last + 1 && !last->is_timed) {
      if (reins_token_is(after, '(') && !after->is_spaced &&
          reins_token_is_word(after + 1, notation->time))
        reins_reader_doubt(reader, after->line, _("it has a delay"));
      continue;
    }
    while (c <= last)
      *kept++ = *c++;
    kept[-1].order = kept[-1].is_timed = 0;
    name->order += shift;
    name->is_timed = TRUE;
    c = after;
  }
  tokens->len = kept - first;
}
