#include "formats/equations/dependence.h"

#include "base/place.h"
#include "model/builder.h"

#include <glib/gi18n.h>

typedef enum {
  SUM,
  PRODUCT,
  FUNCTION,
  SYMBOL,
} Operation;

typedef enum {
  NEW,
  OPEN,
  DONE
} Visit;

typedef struct {
  const char *name;
  guint operands[2];
  guint line;
  guint source; /* the node that stands for its variables, or REINS_NONE for a constant */
  guint handle; /* in the builder */
  guint stamp;
  Operation operation;
  Visit visit;
  guint8 is_zero, is_state, is_input, may_be_input, has_state;
} Node;

typedef struct {
  guint symbol, value;
  gboolean is_declared;
} Part;

struct ReinsDependence {
  ReinsEquationReader *reader;
  GArray *nodes, *stack, *parameters;
  GArray *parts[REINS_N_VERTEX_KINDS];
  guint stamp;
};

static Node *
node_at(ReinsDependence *self, guint node)
{
  return &g_array_index(self->nodes, Node, node);
}

static guint
add_node(ReinsDependence *self, Operation operation, guint first, guint second)
{
  Node node = {.operation = operation, .operands = {first, second}, .source = REINS_NONE};
  return g_array_append_val(self->nodes, node)->len - 1;
}

