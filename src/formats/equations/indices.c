/* Writes out running indices, sums and products, as tokens. An index is one letter. */
#include "formats/equations/notation.h"

#include "base/limits.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define LARGEST_INDEX 1000000000
#define BOUND "[\\w+\\- ]*?\\w"
#define DOTS "(?:\\.\\.\\.?|\\\\[lc]?dotsc?)"

typedef struct {
  gint64 first, last, stride;
} Range;

typedef struct {
  ReinsEquationReader *reader;
  const ReinsNotation *notation;
  GArray *tokens;
  gint64 values[128];    /* by letter */
  guint8 has_value[128]; /* as a size such as N, or as an index that is running */
  guint8 is_running[128];
  const ReinsToken
      *ranges[128]; /* the one that the whole text gives it, or else the last heading */
  guint8 has_many[128], has_heading[128];
  guint line, depth;
  gsize n_steps;
  gboolean has_failed;
} Expander;

/* i = 1, …, N and its variants. The groups are the index and its values, or a bound on each side.
 */
static const GRegex *
range_pattern(void)
{
  static GRegex *pattern;
  if (g_once_init_enter(&pattern))
    g_once_init_leave(
        &pattern,
        g_regex_new("(?<![\\w\\\\^])(?:\\( *)?(?:([a-z]) *&?(?:=|\\\\in|∈) *(?:\\\\?[{\\[] *)?"
                    "((?:" BOUND " *, *){0,2}" BOUND "[ ,]*(?:" DOTS
                    "|:| to )[ ,]*(?:\\w[\\w+\\- ]*)?|"
                    "\\d+(?: *, *\\d+)+(?![\\w.]))(?:\\\\?[}\\]])?|"
                    "(\\d+) *(?:\\\\leq?|≤|<=) *([i-n]) *(?:\\\\leq?|≤|<=) *([\\w+\\- ]*\\w))"
                    "(?: *\\))?(?= *(?:[,.;:$&%#\\n]|\\\\[\\\\\\]eqtln]|$))",
                    G_REGEX_RAW | G_REGEX_OPTIMIZE, 0, NULL));
  return pattern;
}

/* The index, or 0: a = 0,5 is a number. */
static char
read_match(const GMatchInfo *match, char **values)
{
  g_autofree char *letter = g_match_info_fetch(match, 1);
  if (*letter) {
    *values = g_strchomp(g_match_info_fetch(match, 2));
    gboolean is_list = !(*values)[strspn(*values, G_CSET_DIGITS ", ")];
    gboolean is_decimal =
        is_list && !strchr(*values, ' ') && strchr(*values, ',') == strrchr(*values, ',');
    /* Dots after an expression go on to the next line. */
    if (!g_ascii_isalnum((*values)[strlen(*values) - 1]) || g_str_has_suffix(*values, "dots"))
      return (char)(strchr(*values, ',') && g_ascii_isdigit(**values) ? *letter : 0);
    return (char)(is_list && !strchr(is_decimal ? "ij" : "ijkn", *letter) ? 0 : *letter);
  }
  g_autofree char *first = g_match_info_fetch(match, 3), *index = g_match_info_fetch(match, 4);
  g_autofree char *last = g_match_info_fetch(match, 5);
  *values = g_strconcat(first, "..", last, NULL);
  return *index;
}

const char *
reins_scan_range(ReinsEquationReader *reader, const char *text, ReinsToken *range)
{
  const char *c = text + (*text == '(');
  c += strspn(c, " ");
  c += g_ascii_isdigit(*c) ? strspn(c, G_CSET_DIGITS) : g_ascii_islower(*c);
  c += strspn(c, " &");
  if (c == text || !*c || !strchr("=\\<\xe2", *c))
    return NULL;
  g_autoptr(GMatchInfo) match = NULL;
  g_autofree char *values = NULL;
  gsize length = 0;
  while (length < 200 && text[length] && text[length] != '\n')
    length++;
  int end = 0;
  char letter = g_regex_match_full(range_pattern(), text, (gssize)length, 0, G_REGEX_MATCH_ANCHORED,
                                   &match, NULL)
                    ? read_match(match, &values)
                    : 0;
  if (!letter)
    return NULL;
  g_match_info_fetch_pos(match, 0, NULL, &end);
  *range = (ReinsToken){reins_reader_print(reader, "%c", letter),
                        g_string_chunk_insert(reader->strings, values), .type = REINS_TOKEN_SIGN,
                        .sign = 'R'};
  return text + end;
}

