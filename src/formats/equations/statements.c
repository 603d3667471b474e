/* Decides the notation of a text, and where each of its statements ends. */
#include "formats/equations/notation.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

/* The tokens between two breaks. */
typedef struct {
  const ReinsToken *start, *end;
  gboolean has_equals, has_comparison;
} Piece;

/* A comma outside brackets is a break too, unless a digit is on each side. */
static Piece
read_piece(const ReinsToken *start, int *depth)
{
  Piece piece = {start, start};
  for (const ReinsToken *c = start; !reins_token_ends_statement(c); piece.end = ++c) {
    if (reins_token_is(c, ',') && *depth <= 0 &&
        !(c > start && c[-1].type == REINS_TOKEN_NUMBER && c[1].type == REINS_TOKEN_NUMBER &&
          !c[1].is_spaced))
      break;
    piece.has_equals |= reins_token_is(c, '=');
    piece.has_comparison |= *depth <= 0 && reins_token_is_any(c, REINS_COMPARISONS "i");
    *depth = reins_token_is(c, '=') ? 0 : *depth + reins_token_nesting(c);
  }
  return piece;
}

static const ReinsToken *
skip_breaks(const ReinsToken *c)
{
  while (c->type == REINS_TOKEN_BREAK || reins_token_is(c, ','))
    c++;
  return c;
}

/* Whether @piece goes on with the statement that ends in @last, across the strongest break @gap. */
static gboolean
continues(const ReinsNotation *notation, const Piece *piece, const ReinsToken *last, char gap,
          gboolean has_equals, gboolean is_open)
{
  if (reins_token_is(piece->start, '='))
    return TRUE;
  /* A range goes with the equation that it follows, unless it starts a line with "for". */
  if (reins_token_is(piece->start, 'R'))
    return has_equals && piece->start->line == last->line && !piece->has_equals;
  if (piece->has_comparison && !is_open)
    return FALSE;
  if (piece->has_equals ||
      (reins_token_is(skip_breaks(piece->end), '=') && !reins_token_is(last, '=')))
    return !has_equals &&
           (gap == '&' || reins_token_is_any(last, "+-*/") || (gap == '\n' && notation->is_tex));
  return is_open || reins_token_is_any(last, "=+-*/^") ||
         reins_token_is_any(piece->start, "+-*/") || gap == '&' ||
         (gap == '\n' && notation->is_tex);
}

/* "0,5" is a number, but "1,000" may be either of two. */
static ReinsToken
join_digits(ReinsEquationReader *reader, ReinsToken whole, const ReinsToken *rest)
{
  const char *digits = reins_reader_print(reader, "%s.%s", whole.spelling, rest->spelling);
  if (strpbrk(whole.spelling, ".eE") || strchr(rest->spelling, '.') ||
      (whole.number != 0 && strspn(rest->spelling, G_CSET_DIGITS) == 3))
    return (ReinsToken){_("Write this number with a decimal point, and with no comma"),
                        .type = REINS_TOKEN_FAULT, .line = whole.line};
  whole.value = reins_expr_decimal(reader->dynamics.graph, digits, strlen(digits));
  whole.spelling = digits;
  return whole;
}

static void
append_piece(ReinsEquationReader *reader, GArray *statements, const Piece *piece, int depth)
{
  for (const ReinsToken *c = piece->start; c < piece->end; c++) {
    depth += reins_token_nesting(c);
    gboolean has_comma = depth == 0 && c->type == REINS_TOKEN_NUMBER && c + 2 < piece->end &&
                         reins_token_is(c + 1, ',') && c[2].type == REINS_TOKEN_NUMBER;
    ReinsToken token = has_comma ? join_digits(reader, *c, c + 2) : *c;
    g_array_append_val(statements, token);
    c += has_comma ? 2 : 0;
  }
}

static void
drop_label(Piece *piece)
{
  for (const ReinsToken *c = piece->start; c + 1 < piece->end && !reins_token_is(c, '='); c++)
    if (reins_token_is(c, ':') && piece->start->type != REINS_TOKEN_FAULT)
      piece->start = c + 1;
}

static GArray *
gather(ReinsEquationReader *reader, const ReinsNotation *notation, const GArray *tokens)
{
  GArray *statements = reins_tokens_new();
  const ReinsToken *last = NULL;
  gboolean has_equals = FALSE;
  int depth = 0;
  for (const ReinsToken *c = reins_token_at(tokens, 0);;) {
    char gap = '&';
    for (const ReinsToken *start = skip_breaks(c); c < start; c++)
      gap = c->sign == '&' || gap == ';' ? gap : c->sign == '\n' ? '\n' : ';';
    int depth_before = depth;
    Piece piece = read_piece(c, &depth);
    if (last && (c->type == REINS_TOKEN_END ||
                 !continues(notation, &piece, last, gap, has_equals, depth_before > 0))) {
      g_array_append_vals(
          statements, &(ReinsToken){.type = REINS_TOKEN_BREAK, .line = last->line, .sign = gap}, 1);
      has_equals = depth_before = depth = 0;
      piece = read_piece(c, &depth);
    }
    if (c->type == REINS_TOKEN_END)
      return g_array_append_vals(statements, c, 1);
    drop_label(&piece);
    append_piece(reader, statements, &piece, depth_before);
    has_equals |= piece.has_equals;
    c = piece.end;
    last = c - 1;
  }
}