ReinsDependence *
reins_dependence_new(ReinsEquationReader *reader)
{
  ReinsDependence *self = g_new0(ReinsDependence, 1);
  self->reader = reader;
  self->nodes = g_array_new(FALSE, FALSE, sizeof(Node));
  self->stack = reins_indices_new();
  self->parameters = reins_indices_new();
  for (int kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    self->parts[kind] = g_array_new(FALSE, FALSE, sizeof(Part));
  for (guint node = REINS_NODE_ZERO; node <= REINS_NODE_CONSTANT; node++)
    node_at(self, add_node(self, FUNCTION, node, node))->visit = DONE;
  node_at(self, REINS_NODE_ZERO)->is_zero = TRUE;
  return self;
}

void
reins_dependence_free(ReinsDependence *self)
{
  g_array_unref(self->nodes);
  g_array_unref(self->stack);
  g_array_unref(self->parameters);
  for (int kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    g_array_unref(self->parts[kind]);
  g_free(self);
}

guint
reins_node_sum(ReinsDependence *self, guint first, guint second)
{
  if (first == REINS_NODE_ZERO || first == second)
    return second;
  return second == REINS_NODE_ZERO ? first : add_node(self, SUM, first, second);
}

guint
reins_node_product(ReinsDependence *self, guint first, guint second)
{
  if (first == REINS_NODE_ZERO || second == REINS_NODE_ZERO)
    return REINS_NODE_ZERO;
  if (first == REINS_NODE_CONSTANT)
    return second;
  return second == REINS_NODE_CONSTANT ? first : add_node(self, PRODUCT, first, second);
}

guint
reins_node_function(ReinsDependence *self, guint argument)
{
  return argument <= REINS_NODE_CONSTANT ? REINS_NODE_CONSTANT
                                         : add_node(self, FUNCTION, argument, argument);
}

guint
reins_node_symbol(ReinsDependence *self, const char *name, guint line)
{
  guint symbol = add_node(self, SYMBOL, REINS_NODE_CONSTANT, REINS_NODE_CONSTANT);
  node_at(self, symbol)->name = name;
  node_at(self, symbol)->line = line;
  return symbol;
}

void
reins_node_define(ReinsDependence *self, guint symbol, guint value, guint line)
{
  Node *node = node_at(self, symbol);
  node->operands[0] = node->operands[1] = value;
  node->line = line;
}

void
reins_node_rename(ReinsDependence *self, guint symbol, const char *name)
{
  node_at(self, symbol)->name = name;
}

void
reins_dependence_add_state(ReinsDependence *self, guint symbol, guint derivative)
{
  node_at(self, symbol)->is_state = TRUE;
  g_array_append_vals(self->parts[REINS_STATE], &(Part){symbol, derivative, TRUE}, 1);
}

void
reins_dependence_add_input(ReinsDependence *self, guint symbol, gboolean declared)
{
  Node *node = node_at(self, symbol);
  if (node->may_be_input)
    return;
  node->may_be_input = TRUE;
  if (declared)
    reins_node_define(self, symbol, REINS_NODE_CONSTANT, node->line);
  g_array_append_vals(self->parts[REINS_INPUT], &(Part){symbol, symbol, declared}, 1);
}

void
reins_dependence_add_output(ReinsDependence *self, guint symbol, gboolean declared)
{
  g_array_append_vals(self->parts[REINS_OUTPUT], &(Part){symbol, symbol, declared}, 1);
}

void
reins_dependence_add_parameter(ReinsDependence *self, guint symbol)
{
  reins_indices_add(self->parameters, symbol);
}

static void
settle(ReinsDependence *self, guint index)
{
  Node *node = node_at(self, index);
  const Node *first = node_at(self, node->operands[0]), *second = node_at(self, node->operands[1]);
  node->visit = DONE;
  node->is_input = node->may_be_input && first->source == REINS_NONE;
  if (node->is_state || node->is_input) {
    node->source = index;
    node->has_state = node->is_state;
    return;
  }
  node->is_zero = node->operation == PRODUCT
                      ? first->is_zero || second->is_zero
                      : node->operation != FUNCTION && first->is_zero && second->is_zero;
  if (node->is_zero)
    return;
  node->has_state = first->has_state || second->has_state;
  node->source = first->source == REINS_NONE || first->source == second->source ? second->source
                 : second->source == REINS_NONE                                 ? first->source
                                                                                : index;
}

static gboolean
refuse_loop(ReinsDependence *self, guint start)
{
  guint place = self->stack->len - 1;
  while (reins_indices_at(self->stack, place) != start)
    place--;
  while (node_at(self, reins_indices_at(self->stack, place))->operation != SYMBOL)
    place++;
  const Node *symbol = node_at(self, reins_indices_at(self->stack, place));
  return reins_reader_fault(
      self->reader, symbol->line,
      _("“%s” depends on itself, which is an algebraic loop; solve the equations for it"),
      reins_excerpt(symbol->name).text);
}

/* Depth-first search, which settles each node after its operands and finds any cycle, in linear
 * time (Cormen et al., Introduction to Algorithms, "Topological sort"). */
static gboolean
settle_all(ReinsDependence *self)
{
  for (guint root = 0; root < self->nodes->len; root++) {
    if (node_at(self, root)->visit == NEW)
      reins_indices_add(self->stack, root);
    while (self->stack->len > 0) {
      guint index = reins_indices_at(self->stack, self->stack->len - 1);
      Node *node = node_at(self, index);
      guint next = node->operands[node_at(self, node->operands[0])->visit == DONE];
      node->visit = OPEN;
      if (node_at(self, next)->visit == OPEN)
        return refuse_loop(self, next);
      if (node_at(self, next)->visit == NEW) {
        reins_indices_add(self->stack, next);
      } else {
        settle(self, index);
        self->stack->len--;
      }
    }
  }
  return TRUE;
}

static void
reach(ReinsDependence *self, guint node)
{
  guint source = node_at(self, node)->source;
  if (source == REINS_NONE || node_at(self, source)->stamp == self->stamp)
    return;
  node_at(self, source)->stamp = self->stamp;
  reins_indices_add(self->stack, source);
}

/* The next variable behind the nodes that were reached, or NULL. */
static const Node *
next_variable(ReinsDependence *self)
{
  while (self->stack->len > 0) {
    const Node *node = node_at(self, reins_indices_at(self->stack, self->stack->len - 1));
    self->stack->len--;
    if (node->is_state || node->is_input)
      return node;
    reach(self, node->operands[1]);
    reach(self, node->operands[0]);
  }
  return NULL;
}

/* A short text can join every pair of states, so the arcs are counted before any is stored. */
static gboolean
check_size(ReinsDependence *self, GError **error)
{
  gsize n_arcs = 0;
  for (guint i = 0; i < self->parts[REINS_STATE]->len; i++) {
    self->stamp++;
    reach(self, g_array_index(self->parts[REINS_STATE], Part, i).value);
    while (next_variable(self))
      n_arcs++;
    if (!reins_size_validate(0, n_arcs, error) ||
        !reins_progress_check(self->reader->progress, error))
      return FALSE;
  }
  return TRUE;
}

/* Adds an arc to @head from each variable that the value of @part depends on. */
static gboolean
add_arcs(ReinsDependence *self, ReinsBuilder *builder, const Part *part, ReinsVertexKind kind,
         guint head, gboolean *has_feedthrough, GError **error)
{
  self->stamp++;
  reach(self, part->value);
  for (const Node *node; (node = next_variable(self));)
    if (node->is_input && kind == REINS_OUTPUT)
      *has_feedthrough = TRUE;
    else if (!reins_builder_add_arc(builder, &(ReinsArc){node->handle, head, 1}, REINS_EXPECT_ANY,
                                    0, error))
      return FALSE;
  return reins_progress_check(self->reader->progress, error);
}

static const char *
name_sensor(ReinsDependence *self, ReinsBuilder *builder, const char *state)
{
  const char *name = reins_reader_print(self->reader, "y_%s", state);
  while (reins_builder_knows(builder, name))
    name = reins_reader_print(self->reader, "%s*", name);
  return name;
}

static gboolean
add_part(ReinsDependence *self, ReinsBuilder *builder, const Part *part, ReinsVertexKind kind,
         gboolean *has_feedthrough, GError **error)
{
  Node *node = node_at(self, part->symbol);
  if (kind == REINS_INPUT ? !node->is_input : !part->is_declared && !node->has_state)
    return TRUE;
  gboolean is_sensor = kind == REINS_OUTPUT && node->is_state;
  ReinsVertex vertex = {is_sensor ? name_sensor(self, builder, node->name) : node->name,
                        .kind = kind};
  guint handle = reins_builder_add_vertex(builder, &vertex, 0, error);
  if (kind != REINS_OUTPUT)
    node->handle = handle;
  return handle != REINS_NONE && (kind != REINS_OUTPUT || add_arcs(self, builder, part, kind,
                                                                   handle, has_feedthrough, error));
}

/* On an error, @line is that of the culprit. */
static ReinsSystem *
build(ReinsDependence *self, guint *line, GError **error)
{
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  gboolean has_feedthrough = FALSE;
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    for (guint i = 0; i < self->parts[kind]->len; i++) {
      const Part *part = &g_array_index(self->parts[kind], Part, i);
      *line = node_at(self, part->symbol)->line;
      if (!add_part(self, builder, part, kind, &has_feedthrough, error))
        return NULL;
    }
  for (guint i = 0; i < self->parts[REINS_STATE]->len; i++) {
    const Part *part = &g_array_index(self->parts[REINS_STATE], Part, i);
    const Node *state = node_at(self, part->symbol);
    *line = state->line;
    if (!add_arcs(self, builder, part, REINS_STATE, state->handle, NULL, error))
      return NULL;
  }
  if (has_feedthrough)
    reins_remark(self->reader->result->remarks,
                 _("An output depends directly on an input. That was left out, since it affects "
                   "neither controllability nor observability."));
  return reins_builder_finish(builder, line, error);
}

static void
list_parameters(ReinsDependence *self)
{
  ReinsEquations *result = self->reader->result;
  for (guint i = 0; i < self->parameters->len; i++) {
    const Node *node = node_at(self, reins_indices_at(self->parameters, i));
    if (node->source == REINS_NONE)
      g_ptr_array_add(result->parameters, g_strdup(node->name));
    if (node->is_zero)
      reins_remark(result->remarks, _("“%s” is 0, so a term with that factor does not count."),
                   reins_excerpt(node->name).text);
  }
}

void
reins_dependence_finish(ReinsDependence *self)
{
  g_autoptr(GError) error = NULL;
  guint line = 0;
  if (!settle_all(self))
    return;
  list_parameters(self);
  self->reader->result->system = check_size(self, &error) ? build(self, &line, &error) : NULL;
  if (error)
    reins_reader_fault(self->reader, line, "%s", error->message);
}
