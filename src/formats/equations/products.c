/* Whether a word such as bSI is one name or a product. It is split only where that shows a variable
 * of the model, or where LaTeX's rules hold.
 *
 * An "atom" is a letter with its digits and scripts, and any Δ before it. */
#include "formats/equations/notation.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define MOST_ATOMS 24
#define MOST_REPORTED 6

typedef struct {
  ReinsEquationReader *reader;
  const ReinsNotation *notation;
  GHashTable *known;    /* the keys that have a meaning, each with whether it is no constant */
  GHashTable *plain;    /* the keys that occur with no derivative */
  GHashTable *solved;   /* those that a left side gives a derivative or a value */
  GHashTable *primed;   /* the last atoms of the primed words on left sides */
  GHashTable *products; /* key → its factors, or NULL */
  GString *report;
  guint n_reported;
} Splitter;

static const char *
skip_atom(const char *c)
{
  if (g_str_has_prefix(c, "Δ") && c[strlen("Δ")] && c[strlen("Δ")] != '_' && c[strlen("Δ")] != '^')
    c += strlen("Δ");
  for (c = g_utf8_next_char(c); *c; c = g_utf8_next_char(c))
    if ((*c == '_' || *c == '^') && strchr(c, '}'))
      c = strchr(c, '}');
    else if (g_unichar_isalpha(g_utf8_get_char(c)))
      break;
  return c;
}

gboolean
reins_has_several_atoms(const char *key)
{
  return *skip_atom(key) != 0;
}

static gboolean
is_known(const Splitter *self, const char *key)
{
  return g_hash_table_contains(self->known, key) ||
         g_hash_table_contains(self->reader->roles, key) || reins_names_terminal(key, 'u') ||
         reins_names_function(key, -1);
}

/* Takes the longest known name at each place, or else one atom. */
static GPtrArray *
cut(Splitter *self, const char *key)
{
  GPtrArray *factors = g_ptr_array_new();
  while (*key && factors->len <= MOST_ATOMS) {
    const char *best = skip_atom(key), *end = best;
    for (int i = 0; *end && i < MOST_ATOMS; i++) {
      end = skip_atom(end);
      g_autofree char *longer = g_strndup(key, end - key);
      best = is_known(self, longer) ? end : best;
    }
    g_ptr_array_add(factors, g_string_chunk_insert_len(self->reader->strings, key, best - key));
    key = best;
  }
  return factors;
}

/* Coefficients come first and are few, so Vmax and Tin stay whole beside the states x and T. */
static gboolean
is_plausible(const Splitter *self, const GPtrArray *factors)
{
  guint n_latin = 0, n_known = 0;
  gboolean has_function = FALSE, is_ordered = TRUE;
  for (guint i = 0; i < factors->len; i++) {
    const char *factor = factors->pdata[i];
    gboolean is_greek = reins_is_greek(factor);
    has_function |= reins_names_function(factor, -1) && i + 1 < factors->len &&
                    is_known(self, factors->pdata[i + 1]);
    if (is_known(self, factor) && !reins_names_function(factor, -1))
      n_known++;
    else if (n_known > 0 && !is_greek)
      is_ordered = FALSE;
    else
      n_latin += !is_greek;
  }
  if (factors->len < 2 || factors->len > MOST_ATOMS)
    return FALSE;
  if (self->notation->is_tex || has_function)
    return TRUE;
  /* Someone who writes stars leaves them out only where nobody could be misled: k1x1, βSI. */
  const char *first = factors->pdata[0];
  if (self->notation->has_stars && !g_ascii_isdigit(first[strlen(first) - 1]) &&
      (n_latin > 0 || (n_known < 2 && !reins_is_greek(first))))
    return FALSE;
  return n_known > 0 && is_ordered && n_latin <= MIN(n_known, 2);
}

static void
report(Splitter *self, const ReinsToken *word, const GPtrArray *factors)
{
  /* Nobody is surprised at k1x1. */
  if (self->notation->is_tex || strpbrk(factors->pdata[0], G_CSET_DIGITS) ||
      self->n_reported++ >= MOST_REPORTED)
    return;
  g_string_append_printf(self->report,
                         "%s%s =", self->report->len > 0 ? C_("between names in a list", ", ") : "",
                         reins_excerpt(word->spelling).text);
  for (guint i = 0; i < factors->len; i++)
    g_string_append_printf(self->report, "%s%s", i > 0 ? "·" : " ",
                           reins_excerpt(factors->pdata[i]).text);
}