static gboolean G_GNUC_PRINTF(2, 3) fail(Expander *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (!self->has_failed)
    reins_reader_fault(self->reader, self->line, "%s", message);
  self->has_failed = TRUE;
  return FALSE;
}

static gboolean
refuse_free_index(Expander *self, char letter)
{
  return fail(self, _("The index %c has no range; give one, as in “%c = 1, ..., 4”"), letter,
              letter);
}

static gboolean
take_steps(Expander *self, gint64 count)
{
  return ((self->n_steps += count) <= REINS_MOST_TOKENS && !self->has_failed) ||
         fail(self, _("Written out, the equations are past the limit of %d symbols"),
              REINS_MOST_TOKENS);
}

/* A sum of integers and letters with values, such as N - i + 1, and nothing else. */
static gboolean
evaluate(const Expander *self, const char *c, gint64 *sum)
{
  *sum = 0;
  for (gboolean is_first = TRUE; is_first || *c; is_first = FALSE) {
    c += strspn(c, " ");
    int sign = *c == '-' ? -1 : 1;
    if (*c == '+' || *c == '-')
      c += 1 + strspn(c + 1, " ");
    else if (!is_first)
      return FALSE;
    char *end = (char *)c + 1;
    if (!g_ascii_isdigit(*c) && !(g_ascii_isalpha(*c) && self->has_value[(int)*c]))
      return FALSE;
    gint64 term = g_ascii_isdigit(*c) ? g_ascii_strtoll(c, &end, 10) : self->values[(int)*c];
    *sum = CLAMP(*sum + sign * MIN(term, LARGEST_INDEX), -LARGEST_INDEX, LARGEST_INDEX);
    c = end + strspn(end, " ");
  }
  return TRUE;
}

static gboolean
evaluate_bound(Expander *self, const char *text, gint64 *value)
{
  return evaluate(self, text, value) ||
         fail(self, _("The bound “%s” of an index has no value; give one, as in “N = 4”"),
              reins_excerpt(text).text);
}

/* "1, 3, ..., N", "1:N" or "1, 2, 3". */
static gboolean
read_range(Expander *self, const char *text, Range *range)
{
  g_auto(GStrv) parts =
      g_regex_split_simple("(?:[ ,]*(?:" DOTS "|:| to )[ ,]*| *, *)", text, G_REGEX_RAW, 0);
  guint count = g_strv_length(parts);
  gboolean is_list = !text[strspn(text, G_CSET_DIGITS ", ")];
  gint64 value = 0;
  *range = (Range){.stride = 1};
  if (count < 2 || !evaluate_bound(self, parts[0], &range->first) ||
      !evaluate_bound(self, parts[count - 1], &range->last))
    return evaluate_bound(self, "…", &value);
  for (guint i = 1; i < count - !is_list; i++) {
    if (!evaluate_bound(self, parts[i], &value))
      return FALSE;
    range->stride = i == 1 ? value - range->first : range->stride;
    if (range->stride < 1 || value != range->first + i * range->stride)
      return fail(self, _("The values of an index must rise in equal steps"));
  }
  return take_steps(self, MAX(range->last - range->first, 0) / range->stride);
}

/* One part of a subscript: i+1, N, the pair ij, or the label and the index of P_{mi}. */
static void
append_index(Expander *self, GString *key, const char *part)
{
  gint64 value = 0;
  if (evaluate(self, part, &value) && part[strspn(part, "+-" G_CSET_DIGITS)]) {
    g_string_append_printf(key, "%" G_GINT64_FORMAT, value);
    return;
  }
  for (const char *c = part; *c; c++)
    if (c > part && (*c == '+' || *c == '-') && g_ascii_isalpha(c[-1]) &&
        self->is_running[(int)c[-1]])
      fail(self, _("Write the index “%s” as a sum, such as i + 1"), reins_excerpt(part).text);
    else if (c == part + 1 && (*c == '+' || *c == '-') && strchr("ijknN", *part))
      refuse_free_index(self, *part);
  gboolean is_short = strlen(part) <= 2 && !g_str_equal(part, "in"), is_wide = FALSE;
  gboolean has_only_indices = TRUE;
  for (const char *c = part; *c; c++) {
    gboolean runs = g_ascii_isalpha(*c) && self->is_running[(int)*c];
    has_only_indices &= runs || g_ascii_isdigit(*c);
    is_wide |= runs && (self->values[(int)*c] > 9 || self->values[(int)*c] < 0);
  }
  for (const char *c = part; *c; c++) {
    g_string_append(key, c > part && is_wide && has_only_indices ? "," : "");
    if ((is_short || has_only_indices) && g_ascii_isalpha(*c) && self->is_running[(int)*c])
      g_string_append_printf(key, "%" G_GINT64_FORMAT, self->values[(int)*c]);
    else
      g_string_append_c(key, *c);
  }
}

