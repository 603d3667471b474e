/* The lines that say which names are inputs, outputs and parameters. */
#include "formats/equations/notation.h"

#include "base/place.h"
#include "base/text.h"
#include "formats/code/code.h"
#include "formats/equations/words.h"
#include "formats/equations/writer.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsRole role;
  gboolean is_comment;
  const char *list; /* NULL where the line is no declaration */
} Heading;

static Heading
read_heading(const char *line)
{
  static const char *const words[] = {
      "input inputs", "output outputs",   "parameter parameters params constants",
      "state states", "unknown unknowns", "function functions"};
  const char *marker = line + strspn(line, " \t"), *word = marker + strspn(marker, "%#/ \t");
  gsize length = strspn(word, G_CSET_a_2_z G_CSET_A_2_Z);
  const char *colon = word + length + strspn(word + length, " ");
  g_autofree char *copy = *colon == ':' ? g_strndup(word, length) : NULL;
  for (ReinsRole role = 0; copy && role < G_N_ELEMENTS(words); role++)
    if (reins_word_is_among(copy, words[role]))
      return (Heading){role, word > marker, colon + 1};
  return (Heading){0};
}

/* The names of a list, and in @rest what follows them. */
static GArray *
read_names(ReinsEquationReader *self, const char *list, ReinsDialect dialect, char *rest)
{
  g_autofree char *line = g_strndup(list, strcspn(list, "\n"));
  g_autofree char *folded = reins_fold_mathematics(line);
  GArray *names = reins_tokens_new();
  const char *c = folded + strspn(folded, " \t$");
  for (const char *end;; c = end + strspn(end, " \t,;.$")) {
    ReinsToken name;
    end = reins_scan_name(self, &(ReinsNotation){.step = 'k'}, c, &name);
    if (!end || name.type != REINS_TOKEN_NAME)
      break;
    end += g_str_has_prefix(end, "(t)") ? 3 : 0;
    if (dialect != REINS_DIALECT_MATHEMATICS && g_ascii_isalpha(*c) && !memchr(c, ')', end - c))
      name.spelling = g_string_chunk_insert_len(self->strings, c, end - c);
    if (dialect != REINS_DIALECT_MATHEMATICS)
      name.key = name.spelling;
    else if (name.order > 0)
      name.key = reins_reader_print(self, "%s'", name.key);
    if (name.is_quoted || !g_str_equal(name.key, "and"))
      g_array_append_val(names, name);
  }
  *rest = *c;
  return names;
}

static void
declare(ReinsEquationReader *self, const ReinsDeclaration *declaration)
{
  const ReinsToken *name = &declaration->name;
  /* A state or an unknown may be an output too. */
  gboolean is_minor =
      declaration->role == REINS_ROLE_STATE || declaration->role == REINS_ROLE_UNKNOWN;
  if (is_minor && g_hash_table_contains(self->roles, name->key))
    return;
  if (!g_hash_table_contains(self->roles, name->key) ||
      reins_reader_has_role(self, name->key, REINS_ROLE_STATE) ||
      reins_reader_has_role(self, name->key, REINS_ROLE_UNKNOWN)) {
    g_hash_table_insert(self->roles, (char *)name->key, GUINT_TO_POINTER(declaration->role + 1));
    g_array_append_vals(self->declarations, declaration, 1);
  } else if (!declaration->may_be_prose &&
             !reins_reader_has_role(self, name->key, declaration->role)) {
    reins_reader_fault(self, name->line, _("“%s” is declared twice"),
                       reins_excerpt(name->spelling).text);
  }
}

/* The comment on a function lists its arguments in the same way, with the time among them. */
static gboolean
lists_time(const GArray *names)
{
  for (guint i = 0; i < names->len; i++)
    if (reins_token_is_word(reins_token_at(names, i), "t"))
      return TRUE;
  return FALSE;
}

