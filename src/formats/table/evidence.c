#include "formats/table/evidence.h"

#include "base/indices.h"
#include "base/place.h"
#include "formats/table/headings.h"

#include <glib/gi18n.h>

#define WORDS_OF_A_SENTENCE 4
#define CODE_WORDS "import def function return include #include print echo select where"
#define FUNCTION_WORDS "the is are of and for with this that was"
#define GREEK_LETTERS                                                                              \
  "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi "  \
  "chi psi omega"
#define ASSIGNMENTS "= := == += -= <- ≈"

/* Of the first rows. */
typedef struct {
  guint n_rows, n_code, n_prose, n_grammatical, n_labelled, n_valued, n_weighted, n_dated, n_dimacs;
  guint code_line, prose_line;
  gboolean is_assignment, has_heading, is_even;
} Survey;

static gboolean
is_balanced(const char *text)
{
  int depth = 0;
  for (const char *c = text; *c; c++)
    depth += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL);
  return depth == 0;
}

static gboolean
ends_in(const char *text, const char *marks)
{
  return *text && g_utf8_strchr(marks, -1, g_utf8_get_char(g_utf8_prev_char(text + strlen(text))));
}

static gboolean
is_code(const ReinsTableText *table, guint row)
{
  guint filled = reins_table_row(table, row)->filled;
  for (guint c = 0; c < MIN(filled, 2); c++) {
    const char *text = reins_table_text(table, row, c);
    if (strchr(text, '=') || !is_balanced(text) || (*text == '<' && g_str_has_prefix(text, "</")))
      return TRUE;
  }
  for (guint c = 2; c + 1 < filled; c++)
    if (reins_word_is_among(reins_table_text(table, row, c), ASSIGNMENTS))
      return TRUE;
  return table->delimiter == ' ' &&
         (ends_in(reins_table_text(table, row, filled - 1), ";{") ||
          reins_word_is_among(reins_table_text(table, row, 0), CODE_WORDS));
}

/* Those of two letters or more. */
static guint
count_words(const char *text)
{
  guint count = 0, length = 0;
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    length = g_unichar_isalpha(g_utf8_get_char(c)) ? length + 1 : *c == ' ' ? 0 : G_MAXINT;
    count += length == 2;
  }
  return count;
}

/* A word of a language, and not a label such as x1, TP53 or -k/m. */
static gboolean
is_plain_word(const char *text)
{
  guint n_lower = 0;
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    gunichar character = g_utf8_get_char(c);
    if (g_ascii_isdigit(*c) || strchr("_*/^+", *c) ||
        (n_lower > 0 && g_unichar_isupper(character) && c[-1] != ' '))
      return FALSE;
    n_lower += g_unichar_isalpha(character) && !g_unichar_isupper(character);
  }
  return n_lower > 1;
}

static gboolean
is_prose(const ReinsTableText *table, guint row)
{
  guint filled = reins_table_row(table, row)->filled, n_plain = 0;
  const char *last = reins_table_text(table, row, filled - 1);
  for (guint c = 0; c < filled; c++) {
    const char *text = reins_table_text(table, row, c);
    if (c < 2 &&
        (count_words(text) >= WORDS_OF_A_SENTENCE || strstr(text, "。") || strstr(text, "，")))
      return TRUE;
    n_plain += is_plain_word(text);
  }
  if (is_plain_word(last) && ends_in(last, ".!?:,") && (filled <= 2 || table->delimiter == ' '))
    return TRUE;
  return table->delimiter == ' ' && filled >= WORDS_OF_A_SENTENCE && 2 * n_plain > filled;
}

/* "the cat sat" has the shape of an edge with its kind. */
static gboolean
has_grammar(const ReinsTableText *table, guint row)
{
  gboolean found = FALSE;
  for (guint c = 0; c < 3; c++)
    found |= reins_word_is_among(reins_table_text(table, row, c), FUNCTION_WORDS);
  return found && table->delimiter == ' ' && is_plain_word(reins_table_text(table, row, 2));
}