/* Beside the states S, I and m, betaSI is a product and alpham a name, but nothing shows that. */
static void
refuse_spelt_coefficient(Splitter *self, const ReinsToken *word)
{
  for (gsize length = 2; length < MIN(strlen(word->key), sizeof "epsilon"); length++) {
    if (!reins_greek_letter(word->key, length))
      continue;
    g_autoptr(GPtrArray) rest = cut(self, word->key + length);
    guint n_known = 0;
    while (n_known < rest->len && g_hash_table_contains(self->known, rest->pdata[n_known]))
      n_known++;
    if (n_known == rest->len)
      reins_reader_fault(self->reader, word->line,
                         /* Translators: keep “parameters:”. */
                         _("“%s” may be a name or a product; put spaces between its factors, or "
                           "list it after “parameters:”"),
                         reins_excerpt(word->spelling).text);
  }
}

static const GPtrArray *
find_factors(Splitter *self, const ReinsToken *word)
{
  GPtrArray *factors = NULL;
  if (word->type != REINS_TOKEN_NAME || word->is_whole || !*skip_atom(word->key) ||
      is_known(self, word->key) ||
      g_hash_table_lookup_extended(self->products, word->key, NULL, (gpointer *)&factors))
    return factors;
  if (!self->notation->has_stars && !self->notation->is_tex)
    refuse_spelt_coefficient(self, word);
  factors = cut(self, word->key);
  /* A Greek letter that is spelt out starts a name, such as omega_n or alpham. */
  gboolean is_spelt = reins_is_greek(word->key) && !reins_is_greek(word->spelling);
  if (!is_spelt && is_plausible(self, factors))
    report(self, word, factors);
  else
    g_clear_pointer(&factors, g_ptr_array_unref);
  g_hash_table_insert(self->products, (char *)word->key, factors);
  return factors;
}

/* The m of mx'' + cx' + kx = F, which shows by the x that the other words end in. */
static gboolean
has_coefficient(const Splitter *self, const ReinsToken *word, const ReinsToken *statement)
{
  const char *rest = word->n_primes > 0 && !word->is_whole ? skip_atom(word->key) : "";
  if (!*rest || *skip_atom(rest) || self->notation->has_stars ||
      g_hash_table_contains(self->plain, word->key))
    return FALSE;
  /* In x' = v and mv' = u, the v has no other equation. */
  if ((g_hash_table_contains(self->plain, rest) && !g_hash_table_contains(self->solved, rest) &&
       !g_hash_table_contains(self->reader->roles, rest) && !reins_names_terminal(rest, 'u') &&
       !g_str_equal(rest, self->notation->time)) ||
      (word > reins_statement_equals(statement) && g_hash_table_contains(self->primed, rest) &&
       !g_hash_table_contains(self->solved, word->key)))
    return TRUE;
  if (word == statement && reins_token_is(word + 1, '=') && word->order == 1 &&
      (!reins_is_greek(word->spelling) || g_str_has_prefix(word->key, "Δ")))
    return FALSE;
  for (int i = 0; i < 100 && !reins_token_ends_statement(statement + i); i++) {
    const ReinsToken *other = statement + i;
    if (other->type == REINS_TOKEN_NAME && !g_str_equal(other->key, word->key) &&
        g_str_has_suffix(other->key, rest))
      return TRUE;
  }
  return FALSE;
}

static void
append_factor(GArray *tokens, const ReinsToken *word, const char *key, gboolean is_first,
              gboolean is_last)
{
  ReinsToken factor = is_last ? *word : (ReinsToken){.type = word->type, .line = word->line};
  factor.is_spaced = is_first && word->is_spaced;
  factor.key = factor.spelling = key;
  g_array_append_val(tokens, factor);
}

