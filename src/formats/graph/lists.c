/* Two formats that list each vertex's successors: Cytoscape's SIF, and LGL. */
#include "formats/format.h"

#include "base/file.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define LINES_PER_CHECK 4096
#define RELATIONS "(pp|pd|pr|rc|cr|gl|pm|mp)" /* those of Cytoscape's manual */

typedef struct {
  ReinsGraph *graph;
  const char *delimiters;
  GPtrArray *words; /* of the line */
  GStringChunk *strings;
  guint line;
  guint hub; /* in LGL: the vertex whose successors follow */
} Reader;

typedef gboolean (*LineFunc)(Reader *self, GError **error);

static void
split_line(Reader *self, const char *at)
{
  g_string_chunk_clear(self->strings);
  g_ptr_array_set_size(self->words, 0);
  while (*at && *at != '\r' && *at != '\n') {
    gsize length = strcspn(at, self->delimiters);
    char *word = g_strstrip(g_string_chunk_insert_len(self->strings, at, (gssize)length));
    gsize end = strlen(word);
    if (end > 2 && *word == '"' && word[end - 1] == '"') /* as R writes names */
      word++ [end - 1] = 0;
    if (*word)
      g_ptr_array_add(self->words, word);
    at += length + (at[length] == ' ' || at[length] == '\t');
  }
}

static ReinsGraph *
read_lines(const char *text, const char *delimiters, LineFunc read_line, ReinsProgress *progress,
           GError **error)
{
  g_autoptr(ReinsGraph) graph = reins_graph_new();
  g_autoptr(GPtrArray) words = g_ptr_array_new();
  g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
  Reader reader = {graph, delimiters, words, strings, 0, REINS_NONE};
  graph->sort_numbers = TRUE;
  for (const char *at = text; *at; at = reins_text_next_line(at)) {
    if (++reader.line % LINES_PER_CHECK == 0 && !reins_progress_check(progress, error))
      return NULL;
    split_line(&reader, at);
    if (words->len > 0 && !read_line(&reader, error))
      return NULL;
  }
  return g_steal_pointer(&graph);
}

static gboolean
add_arc(Reader *self, guint tail, const char *head, const char *cost, GError **error)
{
  ReinsGraphArc arc = {tail, reins_graph_mention(self->graph, head, self->line, error), self->line,
                       .cost = cost ? g_string_chunk_insert(self->graph->strings, cost) : NULL};
  return arc.head != REINS_NONE && reins_graph_add_arc(self->graph, &arc, error);
}

static gboolean
is_sif_header(const Reader *self)
{
  char **words = (char **)self->words->pdata;
  return self->graph->nodes->len == 0 && self->words->len == 3 &&
         reins_word_is_among(words[0], "source from node1 participant_a") &&
         reins_word_is_among(words[2], "target to node2 participant_b");
}

/* A source, a relation and any number of targets; or a vertex alone. */
static gboolean
read_sif_line(Reader *self, GError **error)
{
  char **words = (char **)self->words->pdata;
  if (*words[0] == '#' || is_sif_header(self))
    return TRUE;
  if (self->words->len == 2)
    return reins_fail_at(error, self->line,
                         _("A line of SIF needs a source, a relation and a target"));
  guint tail = reins_graph_mention(self->graph, words[0], self->line, error);
  for (guint i = 2; tail != REINS_NONE && i < self->words->len; i++)
    if (!add_arc(self, tail, words[i], NULL, error))
      return FALSE;
  return tail != REINS_NONE;
}

/* As in Cytoscape, one tab anywhere makes spaces part of the names. */
static gboolean
read_sif(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  const char *text = g_bytes_get_data(contents, NULL);
  source->graph =
      read_lines(text, strchr(text, '\t') ? "\t\r\n" : " \r\n", read_sif_line, progress, error);
  reins_remark(source->remarks,
               _("Read as SIF: each edge runs from the first name of its line, and "
                 "the relation in column 2 was left out."));
  return source->graph != NULL;
}

/* "# name", or below that a successor and perhaps a weight. */
static gboolean
read_lgl_line(Reader *self, GError **error)
{
  char **words = (char **)self->words->pdata;
  guint count = self->words->len;
  if (*words[0] == '#' && count == (words[0][1] ? 1 : 2)) {
    const char *name = count == 1 ? words[0] + 1 : words[1];
    self->hub = reins_graph_mention(self->graph, name, self->line, error);
    return self->hub != REINS_NONE;
  }
  if (self->hub == REINS_NONE || *words[0] == '#' || count > 2 ||
      (count == 2 && reins_cell_read(words[1], REINS_DECIMAL_POINT).kind != REINS_CELL_NUMBER))
    return reins_fail_at(error, self->line,
                         _("A line of LGL has “#” and a name, or a name and perhaps a weight"));
  return add_arc(self, self->hub, words[0], count == 2 ? words[1] : NULL, error);
}

static gboolean
read_lgl(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  source->graph =
      read_lines(g_bytes_get_data(contents, NULL), " \t\r\n", read_lgl_line, progress, error);
  reins_remark(source->remarks,
               _("Read as LGL: each edge runs from a name after “#” to a name below it."));
  return source->graph != NULL;
}

static ReinsEvidence
recognise_sif(const ReinsSample *sample)
{
  static const char lines[] =
      "^([^\\r\\n,;=]+[ \\t](?-i)" RELATIONS "[ \\t]+[^\\s=][^\\r\\n]*\\s+){2}";
  return reins_path_has_extension(sample->path, "sif") || reins_text_shows(sample->substance, lines)
             ? REINS_EVIDENCE_WEAK
             : REINS_EVIDENCE_NONE;
}

/* Without the extension, "# name" is a comment unless that name is also a successor. */
static ReinsEvidence
recognise_lgl(const ReinsSample *sample)
{
  static const char start[] =
      "^(# \\S+[ \\t]*[\\r\\n]+([^\\s#,;]+([ \\t][-+.e\\d]+)?[ \\t]*[\\r\\n]+)++){2}";
  static const char recurs[] =
      "[\\r\\n]([^\\s#]+)\\s(?s:.*)[\\r\\n]# \\1\\s|(^|[\\r\\n])# (\\S+)\\s(?s:.*)[\\r\\n]\\3\\s";
  return reins_path_has_extension(sample->path, "lgl") ||
                 (reins_text_shows(sample->data, start) && reins_text_shows(sample->data, recurs))
             ? REINS_EVIDENCE_WEAK
             : REINS_EVIDENCE_NONE;
}

const ReinsFormat reins_sif_format = {
    .name = N_("SIF network"),
    .extensions = "sif",
    .recognise = recognise_sif,
    .read = read_sif,
};

const ReinsFormat reins_lgl_format = {
    .name = N_("LGL graph"),
    .extensions = "lgl",
    .recognise = recognise_lgl,
    .read = read_lgl,
};