static ReinsToken
substitute(Expander *self, ReinsToken name)
{
  if (name.type != REINS_TOKEN_NAME || name.is_quoted)
    return name;
  if (g_ascii_isalpha(*name.key) && !name.key[1] && self->is_running[(int)*name.key]) {
    name.type = REINS_TOKEN_NUMBER;
    name.number = (double)self->values[(int)*name.key];
    name.value = reins_expr_ratio(self->reader->dynamics.graph, (long)name.number, 1);
    return name;
  }
  const char *c = name.key;
  if (!strstr(c, "_{"))
    return name;
  g_autoptr(GString) key = g_string_new(NULL);
  for (const char *script; (script = strstr(c, "_{")) && strchr(script, '}');) {
    g_string_append_len(key, c, script + 2 - c);
    for (c = script + 1; *c != '}'; g_string_append(key, *c == ',' ? "," : "")) {
      g_autofree char *part = g_strndup(c + 1, strcspn(c + 1, ",}"));
      c += 1 + strlen(part);
      append_index(self, key, part);
    }
  }
  ReinsToken plain;
  if (!g_str_equal(g_string_append(key, c)->str, name.key) &&
      reins_scan_name(self->reader, &(ReinsNotation){.is_tex = self->notation->is_tex}, key->str,
                      &plain)) {
    name.key = plain.key;
    name.spelling = plain.spelling;
  }
  return name;
}

static void
add_sign(Expander *self, char sign)
{
  ReinsToken token = {.type = REINS_TOKEN_SIGN,
                      .line = self->line,
                      .sign = sign,
                      .is_spaced = sign == '(',
                      .is_whole = sign == '('};
  g_array_append_val(self->tokens, token);
}

/* A sum reaches to the end of its term. */
static const ReinsToken *
find_end_of_term(const ReinsToken *start, const ReinsToken *end)
{
  gboolean is_between_bars = FALSE;
  const ReinsToken *c = start;
  for (; c < end && !reins_token_ends_statement(c) &&
         !reins_token_is_any(c, ")]}=,;R" REINS_COMPARISONS);
       c = reins_bracket_end(c, end) + 1) {
    is_between_bars ^= reins_token_is(c, '|');
    if (reins_token_is_any(c, "+-") && c > start && !is_between_bars &&
        !reins_token_is_any(c - 1, "*/^"))
      break;
  }
  return MIN(c, end);
}