static gboolean
is_date(const char *text)
{
  return g_ascii_isdigit(*text) &&
         g_regex_match_simple("^\\d+([-/.])\\d\\d\\1\\d\\d+\\b", text, 0, 0) &&
         strspn(text, "0123456789-/.") == strlen("2000-01-01");
}

static Survey
survey_rows(const ReinsTableText *table, guint first)
{
  Survey survey = {.is_even = TRUE};
  guint top = reins_table_next_filled(table, first);
  for (guint r = top; r < table->rows->len && survey.n_rows < REINS_SAMPLE_ROWS;
       r = reins_table_next_filled(table, r + 1)) {
    const ReinsRow *row = reins_table_row(table, r);
    const char *from = reins_table_text(table, r, 0), *to = reins_table_text(table, r, 1);
    gboolean assigns = row->filled > 2 && reins_word_is_among(to, ASSIGNMENTS);
    survey.n_rows++;
    survey.is_assignment |= assigns;
    if ((assigns || is_code(table, r)) && survey.n_code++ == 0)
      survey.code_line = row->line;
    if (is_prose(table, r) && survey.n_prose++ == 0)
      survey.prose_line = row->line;
    survey.n_labelled += !is_plain_word(from) && !is_plain_word(to);
    survey.n_grammatical += has_grammar(table, r);
    survey.n_weighted += reins_table_cell(table, r, 2).kind == REINS_CELL_NUMBER;
    survey.n_dated += is_date(from) && !is_date(to);
    survey.n_dimacs += reins_word_is_among(from, "a e") &&
                       reins_cell_is_id(reins_table_cell(table, r, 1)) &&
                       reins_cell_is_id(reins_table_cell(table, r, 2));
    survey.n_valued += reins_table_cell(table, r, 0).kind == REINS_CELL_WORD &&
                       reins_table_cell(table, r, 1).kind == REINS_CELL_NUMBER;
    survey.has_heading |= r == top && reins_table_cell(table, r, 1).kind == REINS_CELL_WORD;
    survey.is_even &= row->filled == reins_table_row(table, top)->filled;
  }
  return survey;
}

/* Whether some name stands in two rows of the @column, or of the first two where that is NONE. */
static gboolean
has_repeat(const ReinsTableText *table, guint first, guint column)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint r = first; r < table->rows->len; r++)
    for (guint c = 0; c < 2; c++) {
      const char *text = reins_table_text(table, r, c);
      if ((column == REINS_NONE || c == column) && *text && !g_hash_table_add(seen, (char *)text))
        return TRUE;
    }
  return FALSE;
}

static gboolean
fail_code(guint line, GError **error)
{
  return reins_fail_at(error, line,
                       _("This looks like code or a formula, and Reins finds no matrix, no edge "
                         "list and no differential equation in it"));
}

static gboolean
fail_prose(guint line, GError **error)
{
  return reins_fail_at(error, line,
                       _("This looks like ordinary text. A system is a matrix, a list with an edge "
                         "on each line, a graph file or equations"));
}

/* Whether most entries would be words such as "milk", with no number among them. The first row and
 * column may hold names, so they count only where there is no other. */
static gboolean
has_words_for_entries(const ReinsTableText *table, guint top, gboolean *has_number)
{
  guint n_cells = 0, n_words = 0, second = reins_table_next_filled(table, top + 1);
  for (guint r = top; r < MIN(table->rows->len, top + REINS_SAMPLE_ROWS); r++) {
    const ReinsRow *row = reins_table_row(table, r);
    for (guint c = row->count > 1; c < MIN(row->count, REINS_SAMPLE_ROWS); c++) {
      const char *text = reins_table_text(table, r, c);
      *has_number |= reins_table_cell(table, r, c).kind == REINS_CELL_NUMBER;
      if (r == top && second < table->rows->len)
        continue;
      n_cells++;
      n_words += (is_plain_word(text) && !reins_word_is_among(text, GREEK_LETTERS)) ||
                 strpbrk(text, "<:\"");
    }
  }
  return !*has_number && n_words > 0 && 2 * n_words >= n_cells;
}

