/* Settles the names, kinds and positions of a graph from its records. */
#include "formats/graph/graph.h"

#include "base/place.h"
#include "graphviz/records.h"

#include <glib/gi18n.h>
#include <math.h>

#define CROWDED_SPACING 12.0
#define ROOMY_SPACING 90.0
#define MOST_UNUSED 40

typedef struct {
  char type;
  guint line;
  const char *fields[REINS_RECORD_FIELDS - 1];
} Record;

typedef struct {
  const char *name, *label;
} Naming;

typedef struct {
  ReinsGraph *graph;
  GArray *namings;
  GHashTable *groups;
  GPtrArray *unused;
  gboolean exact, follows_arrows, has_invisible;
} Reader;

static gboolean
next_record(const char **at, const char *end, Record *record)
{
  for (guint i = 0; i < REINS_RECORD_FIELDS; i++) {
    const char *stop = *at < end ? memchr(*at, 0, end - *at) : NULL;
    if (!stop || (i == 0 && stop == *at))
      return FALSE;
    if (i == 0)
      *record = (Record){**at, (guint)g_ascii_strtoull(*at + 1, NULL, 10)};
    else
      record->fields[i - 1] = *at;
    *at = stop + 1;
  }
  return TRUE;
}

/* A copy on one line, with single spaces. */
static const char *
keep_tidy(ReinsGraph *graph, const char *text)
{
  if (!*text)
    return "";
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  char *out = valid;
  for (const char *c = valid; *c; c++)
    if (!g_ascii_isspace(*c) || (out > valid && out[-1] != ' '))
      *out++ = g_ascii_isspace(*c) ? ' ' : *c;
  *out = 0;
  return g_string_chunk_insert(graph->strings, g_strchomp(valid));
}

static gboolean
read_node(Reader *self, const Record *record, GError **error)
{
  ReinsGraph *graph = self->graph;
  guint known = graph->nodes->len;
  guint index = reins_graph_mention(graph, record->fields[0], record->line, error);
  if (index == REINS_NONE)
    return FALSE;
  if (index < known)
    return reins_fail_at(error, record->line, _("The node “%s” is repeated"),
                         reins_excerpt(record->fields[0]).text);

  Naming naming = {keep_tidy(graph, record->fields[1]), keep_tidy(graph, record->fields[2])};
  g_array_append_val(self->namings, naming);
  const char *kind = keep_tidy(graph, record->fields[3]);
  ReinsCell x = reins_cell_read(keep_tidy(graph, record->fields[4]), REINS_DECIMAL_POINT);
  ReinsCell y = reins_cell_read(keep_tidy(graph, record->fields[5]), REINS_DECIMAL_POINT);
  ReinsGraphNode *node = reins_graph_node(graph, index);
  for (ReinsVertexKind each = 0; each < REINS_N_VERTEX_KINDS; each++)
    if (reins_word_is_among(kind, reins_vertex_kinds[each].key))
      node->kind = each;
  graph->marks_kinds |= reins_word_is_among(kind, "input state");
  node->placed = x.kind == REINS_CELL_NUMBER && y.kind == REINS_CELL_NUMBER;
  node->cost = keep_tidy(graph, record->fields[6]);
  node->x = node->placed ? x.value : 0;
  node->y = node->placed ? y.value : 0;
  return TRUE;
}

static guint
find_end(Reader *self, const char *id, guint line, GError **error)
{
  guint known = GPOINTER_TO_UINT(g_hash_table_lookup(self->graph->indices, id));
  if (known)
    return known - 1;
  if (!g_hash_table_contains(self->groups, id))
    reins_fail_at(error, line, _("An edge ends at “%s”, but no node has that id"),
                  reins_excerpt(id).text);
  else if (read_node(self, &(Record){REINS_RECORD_NODE, line, {id, "", "", "", "", "", ""}}, error))
    return self->graph->nodes->len - 1;
  return REINS_NONE;
}