static void
find_habits(ReinsNotation *notation, const char *text)
{
  gboolean has_command = FALSE, is_quoted = FALSE;
  for (const char *c = text; *c; c++) {
    is_quoted = *c != '\n' && is_quoted != (*c == '"');
    if (!is_quoted && (*c == '%' || *c == '#'))
      c += strcspn(c, "\n") - 1;
    has_command |= !is_quoted && *c == '\\' && g_ascii_isalpha(c[1]);
    notation->has_stars |=
        !is_quoted && *c == '*' && c > text && !strchr("^{", c[-1]) && c[1] != '}' && c[1] != '{';
  }
  notation->has_matrices =
      strchr(text, ';') && g_regex_match_simple("\\[[^\\][=;]*+;[^][=]*+\\]", text, G_REGEX_RAW, 0);
  notation->has_matrices |= strstr(text, "matrix}") != NULL;
  notation->has_bullets = g_regex_match_simple("^ *[-*] [^=\\n]*+=.*\\n+ *[-*] [^=\\n]*+=", text,
                                               G_REGEX_RAW | G_REGEX_MULTILINE, 0);
  notation->is_tex = has_command && !notation->has_stars;
}

/* The k of the first x(k+1) on a left side, or else of any x(k-1); or 0. */
static char
find_step(const char *text)
{
  static const char *const patterns[] = {
      "^[^=\\n%#]*[(\\[{,] *([a-z]) *\\+ *\\d+ *[)\\]}]",
      "^[^=\\n%#]*[(\\[{,_] *([a-z]) *[)\\]}]? *&?=[^\\n%#]*[(\\[{,] *\\1 *- *\\d+ *[)\\]}]",
      "^[^=\\n%#]*(?:\\^{?\\+|_{?next)}? *&?=()"};
  for (gsize i = 0; i < G_N_ELEMENTS(patterns); i++) {
    g_autoptr(GRegex) regex = g_regex_new(patterns[i], G_REGEX_RAW | G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *step =
        g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
    if (step)
      return *step ? *step : 'k';
  }
  return 0;
}

static GArray *
scan(ReinsEquationReader *reader, ReinsNotation *notation, const char *folded)
{
  guint n_remarks = reader->result->remarks->len;
  g_autoptr(GArray) tokens = reins_scan_mathematics(reader, notation, folded);
  guint32 indices = 0;
  for (const ReinsToken *c = reins_token_at(tokens, 0); c->type != REINS_TOKEN_END; c++) {
    notation->has_matrices |= reins_token_is(c, '[');
    if (reins_token_is_any(c, "RSP") && g_ascii_islower(*c->key) && *c->key != 't')
      indices |= 1U << (*c->key - 'a');
  }
  if (indices != notation->indices) {
    notation->indices = indices;
    g_array_unref(tokens);
    g_ptr_array_set_size(reader->result->remarks, (int)n_remarks);
    tokens = reins_scan_mathematics(reader, notation, folded);
  }
  g_autoptr(GArray) joined = reins_join_derivatives(reader, notation, tokens);
  g_clear_pointer(&tokens, g_array_unref);
  reins_settle_times(reader, notation, joined);
  return gather(reader, notation, joined);
}

static gboolean
has_derivative(const GArray *tokens)
{
  for (guint i = 0; i < tokens->len; i++)
    if (reins_token_at(tokens, i)->order > 0)
      return TRUE;
  return FALSE;
}

/* Whether a statement starts with dx = …, and x occurs too. */
static gboolean
has_bare_d(const GArray *statements)
{
  g_autoptr(GHashTable) varied = g_hash_table_new(g_str_hash, g_str_equal);
  const ReinsToken *first = reins_token_at(statements, 0);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c = reins_statement_end(c) + 1)
    if (c->type == REINS_TOKEN_NAME && *c->key == 'd' && reins_token_is(c + 1, '='))
      g_hash_table_add(varied, (char *)c->key + 1);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++)
    if (c->type == REINS_TOKEN_NAME && g_hash_table_contains(varied, c->key))
      return TRUE;
  return FALSE;
}

void
reins_reader_doubt(ReinsEquationReader *reader, guint line, const char *clause)
{
  if (reader->dynamics.only_arcs_since)
    return;
  reader->dynamics.only_arcs_since = clause;
  /* Translators: %s is a clause such as “it has a delay”. */
  reins_remark(reader->result->remarks, _("Line %u gives only a pattern, since %s."), line, clause);
}

