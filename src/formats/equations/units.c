/* The unit after the value of a parameter, as in m = 2 kg, which becomes its factor in SI. */
#include "formats/equations/notation.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define PREFIXED "m s N Pa J W V A F H Ω Hz K mol rad S Wb T C Nm Ns Vs ohm Ohm ohms"

/* REINS_ZERO for a word that is no unit. */
static ReinsExpr
factor_of(ReinsExpressions *graph, const char *word)
{
  static const struct {
    const char *words, *factor;
  } units[] =
      {{PREFIXED " kg kgm sec", "1"}, {"g L l", "1e-3"}, {"min", "60"},   {"h hr hour", "3600"},
       {"day days", "86400"},         {"bar", "1e5"},    {"cal", "4.184"}},
    prefixes[] = {{"p", "1e-12"}, {"n", "1e-9"}, {"μ", "1e-6"}, {"m", "1e-3"},
                  {"c", "1e-2"},  {"k", "1e3"},  {"M", "1e6"},  {"G", "1e9"}};
  for (gsize i = 0; i < G_N_ELEMENTS(units); i++)
    if (reins_word_is_listed(word, -1, units[i].words))
      return reins_expr_decimal(graph, units[i].factor, strlen(units[i].factor));
  for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++)
    if (g_str_has_prefix(word, prefixes[i].words) &&
        (reins_word_is_listed(word + strlen(prefixes[i].words), -1, PREFIXED) ||
         !word[strlen(prefixes[i].words)]))
      return reins_expr_decimal(graph, prefixes[i].factor, strlen(prefixes[i].factor));
  return REINS_ZERO;
}

/* The first name of the unit in a statement "name = number unit", or NULL. */
static ReinsToken *
find_unit(ReinsEquationReader *reader, const ReinsToken *start)
{
  if (start->type != REINS_TOKEN_NAME || start->order != 0 || !reins_token_is(start + 1, '='))
    return NULL;
  const ReinsToken *first = NULL;
  for (const ReinsToken *c = start + 2; !reins_token_ends_statement(c); c++) {
    if (c->type == REINS_TOKEN_NAME) {
      /* A prefix stands alone only where LaTeX has set it apart, as in k\Omega. */
      gboolean is_prefix =
          c[1].type == REINS_TOKEN_NAME && reins_word_is_listed(c->key, -1, "μ k M");
      if (c->is_quoted || c->order != 0 || c->is_timed ||
          (!is_prefix && reins_word_is_listed(c->key, -1, "p n μ c k M G")) ||
          factor_of(reader->dynamics.graph, c->key) == REINS_ZERO)
        return NULL;
      first = first ? first : c;
    } else if (first && !reins_token_is_any(c, "*/^()") && !reins_token_is_any(c - 1, "^(-") &&
               !(reins_token_is(c, '-') && c[1].type == REINS_TOKEN_NAME && !c->is_spaced)) {
      return NULL;
    }
  }
  const ReinsToken *before = first ? first - 1 : start;
  while (reins_token_is(before, '('))
    before--;
  gboolean follows_number = before->type == REINS_TOKEN_NUMBER || reins_token_is(before, ')');
  return follows_number && (first->is_spaced || first->is_whole || before + 1 < first)
             ? (ReinsToken *)first
             : NULL;
}

enum {
  IS_NAME = 1, /* of the model */
  IS_VARIABLE = 2,
  IS_ONLY_UNIT = 4,
};

static guint
classify(ReinsEquationReader *reader, GHashTable *names, const ReinsToken *unit)
{
  guint kinds = 0;
  for (const ReinsToken *c = unit; !reins_token_ends_statement(c); c++) {
    guint kind =
        c->type == REINS_TOKEN_NAME ? GPOINTER_TO_UINT(g_hash_table_lookup(names, c->key)) : 0;
    if (c->type == REINS_TOKEN_NAME && reins_reader_has_role(reader, c->key, REINS_ROLE_INPUT))
      kind = IS_NAME | IS_VARIABLE;
    if (c->type == REINS_TOKEN_NAME)
      kinds |= c->is_whole || !kind ? IS_ONLY_UNIT : kind;
  }
  return kinds;
}

static GHashTable *
list_names(ReinsEquationReader *reader, const ReinsToken *first)
{
  GHashTable *names = g_hash_table_new(g_str_hash, g_str_equal);
  for (const ReinsToken *start = first; start->type != REINS_TOKEN_END;
       start = reins_statement_end(start) + 1) {
    const ReinsToken *unit = find_unit(reader, start);
    for (const ReinsToken *c = start; c != unit && !reins_token_ends_statement(c); c++) {
      if (c->type != REINS_TOKEN_NAME)
        continue;
      gboolean is_computed =
          c == start && reins_token_is(c + 1, '=') && c[2].type != REINS_TOKEN_NUMBER;
      guint kind = GPOINTER_TO_UINT(g_hash_table_lookup(names, c->key)) | IS_NAME;
      g_hash_table_insert(names, (char *)c->key,
                          GUINT_TO_POINTER(kind | (c->order > 0 || is_computed ? IS_VARIABLE : 0)));
    }
  }
  return names;
}

/* Each word becomes a factor, so the parser sees 2 · 1 / 60. */
static void
replace_unit(ReinsEquationReader *reader, ReinsToken *unit)
{
  for (ReinsToken *c = unit; !reins_token_ends_statement(c); c++) {
    if (reins_token_is(c, '-') && c[1].type == REINS_TOKEN_NAME)
      c->sign = '*';
    if (c->type == REINS_TOKEN_NAME)
      *c = (ReinsToken){.value = factor_of(reader->dynamics.graph, c->key),
                        .type = REINS_TOKEN_NUMBER,
                        .line = c->line,
                        .is_whole = TRUE};
  }
}

void
reins_replace_units(ReinsEquationReader *reader, GArray *statements)
{
  const ReinsToken *first = reins_token_at(statements, 0);
  g_autoptr(GPtrArray) units = g_ptr_array_new();
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c = reins_statement_end(c) + 1)
    if (find_unit(reader, c))
      g_ptr_array_add(units, find_unit(reader, c));
  g_autoptr(GHashTable) names = units->len > 0 ? list_names(reader, first) : NULL;
  gboolean has_units = FALSE;
  for (guint i = 0; i < units->len; i++)
    has_units |= (classify(reader, names, units->pdata[i]) & IS_ONLY_UNIT) != 0;
  for (guint i = 0; i < units->len; i++) {
    ReinsToken *unit = units->pdata[i];
    guint kinds = classify(reader, names, unit);
    if (kinds & IS_VARIABLE && kinds & IS_ONLY_UNIT)
      reins_reader_fault(reader, unit->line,
                         _("This may be a unit or a product; put a unit in a comment, or write * "
                           "after the number"));
    else if (has_units && !(kinds & IS_VARIABLE))
      replace_unit(reader, unit);
    else if (!(kinds & IS_VARIABLE) || has_units)
      reins_reader_doubt(reader, unit->line,
                         _("a name after a number may be a unit; put a unit in a comment, or * "
                           "before a factor"));
  }
}
