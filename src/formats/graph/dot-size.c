#include "formats/graph/dot-size.h"

#include "base/place.h"
#include "base/text.h"
#include "model/validation.h"

#define TOKENS_PER_CHECK 262144

/* Any other token is its one character. */
enum {
  END,
  NAME = 256,
  ARROW,
  SUBGRAPH,
  KEYWORD
};

/* A subgraph that is opened again under its name keeps its nodes. */
typedef struct {
  GHashTable *nodes;
  GHashTable *children; /* by name */
} Subgraph;

/* One end of an arrow. Graphviz counts a subgraph's nodes only at the end of the statement. */
typedef struct {
  const Subgraph *subgraph;
  guint n_listed; /* as in "a, b -> c" */
} Operand;

typedef struct {
  Subgraph *subgraph;
  GArray *operands; /* of the statement so far */
} Scope;

typedef struct {
  const char *text, *at;
  GString *name;
  GStringChunk *names;
  GPtrArray *subgraphs;
  Scope scopes[REINS_MAX_NESTING + 1]; /* the graph is at 1 */
  guint depth;
  double n_arcs;
} Counter;

static const char *
skip_comments(const char *at)
{
  for (;;) {
    at += strspn(at, " \t\r\n");
    if (at[0] == '/' && at[1] == '*') {
      for (at += 2; *at && !(at[0] == '*' && at[1] == '/');)
        at++;
      at += *at ? 2 : 0;
    } else if (*at == '#' || (at[0] == '/' && at[1] == '/')) {
      at = reins_text_next_line(at);
    } else {
      return at;
    }
  }
}

static const char *
append_quoted(GString *name, const char *at)
{
  for (at++; *at && *at != '"'; at++) {
    if (*at == '\\' && at[1])
      g_string_append_c(name, *at++);
    g_string_append_c(name, *at);
  }
  return at + (*at == '"');
}

static const char *
append_html(GString *name, const char *at)
{
  guint depth = 1;
  for (at++; *at && (depth += (*at == '<') - (*at == '>')) > 0; at++)
    g_string_append_c(name, *at);
  return at + (*at == '>');
}

static gboolean
is_in_name(char character)
{
  return g_ascii_isalnum(character) || character == '_' || character == '.' ||
         (guchar)character >= 0x80;
}

static int
next_token(Counter *self)
{
  const char *at = self->at = skip_comments(self->at);
  g_string_truncate(self->name, 0);
  if (at[0] == '-' && (at[1] == '>' || at[1] == '-')) {
    self->at += 2;
    return ARROW;
  }
  if (*at == '"' || *at == '<') {
    self->at = (*at == '"' ? append_quoted : append_html)(self->name, at);
    while (*(at = skip_comments(self->at)) == '+' && *(at = skip_comments(at + 1)) == '"')
      self->at = append_quoted(self->name, at);
    return NAME;
  }
  if (!is_in_name(*at) && *at != '-')
    return *at ? *self->at++ : END;
  for (self->at++; is_in_name(*self->at);)
    self->at++;
  g_string_append_len(self->name, at, self->at - at);
  if (reins_word_is_among(self->name->str, "subgraph"))
    return SUBGRAPH;
  return reins_word_is_among(self->name->str, "node edge graph digraph strict") ? KEYWORD : NAME;
}

static guint
size_of(const Operand *operand)
{
  return operand->subgraph ? g_hash_table_size(operand->subgraph->nodes) : operand->n_listed;
}

static void
end_statement(Counter *self)
{
  GArray *operands = self->scopes[self->depth].operands;
  for (guint i = 1; i < operands->len; i++)
    self->n_arcs += (double)size_of(&g_array_index(operands, Operand, i - 1)) *
                    size_of(&g_array_index(operands, Operand, i));
  g_array_set_size(operands, 0);
}

static void
add_node(Counter *self, int last)
{
  GArray *operands = self->scopes[self->depth].operands;
  if (last == ',' && operands->len > 0)
    g_array_index(operands, Operand, operands->len - 1).n_listed++;
  else
    g_array_append_vals(operands, &(Operand){NULL, 1}, 1);
  if (self->depth < 2)
    return;
  /* A node that a subgraph has already is in all those around it too. */
  char *name = g_string_chunk_insert_const(self->names, self->name->str);
  for (guint depth = self->depth; depth > 1; depth--)
    if (!g_hash_table_add(self->scopes[depth].subgraph->nodes, name))
      break;
}