/* Both become the same letter. */
static void
refuse_twins(ReinsEquationReader *reader, const char *text)
{
  static const char *const letters[] = {"epsilon", "theta", "rho", "sigma", "phi"};
  for (gsize i = 0; i < G_N_ELEMENTS(letters); i++)
    if (strstr(text, reins_reader_print(reader, "\\var%s", letters[i])) &&
        strstr(text, reins_reader_print(reader, "\\%s", letters[i])))
      reins_reader_fault(reader, 0,
                         _("\\%s and \\var%s may be one name or two; keep only one of them"),
                         letters[i], letters[i]);
}

/* Beside a name e₁, 2e1 has two readings; and so has 3e-2 beside a state e. */
static void
refuse_exponents(ReinsEquationReader *reader, const ReinsNotation *notation, GArray *statements)
{
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  ReinsToken *first = reins_token_at(statements, 0);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++)
    if (c->type == REINS_TOKEN_NAME && g_ascii_tolower(*c->key) == 'e' && c->order > 0)
      g_hash_table_add(names, (char *)c->key);
  for (ReinsToken *c = first; g_hash_table_size(names) > 0 && c->type != REINS_TOKEN_END; c++) {
    const char *e =
        c->type == REINS_TOKEN_NUMBER && c->spelling ? strpbrk(c->spelling, "eE") : NULL;
    if (!e || g_str_has_prefix(c->spelling, *e == 'e' ? "1e" : "1E"))
      continue;
    gboolean is_value = c > first + 1 && reins_token_is(c - 1, '=') && c[-2].order == 0;
    if (g_ascii_isdigit(e[1]) ? g_hash_table_contains(names, e)
                              : !notation->has_stars && !is_value &&
                                    g_hash_table_contains(names, *e == 'e' ? "e" : "E"))
      *c = (ReinsToken){reins_reader_print(reader,
                                           _("“%s” may be a number or a product; put * before a "
                                             "factor, or write a power of ten as 10^2"),
                                           reins_excerpt(c->spelling).text),
                        .type = REINS_TOKEN_FAULT, .line = c->line};
  }
}

/* With their indices as they are written. */
static GArray *
find_statements(ReinsEquationReader *reader, ReinsNotation *notation, const char *text)
{
  g_autofree char *page = reins_keep_formulas(reader, text);
  text = page ? page : text;
  refuse_twins(reader, text);
  g_autofree char *folded = reins_fold_mathematics(text);
  *notation = (ReinsNotation){.time = "t", .is_page = page != NULL};
  find_habits(notation, text);
  notation->may_lack_scripts = !notation->is_tex && !notation->has_stars && !g_str_is_ascii(text);
  guint n_remarks = reader->result->remarks->len;
  GArray *statements = scan(reader, notation, folded);
  reins_settle_primes(reader, statements);
  if (has_derivative(statements))
    return statements;
  notation->step = find_step(folded);
  notation->has_bare_d = !notation->step && has_bare_d(statements);
  if (!notation->step && !notation->has_bare_d)
    return statements;
  if (notation->step)
    notation->time = reins_reader_print(reader, "%c", notation->step);
  g_array_unref(statements);
  g_ptr_array_set_size(reader->result->remarks, (int)n_remarks);
  return scan(reader, notation, folded);
}

GArray *
reins_read_statements(ReinsEquationReader *reader, ReinsNotation *notation, const char *text)
{
  g_autoptr(GArray) statements = find_statements(reader, notation, text);
  refuse_exponents(reader, notation, statements);
  reins_replace_units(reader, statements);
  return reins_expand_indices(reader, notation, statements);
}

GArray *
reins_read_formulas(ReinsEquationReader *reader, ReinsNotation *notation, const char *text)
{
  g_autofree char *folded = reins_fold_mathematics(text);
  find_habits(notation, text);
  return scan(reader, notation, folded);
}

gboolean
reins_mathematics_recognise(ReinsEquationReader *self, const char *text)
{
  ReinsNotation notation;
  g_autoptr(GArray) statements = find_statements(self, &notation, text);
  const ReinsToken *first = reins_token_at(statements, 0);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++) {
    const ReinsToken *equals = reins_statement_equals(c), *end = reins_statement_end(c);
    /* In code, a prime on the right is a transpose. In a table, a formula is not the first cell. */
    gboolean counts =
        equals < end && (c == first || notation.is_tex || notation.is_page || c[-1].line < c->line);
    for (; c < end; c++)
      if (counts &&
          (c < equals ? c->order > 0 || (notation.step && c->is_timed)
                      : c->order > 0 && (c->is_whole || notation.is_tex) && c->n_primes == 0))
        return TRUE;
  }
  return FALSE;
}