/* The limits of a sum: "j=1" and "N", perhaps with "j≠i". With none, it runs over all the nodes. */
static char
read_limits(Expander *self, const ReinsToken *sum, Range *range, gint64 *excluded)
{
  g_auto(GStrv) parts = g_regex_split_simple("^([a-z])(?:=([\\w+\\-]+?)((?:\\.\\.|:)[\\w+\\-]+?)?)?"
                                             "(?:(?:,?\\1)?(?:neq?|≠|!=)([\\w+\\-]+))?$",
                                             sum->key, G_REGEX_RAW, 0);
  guint count = g_strv_length(parts);
  if (count < 2 || !*parts[1] ||
      (count > 2 && *parts[2] && !*sum->spelling && (count < 4 || !*parts[3])))
    return (char)fail(self, _("A sum needs the range of its index, as in \\sum_{j=1}^{4}"));
  char letter = *parts[1];
  *excluded = G_MININT64;
  if (count > 4 && *parts[4] && !evaluate_bound(self, parts[4], excluded))
    return 0;
  if ((count > 2 && *parts[2]) || *sum->spelling) {
    g_autofree char *text = g_strconcat(count > 2 && *parts[2] ? parts[2] : "1",
                                        *sum->spelling ? ".." : parts[3], sum->spelling, NULL);
    return read_range(self, text, range) ? letter : 0;
  }
  int other = (guchar)letter;
  for (int each = 'a'; each <= 'z' && !self->ranges[other]; each++)
    other = self->is_running[each] ? each : other;
  if (!self->ranges[other] || self->has_many[other] ||
      !read_range(self, self->ranges[other]->spelling, range) || range->first > 1)
    return (char)refuse_free_index(self, letter);
  return letter;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds a sum, and the alphabet a statement */
static void copy(Expander *self, const ReinsToken *start, const ReinsToken *end);

static void
expand_sum(Expander *self, const ReinsToken *sum, const ReinsToken *end)
{
  Range range = {0};
  gint64 excluded = 0;
  int letter = (guchar)read_limits(self, sum, &range, &excluded);
  if (self->depth == REINS_MAX_NESTING)
    fail(self, "%s", _("The expression is nested too deeply"));
  gint64 value = self->values[letter];
  guint8 had_value = self->has_value[letter], was_running = self->is_running[letter];
  self->has_value[letter] = self->is_running[letter] = TRUE;
  self->depth++;
  add_sign(self, '(');
  ReinsToken empty = {.type = REINS_TOKEN_NUMBER,
                      .line = self->line,
                      .value = sum->sign == 'S' ? REINS_ZERO : REINS_ONE};
  g_array_append_val(self->tokens, empty);
  for (gint64 i = range.first; !self->has_failed && i <= range.last; i += range.stride) {
    if ((self->values[letter] = i) == excluded)
      continue;
    add_sign(self, sum->sign == 'S' ? '+' : '*');
    add_sign(self, '(');
    copy(self, sum + 1, end);
    add_sign(self, ')');
  }
  add_sign(self, ')');
  self->depth--;
  self->values[letter] = value;
  self->has_value[letter] = had_value;
  self->is_running[letter] = was_running;
}

static void
copy(Expander *self, const ReinsToken *start, const ReinsToken *end)
{
  take_steps(self, end - start + 3);
  for (const ReinsToken *c = start; c < end && !self->has_failed; c++) {
    self->line = c->line;
    if (reins_token_is_any(c, "SP")) {
      const ReinsToken *after = find_end_of_term(c + 1, end);
      expand_sum(self, c, after);
      c = after - 1;
    } else if (!reins_token_is(c, 'R')) {
      ReinsToken token = substitute(self, *c);
      g_array_append_val(self->tokens, token);
    }
  }
}

/* Whether @letter is an index of a name from @c to before @end. */
static gboolean
is_indexed(const ReinsToken *c, const ReinsToken *end, char letter)
{
  for (; c < end; c++) {
    const char *script = c->type == REINS_TOKEN_NAME && !c->is_quoted ? strstr(c->key, "_{") : NULL;
    for (const char *at = script; at && (at = strchr(at + 1, letter));)
      if ((!g_ascii_isalpha(at[-1]) || !g_ascii_isalpha(at[-2])) &&
          (!g_ascii_isalpha(at[1]) ||
           (!g_ascii_isalpha(at[-1]) && !g_ascii_isalpha(at[2]) && !g_str_has_prefix(at, "in"))))
        return TRUE;
  }
  return FALSE;
}

/* Once for each value of the indices, from @letter on, that its left side has. */
static void
expand_statement(Expander *self, const ReinsToken *start, const ReinsToken *end, int letter)
{
  const ReinsToken *equals = reins_statement_equals(start), *own = NULL;
  for (; letter <= 'z' && !own; letter++) {
    for (const ReinsToken *c = start; self->ranges[letter] && c < end; c++)
      own = reins_token_is(c, 'R') && *c->key == letter ? c : own;
    const ReinsToken *stop =
        own || (equals > start && equals[-1].type == REINS_TOKEN_NUMBER) ? end : equals;
    for (const ReinsToken *c = start; self->ranges[letter] && c < stop; c++)
      stop = reins_token_is_any(c, "SP") && *c->key == letter ? c : stop;
    if (!self->ranges[letter] || !is_indexed(start, stop, (char)letter))
      own = NULL;
    else if (!own && self->has_many[letter] && !self->has_heading[letter])
      refuse_free_index(self, (char)letter);
    else if (!own)
      own = self->ranges[letter];
  }
  Range range;
  if (!own) {
    copy(self, start, end + 1);
    return;
  }
  int index = (guchar)*own->key;
  self->line = own->line;
  if (!read_range(self, own->spelling, &range))
    return;
  self->has_value[index] = self->is_running[index] = TRUE;
  for (gint64 i = range.first; i <= range.last && !self->has_failed; i += range.stride) {
    self->values[index] = i;
    expand_statement(self, start, end, letter);
  }
  self->has_value[index] = self->is_running[index] = FALSE;
}
/* NOLINTEND(misc-no-recursion) */

/* The ranges, and the sizes such as N = 4 that they and the sums mention. */
static void
survey(Expander *self, const ReinsToken *first)
{
  guint8 is_size[128] = {0};
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++) {
    if (!reins_token_is_any(c, "RSP"))
      continue;
    for (const char *letter = c->spelling; *letter; letter++)
      is_size[*letter & 0x7f] |=
          !g_ascii_isalpha(letter[1]) &&
          (letter == c->spelling || !g_ascii_isalpha(letter[-1]) || g_ascii_isupper(*letter));
    int index = (guchar)*c->key;
    if (c->sign != 'R' || index == self->notation->step)
      continue;
    self->has_many[index] |=
        self->ranges[index] && !g_str_equal(self->ranges[index]->spelling, c->spelling);
    self->ranges[index] = c;
  }
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c = reins_statement_end(c) + 1)
    if (c->type == REINS_TOKEN_NAME && g_ascii_isalpha(*c->key) && !c->key[1] &&
        is_size[(int)*c->key] && reins_token_is(c + 1, '=') && c[2].type == REINS_TOKEN_NUMBER &&
        reins_token_ends_statement(c + 3))
      self->has_value[(int)*c->key] = reins_expr_get_integer(
          self->reader->dynamics.graph, c[2].value, &self->values[(int)*c->key]);
}