static void
subgraph_free(gpointer data)
{
  Subgraph *subgraph = data;
  g_hash_table_unref(subgraph->nodes);
  g_clear_pointer(&subgraph->children, g_hash_table_unref);
  g_free(subgraph);
}

/* @name is interned, or NULL. */
static void
open_subgraph(Counter *self, char *name)
{
  Scope *scope = &self->scopes[self->depth];
  Subgraph *parent = scope->subgraph;
  if (name && parent && !parent->children)
    parent->children = g_hash_table_new(NULL, NULL);
  Subgraph *subgraph = name && parent ? g_hash_table_lookup(parent->children, name) : NULL;
  if (!subgraph) {
    subgraph = g_new0(Subgraph, 1);
    subgraph->nodes = g_hash_table_new(NULL, NULL);
    g_ptr_array_add(self->subgraphs, subgraph);
    if (name && parent)
      g_hash_table_insert(parent->children, name, subgraph);
  }
  g_array_append_vals(scope->operands, &(Operand){subgraph}, 1);
  self->scopes[++self->depth].subgraph = subgraph;
}

static void
skip_attributes(Counter *self)
{
  for (int token = '['; token != ']' && token != END;)
    token = next_token(self);
}

/* A name is no node where it is a port, a subgraph's, or a side of "rank = same". */
static gboolean
count_token(Counter *self, int token, int last, char **subgraph_name, GError **error)
{
  gboolean continues = last == ARROW || last == ',' || last == ':' || last == SUBGRAPH ||
                       token == ARROW || token == ',' || token == ':' || *subgraph_name;
  if (!continues)
    end_statement(self);
  if (token == '{' && self->depth == REINS_MAX_NESTING)
    return reins_fail_too_deep(error);
  if (token == '{')
    open_subgraph(self, *subgraph_name);
  else if (token == '}' && self->depth > 0)
    g_array_set_size(self->scopes[self->depth--].operands, 0);
  else if (token == '[')
    skip_attributes(self);
  else if (token == NAME && last != SUBGRAPH && last != ':' && last != '=' &&
           *skip_comments(self->at) != '=')
    add_node(self, last);
  *subgraph_name = token == NAME && last == SUBGRAPH
                       ? g_string_chunk_insert_const(self->names, self->name->str)
                       : NULL;
  return reins_size_validate(0, (gsize)MIN(self->n_arcs, G_MAXUINT), error);
}

static gboolean
count(Counter *self, ReinsProgress *progress, GError **error)
{
  char *subgraph_name = NULL;
  guint n_tokens = 0;
  for (int last = ';'; last != END;) {
    const char *end_of_last = self->at;
    int token = next_token(self);
    if (++n_tokens % TOKENS_PER_CHECK == 0 && !reins_progress_check(progress, error))
      return FALSE;
    if (!count_token(self, token, last, &subgraph_name, error)) {
      guint line, column;
      reins_text_locate(self->text, end_of_last - self->text, &line, &column);
      return reins_place_line(error, line);
    }
    last = token;
  }
  return TRUE;
}

gboolean
reins_dot_check_size(const char *text, guint *n_arcs, ReinsProgress *progress, GError **error)
{
  g_autoptr(GString) name = g_string_new(NULL);
  g_autoptr(GStringChunk) names = g_string_chunk_new(4096);
  g_autoptr(GPtrArray) subgraphs = g_ptr_array_new_with_free_func(subgraph_free);
  Counter counter = {text, text, name, names, subgraphs};
  for (guint depth = 0; depth <= REINS_MAX_NESTING; depth++)
    counter.scopes[depth].operands = g_array_new(FALSE, FALSE, sizeof(Operand));
  gboolean fits = count(&counter, progress, error);
  for (guint depth = 0; depth <= REINS_MAX_NESTING; depth++)
    g_array_unref(counter.scopes[depth].operands);
  *n_arcs = fits ? (guint)counter.n_arcs : 0;
  return fits;
}