static gboolean
read_arc(Reader *self, const Record *record, GError **error)
{
  const char *direction = record->fields[2];
  gboolean back = g_str_equal(direction, "back");
  if (g_str_equal(direction, "invisible")) {
    self->has_invisible = TRUE;
    return TRUE;
  }
  self->follows_arrows |= back || g_str_equal(direction, "both");
  ReinsGraphArc arc = {
      .line = record->line,
      .undirected = *direction && !back,
      .off = reins_word_is_among(keep_tidy(self->graph, record->fields[4]), "false 0 no"),
      .required = reins_word_is_among(keep_tidy(self->graph, record->fields[5]), "true 1 yes"),
      .cost = keep_tidy(self->graph, record->fields[3])};
  return (arc.tail = find_end(self, record->fields[back], record->line, error)) != REINS_NONE &&
         (arc.head = find_end(self, record->fields[!back], record->line, error)) != REINS_NONE &&
         reins_graph_add_arc(self->graph, &arc, error);
}

static gboolean
read_other(Reader *self, const Record *record, GError **error)
{
  switch (record->type) {
  case REINS_RECORD_NODE:
    return read_node(self, record, error);
  case REINS_RECORD_GROUP:
    g_hash_table_add(self->groups, (char *)record->fields[0]);
    return TRUE;
  case REINS_RECORD_UNUSED:
    if (self->unused->len <= MOST_UNUSED &&
        !g_ptr_array_find_with_equal_func(self->unused, record->fields[0], g_str_equal, NULL))
      g_ptr_array_add(self->unused, (char *)record->fields[0]);
    return TRUE;
  case REINS_RECORD_FAULT:
    return reins_fail_at(error, record->line, "%s", keep_tidy(self->graph, record->fields[0]));
  case REINS_RECORD_NOT_DOT:
    /* Translators: %s is Graphviz's own message, in English. */
    return reins_fail_at(error, record->line, _("Graphviz cannot read this: %s"),
                         keep_tidy(self->graph, record->fields[0]));
  case REINS_RECORD_TOO_DEEP:
    reins_fail_too_deep(error);
    return reins_place_line(error, record->line);
  case REINS_RECORD_SECOND_GRAPH:
    return reins_fail_at(error, record->line,
                         _("The file holds more than one graph; give each a file of its own"));
  default:
    self->exact |= record->type == REINS_RECORD_EXACT;
    return TRUE;
  }
}

/* Ids such as 7, n7, node7 and yEd's n2::n7, which a program made up. */
static gboolean
has_serial_ids(const ReinsGraph *graph)
{
  for (guint v = 0; v < graph->nodes->len; v++) {
    const char *id = reins_graph_node(graph, v)->name;
    id += g_ascii_strncasecmp(id, "node", 4) == 0 ? 4 : 0;
    if (id[strspn(id, "nN:_0123456789")])
      return FALSE;
  }
  return TRUE;
}

static void
settle_names(const Reader *self, GPtrArray *remarks)
{
  ReinsGraph *graph = self->graph;
  gboolean serial = has_serial_ids(graph) && !self->exact, labelled = FALSE, clashed = FALSE;
  g_autoptr(GHashTable) uses = g_hash_table_new(g_str_hash, g_str_equal);
  g_autofree const char **wanted = g_new(const char *, graph->nodes->len + 1);
  for (guint v = 0; v < graph->nodes->len; v++) {
    const Naming *naming = &g_array_index(self->namings, Naming, v);
    wanted[v] = *naming->name || !serial ? naming->name : naming->label;
    if (!reins_name_validate(wanted[v], NULL))
      wanted[v] = reins_graph_node(graph, v)->name;
    g_hash_table_insert(uses, (char *)wanted[v],
                        GINT_TO_POINTER(g_hash_table_contains(uses, wanted[v])));
  }
  for (guint v = 0; v < graph->nodes->len; v++) {
    ReinsGraphNode *node = reins_graph_node(graph, v);
    if (g_str_equal(wanted[v], node->name))
      continue;
    gboolean shared = g_hash_table_lookup(uses, wanted[v]) != NULL;
    g_autofree char *name =
        shared ? g_strdup_printf("%s (%s)", wanted[v], node->name) : g_strdup(wanted[v]);
    node->name = g_string_chunk_insert(graph->strings, name);
    labelled = TRUE;
    clashed |= shared;
  }
  if (labelled)
    reins_remark(remarks, _("The vertices are named after their labels."));
  if (clashed)
    reins_remark(remarks, _("Where vertices share a label, each one’s id follows it."));
}

