#include "solve/lp/branch-tree.h"

#include "solve/flow/heap.h"

typedef struct {
  guint parent, column; /* REINS_NONE at the root */
  ReinsColumnFixing fixing;
  double bound;
} Node;

struct ReinsBranchTree {
  guint8 *fixings;
  GArray *nodes;
  ReinsHeap open;
  guint at;
};

static const Node *
node_at(const ReinsBranchTree *self, guint at)
{
  return &g_array_index(self->nodes, Node, at);
}

static guint
add_node(ReinsBranchTree *self, Node node)
{
  g_array_append_val(self->nodes, node);
  return self->nodes->len - 1;
}

ReinsBranchTree *
reins_branch_tree_new(guint8 *fixings)
{
  ReinsBranchTree *self = g_new0(ReinsBranchTree, 1);
  self->fixings = fixings;
  self->nodes = g_array_new(FALSE, FALSE, sizeof(Node));
  add_node(self, (Node){REINS_NONE, REINS_NONE});
  return self;
}

void
reins_branch_tree_free(ReinsBranchTree *self)
{
  g_array_unref(self->nodes);
  g_free(self->open.entries);
  g_free(self);
}

gboolean
reins_branch_tree_is_at_root(const ReinsBranchTree *self)
{
  return self->at == 0;
}

void
reins_branch_tree_split(ReinsBranchTree *self, guint column, ReinsColumnFixing first, double bound)
{
  ReinsColumnFixing second = first == REINS_COLUMN_AT_1 ? REINS_COLUMN_AT_0 : REINS_COLUMN_AT_1;
  guint later = add_node(self, (Node){self->at, column, second, bound});
  /* Of equal bounds the newest comes first, since it is nearest to the node at hand. */
  reins_heap_push(&self->open, (ReinsUnits)reins_heap_key(bound) << 32 | (G_MAXUINT - later),
                  later);
  self->at = add_node(self, (Node){self->at, column, first, bound});
  self->fixings[column] = first;
}

gboolean
reins_branch_tree_advance(ReinsBranchTree *self, double *bound)
{
  if (self->open.length == 0)
    return FALSE;
  for (guint at = self->at; at != 0; at = node_at(self, at)->parent)
    self->fixings[node_at(self, at)->column] = REINS_COLUMN_FREE;
  self->at = reins_heap_pop(&self->open).node;
  for (guint at = self->at; at != 0; at = node_at(self, at)->parent)
    self->fixings[node_at(self, at)->column] = node_at(self, at)->fixing;
  *bound = node_at(self, self->at)->bound;
  return TRUE;
}
