#include "algebra/substitution.h"

#define PAGE_SIZE 256

typedef struct {
  ReinsExpr value, result;
  guint8 is_replaced, is_open, is_done;
} Entry;

struct ReinsSubstitution {
  const ReinsExpressions *from;
  ReinsExpressions *to;
  GHashTable *pages; /* of entries, so that a small rewrite of a large graph stays cheap */
  GArray *stack;
};

ReinsSubstitution *
reins_substitution_new(const ReinsExpressions *from, ReinsExpressions *to)
{
  ReinsSubstitution self = {from, to, g_hash_table_new_full(NULL, NULL, NULL, g_free),
                            reins_indices_new()};
  return g_memdup2(&self, sizeof self);
}

void
reins_substitution_free(ReinsSubstitution *self)
{
  g_hash_table_unref(self->pages);
  g_array_unref(self->stack);
  g_free(self);
}

static Entry *
entry_of(ReinsSubstitution *self, ReinsExpr expr)
{
  gpointer key = GUINT_TO_POINTER(expr / PAGE_SIZE);
  Entry *page = g_hash_table_lookup(self->pages, key);
  if (!page)
    g_hash_table_insert(self->pages, key, page = g_new0(Entry, PAGE_SIZE));
  return &page[expr % PAGE_SIZE];
}

void
reins_substitution_set(ReinsSubstitution *self, ReinsExpr node, ReinsExpr value)
{
  *entry_of(self, node) = (Entry){value, .is_replaced = TRUE};
}

/* The cycle is the top of the stack, from @start on. */
static ReinsExpr
abandon_cycle(ReinsSubstitution *self, ReinsExpr start)
{
  ReinsExpr culprit = REINS_NONE;
  gboolean is_in_cycle = FALSE;
  for (guint i = 0; i < self->stack->len; i++) {
    ReinsExpr expr = reins_indices_at(self->stack, i);
    Entry *entry = entry_of(self, expr);
    is_in_cycle |= expr == start;
    culprit = culprit == REINS_NONE && is_in_cycle && entry->is_replaced ? expr : culprit;
    entry->is_open = FALSE;
  }
  self->stack->len = 0;
  return culprit;
}

/* Finishes @expr, or else returns what it must wait for. */
static ReinsExpr
visit(ReinsSubstitution *self, ReinsExpr expr, Entry *entry)
{
  const ReinsOperation node = *reins_expr_at(self->from, expr);
  ReinsExpr results[2] = {0};
  guint n_parts = entry->is_replaced ? 1 : node.op < REINS_OP_ADD ? 0 : 2;
  for (guint i = 0; i < n_parts; i++) {
    ReinsExpr part = entry->is_replaced ? entry->value : node.operands[i];
    const Entry *of_part = entry_of(self, part);
    if (!of_part->is_done)
      return part;
    results[i] = of_part->result;
  }
  if (n_parts == 0)
    entry->result =
        self->from == self->to ? expr : reins_expr_copy_leaf(self->to, self->from, expr);
  else if (n_parts == 1)
    entry->result = results[0];
  else
    entry->result = reins_expr_apply(self->to, node.op, results[0], results[1]);
  entry->is_done = TRUE;
  return REINS_NONE;
}

/* Depth-first search. */
ReinsExpr
reins_substitute(ReinsSubstitution *self, ReinsExpr expr, ReinsExpr *cyclic)
{
  if (!entry_of(self, expr)->is_done)
    reins_indices_add(self->stack, expr);
  while (self->stack->len > 0) {
    ReinsExpr top = reins_indices_at(self->stack, self->stack->len - 1);
    Entry *entry = entry_of(self, top);
    entry->is_open = TRUE;
    ReinsExpr awaited = visit(self, top, entry);
    if (awaited == REINS_NONE) {
      self->stack->len--;
    } else if (entry_of(self, awaited)->is_open) {
      ReinsExpr culprit = abandon_cycle(self, awaited);
      if (cyclic)
        *cyclic = culprit;
      return REINS_NONE;
    } else {
      reins_indices_add(self->stack, awaited);
    }
  }
  return entry_of(self, expr)->result;
}