/* Where every state has the index i and one also occurs with j, the text is about any node. */
static void
refuse_any_node(Expander *self)
{
  g_autoptr(GHashTable) stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint pass = 0; pass < 2; pass++)
    for (const ReinsToken *c = reins_token_at(self->tokens, 0); c->type != REINS_TOKEN_END; c++) {
      if (c->type != REINS_TOKEN_NAME ||
          (pass == 0 ? c->order <= 0 : !g_str_has_suffix(c->key, "_{j}")))
        continue;
      if (pass == 0 && (c->is_quoted || !g_str_has_suffix(c->key, "_{i}")))
        return;
      g_autofree char *stem = g_strndup(c->key, strlen(c->key) - strlen("_{i}"));
      self->line = c->line;
      if (pass == 0)
        g_hash_table_add(stems, g_steal_pointer(&stem));
      else if (g_hash_table_contains(stems, stem) &&
               !g_hash_table_contains(self->reader->roles, c->key))
        refuse_free_index(self, 'i');
    }
}

GArray *
reins_expand_indices(ReinsEquationReader *reader, const ReinsNotation *notation,
                     const GArray *statements)
{
  Expander self = {reader, notation, reins_tokens_new()};
  const ReinsToken *c = reins_token_at(statements, 0);
  survey(&self, c);
  for (const ReinsToken *end; c->type != REINS_TOKEN_END && self.n_steps <= REINS_MOST_TOKENS;
       c = end + 1) {
    end = reins_statement_end(c);
    const ReinsToken *body = c;
    for (; reins_token_is(body, 'R'); body++) {
      self.ranges[(int)*body->key] = *body->key == notation->step ? NULL : body;
      self.has_heading[(int)*body->key] = body->is_whole;
    }
    guint length = self.tokens->len;
    self.line = c->line;
    if (body < end && !(body + 1 == end && reins_token_is_word(body, "end")))
      expand_statement(&self, c, end, 'a');
    self.tokens->len = self.has_failed ? length : self.tokens->len;
    self.has_failed = FALSE;
  }
  g_array_append_vals(self.tokens, reins_token_at(statements, statements->len - 1), 1);
  refuse_any_node(&self);
  return self.tokens;
}
