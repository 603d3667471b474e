#include "formats/table/evidence.h"

#include "base/indices.h"
#include "base/place.h"
#include "formats/table/headings.h"

#include <glib/gi18n.h>

#define WORDS_OF_A_SENTENCE 4
#define CODE_WORDS "import def function return include #include print SELECT"
#define ASSIGNMENTS "= := == += -= <- ≈"

/* Of the first rows. */
typedef struct {
  guint n_rows, n_code, n_prose, n_labelled, n_valued, n_wordy;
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

static guint
count_words(const char *text)
{
  guint count = 1;
  for (const char *c = text; *c; c++)
    count += *c == ' ';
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
    survey.n_wordy += reins_table_cell(table, r, 0).kind == REINS_CELL_WORD;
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

/* A matrix shows itself by its shape, so this only gives the cause where it has none. */
static gboolean
check_matrix(const ReinsTableText *table, const Survey *survey, guint first, GError **error)
{
  guint top = reins_table_next_filled(table, first);
  const char *corner = reins_table_text(table, top, 0);
  gboolean has_number = FALSE;
  for (guint c = 1; c < reins_table_row(table, top)->filled; c++)
    has_number |= reins_table_cell(table, top, c).kind == REINS_CELL_NUMBER;
  gboolean is_lone_word = survey->n_rows == 1 && reins_table_row(table, top)->filled == 1 &&
                          survey->n_wordy == 1 &&
                          (is_plain_word(corner) || strpbrk(corner, " (<:"));
  if (2 * survey->n_code > survey->n_rows ||
      (survey->n_code > 0 && !has_number && !survey->is_even))
    return fail_code(survey->code_line, error);
  if (is_lone_word || (2 * survey->n_prose >= survey->n_rows && !has_number))
    return fail_prose(reins_table_row(table, top)->line, error);
  return TRUE;
}

static gboolean
lists_vertices(const ReinsTableText *table, guint row)
{
  return reins_is_heading(reins_table_text(table, row, 0), "suid") ||
         (reins_is_heading(reins_table_text(table, row, 0), "id") &&
          reins_is_heading(reins_table_text(table, row, 1), "label name"));
}

static gboolean
check_edges(const ReinsTableText *table, const Survey *survey, const ReinsEdgeLayout *layout,
            GError **error)
{
  guint top = reins_table_next_filled(table, layout->title_end);
  gboolean joins = has_repeat(table, layout->first, REINS_NONE);
  gboolean is_regular = joins && survey->is_even;
  if (!is_regular && 3 * survey->n_code >= survey->n_rows)
    return fail_code(survey->code_line, error);
  if (2 * survey->n_prose >= survey->n_rows && !(is_regular && survey->n_rows > 2))
    return fail_prose(survey->prose_line, error);
  if (lists_vertices(table, top) ||
      (survey->n_valued > 0 && survey->n_valued + survey->has_heading == survey->n_rows &&
       !has_repeat(table, layout->first, 0)))
    return reins_fail_at(error, 0, _("The first two columns do not look like the ends of edges"));
  return joins || layout->has_header || 2 * survey->n_labelled >= survey->n_rows ||
         reins_fail_at(error, 0,
                       _("Nothing shows that this is an edge list: it has no header, and no name "
                         "occurs twice"));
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
                                   : check_matrix(table, &survey, layout.first, error);
}