/* NetworkX lays out in a unit square, and neato takes inches. */
static void
spread_out(ReinsGraph *graph, GPtrArray *remarks)
{
  double left = INFINITY, right = -INFINITY, top = INFINITY, bottom = -INFINITY;
  guint count = 0;
  for (guint v = 0; v < graph->nodes->len; v++) {
    const ReinsGraphNode *node = reins_graph_node(graph, v);
    if (!node->placed)
      continue;
    count++;
    left = MIN(left, node->x);
    right = MAX(right, node->x);
    top = MIN(top, node->y);
    bottom = MAX(bottom, node->y);
  }
  double spacing = count > 1 ? MAX(right - left, bottom - top) / (sqrt(count) - 0.5) : INFINITY;
  if (!(spacing < CROWDED_SPACING))
    return;
  gboolean usable = spacing > 1e-9;
  for (guint v = 0; v < graph->nodes->len; v++) {
    ReinsGraphNode *node = reins_graph_node(graph, v);
    node->placed &= usable;
    node->x = node->placed ? round((node->x - left) * ROOMY_SPACING / spacing * 100) / 100 : 0;
    node->y = node->placed ? round((node->y - top) * ROOMY_SPACING / spacing * 100) / 100 : 0;
  }
  if (usable)
    reins_remark(remarks, _("The positions were scaled up to make room for the vertices."));
}

void
reins_graph_remark_unused(const GPtrArray *unused, GPtrArray *remarks)
{
  g_autoptr(GString) list = g_string_new(NULL);
  for (guint i = 0; i < MIN(unused->len, MOST_UNUSED + 1); i++) {
    g_string_append(list, i > 0 ? C_("between names in a list", ", ") : "");
    /* Translators: the quotation marks around a name. */
    g_string_append_printf(list, _("“%s”"),
                           i < MOST_UNUSED ? reins_excerpt(unused->pdata[i]).text : "…");
  }
  if (unused->len > 0)
    reins_remark(
        remarks,
        /* Translators: %s is a list of names, such as “weight”. */
        ngettext("The attribute %s was left out.", "The attributes %s were left out.", unused->len),
        list->str);
}

ReinsGraph *
reins_graph_from_records(const char *records, gsize size, GPtrArray *remarks, GError **error)
{
  g_autoptr(ReinsGraph) graph = reins_graph_new();
  g_autoptr(GArray) namings = g_array_new(FALSE, FALSE, sizeof(Naming));
  g_autoptr(GHashTable) groups = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GPtrArray) unused = g_ptr_array_new();
  Reader reader = {graph, namings, groups, unused};
  Record record;
  if (size == 0)
    return g_steal_pointer(&graph);
  /* An arc may come before its nodes. */
  for (const char *at = records; next_record(&at, records + size, &record);)
    if (!read_other(&reader, &record, error))
      return NULL;
  for (const char *at = records; next_record(&at, records + size, &record);)
    if (record.type == REINS_RECORD_ARC && !read_arc(&reader, &record, error))
      return NULL;

  settle_names(&reader, remarks);
  if (!reader.exact)
    spread_out(graph, remarks);
  reins_graph_remark_unused(unused, remarks);
  if (reader.follows_arrows)
    reins_remark(
        remarks,
        _("Edges run as their arrowheads are drawn; one with two or none runs both ways."));
  if (reader.has_invisible)
    reins_remark(remarks, _("Invisible edges were left out."));
  return g_steal_pointer(&graph);
}