static gboolean
check_matrix(const ReinsTableText *table, const Survey *survey, ReinsTableKind kind, guint first,
             GError **error)
{
  guint top = reins_table_next_filled(table, first);
  gboolean has_number = FALSE, is_wordy = has_words_for_entries(table, top, &has_number);
  if (2 * survey->n_code > survey->n_rows ||
      (survey->n_code > 0 && (is_wordy || (!has_number && !survey->is_even))))
    return fail_code(survey->code_line, error);
  if ((is_wordy && kind == REINS_TABLE_MATRIX) ||
      (2 * survey->n_prose >= survey->n_rows && !has_number))
    return fail_prose(reins_table_row(table, top)->line, error);
  return TRUE;
}

/* Such as names with a value each, a log, DIMACS, or the vertices that Gephi and Cytoscape export.
 */
static gboolean
is_other_data(const ReinsTableText *table, const Survey *survey, const ReinsEdgeLayout *layout)
{
  guint row = reins_table_next_filled(table, layout->title_end);
  guint n_below = MAX(survey->n_rows - survey->has_heading, 1);
  if (survey->n_dated >= n_below ||
      (survey->n_dimacs > 2 && 2 * survey->n_dimacs > survey->n_rows) ||
      (survey->n_valued >= n_below && !has_repeat(table, layout->first, 0)))
    return TRUE;
  return reins_is_heading(reins_table_text(table, row, 0), "suid") ||
         (reins_is_heading(reins_table_text(table, row, 0), "id") &&
          reins_is_heading(reins_table_text(table, row, 1), "label name"));
}

static gboolean
check_edges(const ReinsTableText *table, const Survey *survey, const ReinsEdgeLayout *layout,
            GError **error)
{
  gboolean joins = has_repeat(table, layout->first, REINS_NONE);
  gboolean is_regular = joins && survey->is_even;
  if (!is_regular && 3 * survey->n_code >= survey->n_rows)
    return fail_code(survey->code_line, error);
  if (2 * survey->n_grammatical >= survey->n_rows ||
      (2 * survey->n_prose >= survey->n_rows &&
       !(is_regular && (survey->n_rows > 2 || table->delimiter != ' '))))
    return fail_prose(survey->prose_line, error);
  if (is_other_data(table, survey, layout))
    return reins_fail_at(error, 0, _("The first two columns do not look like the ends of edges"));
  if (layout->relation_is_unclear)
    /* Translators: “from” and “to” are headings, and stay in English. */
    return reins_fail_at(error, 0,
                         _("Column 2 could hold vertices or relations; add a header that calls two "
                           "columns “from” and “to”"));
  /* Headings of any wording stand above all kinds of data, so they show nothing. */
  gboolean has_labels = layout->has_header ? layout->is_worded || survey->n_rows < 3
                                           : 2 * survey->n_labelled >= survey->n_rows;
  return joins || has_labels || survey->n_weighted == survey->n_rows ||
         reins_fail_at(error, 0,
                       _("Nothing shows that this is an edge list: no name occurs twice"));
}

gboolean
reins_table_check_evidence(const ReinsTableText *table, ReinsTableKind kind, ReinsHeader header,
                           GError **error)
{
  ReinsEdgeLayout layout = reins_table_find_edge_layout(table, header);
  if (layout.is_known || layout.has_relation || table->comment_names_ends ||
      kind == REINS_TABLE_ADJACENCY)
    return TRUE;
  Survey survey = survey_rows(table, layout.first);
  if (survey.n_rows == 0 ||
      *reins_table_text(table, reins_table_next_filled(table, layout.first), 2) == '{')
    return TRUE;
  if (survey.is_assignment)
    return fail_code(survey.code_line, error);
  return kind == REINS_TABLE_EDGES ? check_edges(table, &survey, &layout, error)
                                   : check_matrix(table, &survey, kind, layout.first, error);
}