static void
read_line(ReinsEquationReader *self, char *line, guint number, ReinsDialect dialect)
{
  Heading heading = read_heading(line);
  char rest = 0;
  g_autoptr(GArray) names = heading.list ? read_names(self, heading.list, dialect, &rest) : NULL;
  if (!names)
    return;
  gboolean may_be_prose =
      heading.is_comment || (dialect != REINS_DIALECT_MATHEMATICS && g_ascii_isspace(*line));
  gboolean is_list = strchr("%#", rest) != NULL;
  if (may_be_prose && (!is_list || lists_time(names)))
    return;
  if (!is_list && rest != '=')
    reins_reader_fault(self, number, _("List only names here, with commas between them"));
  for (guint i = 0; (heading.role < REINS_ROLE_STATE ||
                     (dialect == REINS_DIALECT_MATHEMATICS &&
                      (heading.role != REINS_ROLE_STATE || (is_list && !may_be_prose)))) &&
                    i < names->len;
       i++) {
    reins_token_at(names, i)->line = number;
    declare(self, &(ReinsDeclaration){*reins_token_at(names, i), heading.role, may_be_prose});
  }
  /* In Python it may be an argument with its type. */
  if (dialect == REINS_DIALECT_PYTHON && may_be_prose)
    return;
  /* "output: y = x1" is an equation too. */
  memset(line, ' ', rest == '=' ? (gsize)(heading.list - line) : strcspn(line, "\n"));
}

/* In a comment, "at:" may also start a sentence, which has no "=". @n_lines have been kept. */
static void
take_operating_point(ReinsEquationReader *self, char *line, guint number, guint *n_lines)
{
  const char *marker = line + strspn(line, " \t"), *word = marker + strspn(marker, "%#/ \t");
  if (g_ascii_strncasecmp(word, "at:", 3) != 0)
    return;
  const char *list = word + 3;
  gsize length = strcspn(list, "\n");
  if (word > marker && !memchr(list, '=', length))
    return;
  for (; *n_lines + 1 < number; ++*n_lines)
    g_string_append(self->operating_point, ";\n");
  g_string_append_len(self->operating_point, list, (gssize)length);
  memset(line, ' ', list + length - line);
}

void
reins_read_declarations(ReinsEquationReader *self, char *text, ReinsDialect dialect)
{
  guint number = 1, n_kept = 0;
  for (char *line = text; *line; line = (char *)reins_text_next_line(line)) {
    take_operating_point(self, line, number, &n_kept);
    read_line(self, line, number++, dialect);
  }
}

/* Where a name can be added to the first list of inputs, or NULL. */
static const char *
find_end_of_inputs(const char *text, gboolean *is_empty)
{
  for (const char *line = text; *line; line = reins_text_next_line(line)) {
    Heading heading = read_heading(line);
    gsize length = heading.list ? strcspn(heading.list, "\r\n") : 0;
    if (!heading.list || heading.role != REINS_ROLE_INPUT ||
        strcspn(heading.list, "=%#-(") < length ||
        (heading.is_comment && !g_str_has_prefix(line + 1, " inputs: ")))
      continue;
    *is_empty = strspn(heading.list, " \t") >= length;
    return heading.list + length;
  }
  return NULL;
}

/* Takes @name out of the lists of parameters. */
static void
undeclare(GString *text, const char *name)
{
  for (const char *line = text->str; *line; line = reins_text_next_line(line)) {
    Heading heading = read_heading(line);
    const char *c = heading.list && heading.role == REINS_ROLE_PARAMETER ? heading.list : "";
    for (gsize length; *c && !strchr("\r\n", *c); c += MAX(length, 1)) {
      length = strcspn(c, " \t,;\r\n");
      if (length == strlen(name) && g_str_has_prefix(c, name) &&
          c[length + strspn(c + length, " ")] != '=') {
        g_string_erase(text, c - text->str, (gssize)(length + strspn(c + length, ", ")));
        break;
      }
    }
  }
}

char *
reins_equations_declare_input(const char *text, const char *parameter)
{
  ReinsDialect dialect = reins_find_dialect(text);
  g_autofree char *name = dialect == REINS_DIALECT_MATHEMATICS && strchr(parameter, ' ')
                              ? reins_equations_quote(parameter)
                              : g_strdup(parameter);
  GString *result = g_string_new(text);
  undeclare(result, name);
  gboolean is_empty = FALSE;
  const char *end = find_end_of_inputs(result->str, &is_empty);
  /* In a comment, it leaves the text fit for its own program. */
  const char *marker = dialect == REINS_DIALECT_PYTHON                              ? "# "
                       : dialect == REINS_DIALECT_MATLAB || strstr(text, "\\begin") ? "% "
                                                                                    : "";
  g_autofree char *addition = end ? g_strconcat(is_empty ? " " : ", ", name, NULL)
                                  : g_strconcat(marker, "inputs: ", name, "\n", NULL);
  return g_string_free(g_string_insert(result, end ? end - result->str : 0, addition), FALSE);
}