static GArray *
split_coefficients(Splitter *self, const GArray *statements)
{
  GArray *tokens = reins_tokens_new();
  const ReinsToken *statement = reins_token_at(statements, 0);
  gboolean is_left = TRUE;
  for (const ReinsToken *c = statement; c->type != REINS_TOKEN_END; c++) {
    is_left = c->type == REINS_TOKEN_BREAK || (is_left && !reins_token_is(c, '='));
    if (c->type != REINS_TOKEN_NAME)
      continue;
    if (c->order == 0)
      g_hash_table_add(self->plain, (char *)c->key);
    if (is_left && (c->order > 0 || reins_token_is(c + 1, '=')) && !c->is_initial)
      g_hash_table_add(self->solved, (char *)c->key);
    if (is_left && c->n_primes > 0)
      g_hash_table_add(self->primed, (char *)(*skip_atom(c->key) ? skip_atom(c->key) : c->key));
  }
  for (guint i = 0; i < statements->len; i++) {
    const ReinsToken *c = reins_token_at(statements, i);
    if (c->type == REINS_TOKEN_NAME && has_coefficient(self, c, statement)) {
      const char *rest = skip_atom(c->key);
      append_factor(tokens, c,
                    g_string_chunk_insert_len(self->reader->strings, c->key, rest - c->key), TRUE,
                    FALSE);
      append_factor(tokens, c, rest, FALSE, TRUE);
    } else {
      g_array_append_vals(tokens, c, 1);
    }
    statement = c->type == REINS_TOKEN_BREAK ? c + 1 : statement;
  }
  return tokens;
}

/* What has a derivative, or is defined. */
static void
learn_names(Splitter *self, const GArray *tokens)
{
  gboolean is_left = TRUE, is_first = TRUE;
  for (const ReinsToken *c = reins_token_at(tokens, 0); c->type != REINS_TOKEN_END; c++) {
    if (c->type == REINS_TOKEN_NAME && ((c->order > 0 && (is_left || !self->notation->step)) ||
                                        (is_first && reins_token_is_any(c + 1, "=("))))
      g_hash_table_add(self->known, (char *)c->key);
    is_first = c->type == REINS_TOKEN_BREAK;
    is_left = is_first || (is_left && !reins_token_is(c, '='));
  }
}

/* "x 1" is x1, unless x is a name by itself. */
static GArray *
join_indices(Splitter *self, const GArray *words)
{
  GArray *tokens = reins_tokens_new();
  for (guint i = 0; i < words->len; i++) {
    ReinsToken token = *reins_token_at(words, i);
    const ReinsToken *next = reins_token_at(words, i + (token.type == REINS_TOKEN_NAME));
    if (self->notation->may_lack_scripts && token.type == REINS_TOKEN_NAME &&
        next->type == REINS_TOKEN_NUMBER && next->number < 100 &&
        next->number == (int)next->number && !token.is_whole && !*skip_atom(token.key) &&
        !token.key[strcspn(token.key, "_" G_CSET_DIGITS)] &&
        !g_hash_table_contains(self->known, token.key)) {
      token.key = token.spelling =
          reins_reader_print(self->reader, "%s%d", token.key, (int)next->number);
      i++;
    }
    g_array_append_val(tokens, token);
  }
  return tokens;
}

static void
free_factors(gpointer factors)
{
  if (factors)
    g_ptr_array_unref(factors);
}

GArray *
reins_split_products(ReinsEquationReader *reader, const ReinsNotation *notation,
                     const GArray *statements, GHashTable *given)
{
  g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) plain = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) solved = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) primed = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) products =
      g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_factors);
  g_autoptr(GString) list = g_string_new(NULL);
  Splitter self = {reader, notation, known, plain, solved, primed, products, list};
  GHashTableIter iter;
  g_hash_table_iter_init(&iter, given ? given : plain);
  for (gpointer key; g_hash_table_iter_next(&iter, &key, NULL);)
    g_hash_table_add(known, key);
  g_autoptr(GArray) loose = split_coefficients(&self, statements);
  learn_names(&self, loose);
  g_autoptr(GArray) words = join_indices(&self, loose);
  if (words->len < loose->len)
    learn_names(&self, words);
  g_clear_pointer(&loose, g_array_unref);

  GArray *tokens = reins_tokens_new();
  for (guint i = 0; i < words->len; i++) {
    const ReinsToken *word = reins_token_at(words, i);
    const GPtrArray *factors = find_factors(&self, word);
    if (!factors)
      g_array_append_vals(tokens, word, 1);
    for (guint f = 0; factors && f < factors->len; f++)
      append_factor(tokens, word, factors->pdata[f], f == 0, f + 1 == factors->len);
  }
  if (list->len > 0)
    /* Translators: %s is a list such as “bSI = b·S·I”. Keep “parameters:”. */
    reins_remark(reader->result->remarks,
                 _("Read as products: %s. To keep a name whole, list it after “parameters:”."),
                 g_string_append(list, self.n_reported > MOST_REPORTED ? " …" : "")->str);
  return tokens;
}
