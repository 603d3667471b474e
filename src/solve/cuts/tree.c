#include "solve/cuts/tree.h"

#include "base/error.h"
#include "solve/cuts/branching.h"
#include "solve/cuts/incumbent.h"
#include "solve/cuts/rounding.h"
#include "solve/cuts/separation.h"

#include <glib/gi18n.h>
#include <math.h>

#define INTEGRALITY_TOLERANCE 1e-6
/* Cutting ends after so many rounds that each closed less than this share of the gap. */
#define WEAK_ROUNDS_AT_ROOT 30
#define WEAK_ROUNDS_BELOW 1
#define WEAK_ROUND_SHARE 0.001
#define ROUNDS_PER_ROUNDING 8
#define NODES_PER_ROUNDING 20
#define NODES_PER_DIVE 300

typedef struct Node {
  struct Node *parent;
  GArray *fixings; /* besides its parent's: twice the column, and its value. The branch is first. */
  double bound;
  double distance; /* by which the branch moves its column */
  grefcount references;
} Node;

struct ReinsCutTree {
  ReinsProgress *progress;
  ReinsCovering *covering;
  ReinsPool *pool;
  ReinsConstraints *constraints;
  ReinsSeparation *separation;
  ReinsMaster *master;
  ReinsLossTest *test;

  /* Of the search under way. */
  ReinsIncumbent *incumbent;
  ReinsBranching *branching;
  GSequence *open;
  guint n_nodes;
};

ReinsCutTree *
reins_cut_tree_new(const ReinsAnalysis *analysis, ReinsSurvival survive, ReinsProgress *progress)
{
  ReinsCutTree *self = g_new0(ReinsCutTree, 1);
  self->progress = progress;
  self->covering = reins_covering_new(analysis, survive);
  self->pool = reins_pool_new();
  self->constraints = reins_constraints_new(self->covering, self->pool);
  self->separation = reins_separation_new(self->covering, self->constraints, progress);
  self->master = reins_master_new(self->pool, self->covering->n_columns, progress);
  self->test = reins_loss_test_new(analysis, survive, progress);
  return self;
}

void
reins_cut_tree_free(ReinsCutTree *self)
{
  reins_loss_test_free(self->test);
  reins_master_free(self->master);
  reins_separation_free(self->separation);
  reins_constraints_free(self->constraints);
  reins_pool_free(self->pool);
  reins_covering_free(self->covering);
  g_free(self);
}

/* A loop, since a path may be longer than the stack is deep. */
static void
node_unref(Node *node)
{
  while (node) {
    Node *parent = node->parent;
    if (!g_ref_count_dec(&node->references))
      return;
    g_array_unref(node->fixings);
    g_free(node);
    node = parent;
  }
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Node, node_unref)

static Node *
node_new(Node *parent)
{
  Node *self = g_new(Node, 1);
  *self = (Node){parent, reins_indices_new(), parent ? parent->bound : 0};
  g_ref_count_init(&self->references);
  if (parent)
    g_ref_count_inc(&parent->references);
  return self;
}

static int
compare_bounds(gconstpointer a, gconstpointer b, gpointer data)
{
  const Node *one = a, *other = b;
  return (one->bound > other->bound) - (one->bound < other->bound);
}

/* FALSE where the column is fixed at the other value already. */
static gboolean
fix(ReinsCutTree *self, guint column, guint8 value)
{
  ReinsMaster *master = self->master;
  if (value < master->lower[column] || value > master->upper[column])
    return FALSE;
  master->lower[column] = master->upper[column] = value;
  guint y = column < self->covering->n_links
                ? self->covering->y_of_arc[self->covering->link_of_column[column]]
                : REINS_NONE;
  if (value == 0 && y != REINS_NONE)
    master->upper[y] = 0;
  return TRUE;
}

/* FALSE where the node can hold nothing better. */
static gboolean
enter(ReinsCutTree *self, const Node *node)
{
  const ReinsIncumbent *incumbent = self->incumbent;
  gboolean is_open = node->bound <= incumbent->cutoff;
  memset(self->master->lower, 0, self->covering->n_columns);
  memset(self->master->upper, 1, self->covering->n_columns);
  for (guint j = 0; j < self->covering->n_integers; j++) {
    double weight = incumbent->weights[j];
    if (incumbent->settled[j] != REINS_UNSETTLED)
      fix(self, j, incumbent->settled[j]);
    /* A column that is too heavy weighs nothing, so that its size harms no other. */
    self->master->weights[j] = weight > incumbent->cutoff && !self->master->upper[j] ? 0 : weight;
  }
  for (; node && is_open; node = node->parent)
    for (guint i = 0; i < node->fixings->len; i++)
      is_open &=
          fix(self, reins_indices_at(node->fixings, i) / 2, reins_indices_at(node->fixings, i) % 2);
  return is_open;
}

static gboolean
is_integer(const ReinsCutTree *self, double tolerance)
{
  for (guint j = 0; j < self->covering->n_integers; j++)
    if (MIN(self->master->values[j], 1 - self->master->values[j]) > tolerance)
      return FALSE;
  return TRUE;
}

static void
cut_off_weakness(const ReinsWeakness *weakness, gpointer data)
{
  ReinsCutTree *self = data;
  reins_constraints_cut(self->constraints, weakness->states, weakness->n_states, weakness->demand,
                        self->master->values);
}

/* Whether the master's integer solution works. If not, the pool now has cuts that it violates. */
static gboolean
accept_solution(ReinsCutTree *self)
{
  const ReinsCovering *covering = self->covering;
  g_autofree guint8 *chosen = g_new0(guint8, reins_system_n_arcs(covering->analysis->system));
  for (guint x = 0; x < covering->n_links; x++)
    chosen[covering->link_of_column[x]] = self->master->values[x] > 0.5;
  if (!reins_loss_test_run(self->test, chosen, cut_off_weakness, self))
    return FALSE;
  reins_incumbent_offer(self->incumbent, self->test, chosen);
  return TRUE;
}

static void
round_solution(ReinsCutTree *self, const double *values)
{
  g_autofree guint8 *chosen =
      reins_round(self->covering, self->test, self->incumbent->weights, values, self->progress);
  if (chosen)
    reins_incumbent_offer(self->incumbent, self->test, chosen);
}

/* Solves and cuts by turns. Where it ends solved, the solution is fractional, or it is an integer
 * one that works. */
static ReinsMasterOutcome
cut(ReinsCutTree *self, guint weak_rounds, gboolean is_root, gboolean exact)
{
  ReinsMaster *master = self->master;
  guint n_rounds = 0;
  for (double before = -INFINITY;; before = master->bound) {
    ReinsMasterOutcome outcome = reins_master_solve(master, self->incumbent->cutoff, exact);
    if (outcome != REINS_MASTER_SOLVED)
      return outcome;
    if (is_root)
      reins_incumbent_raise_bound(self->incumbent, master->bound);
    if (is_integer(self, INTEGRALITY_TOLERANCE)) {
      if (accept_solution(self))
        return master->bound > self->incumbent->cutoff ? REINS_MASTER_CLOSED : outcome;
      reins_separation_run(self->separation, master->values);
      continue;
    }
    if (is_root && ++n_rounds % ROUNDS_PER_ROUNDING == 0)
      round_solution(self, master->values);
    double gap = self->incumbent->cutoff - master->bound;
    if ((master->bound - before <= WEAK_ROUND_SHARE * gap && weak_rounds-- <= 1) ||
        reins_separation_run(self->separation, master->values) == 0)
      return outcome;
  }
}

/* The diving heuristic: chooses the link that is nearest to being chosen, again and again. */
static ReinsMasterOutcome
dive(ReinsCutTree *self)
{
  const double *values = self->master->values;
  for (;;) {
    guint best = REINS_NONE;
    for (guint x = 0; x < self->covering->n_links; x++)
      if (MIN(values[x], 1 - values[x]) > INTEGRALITY_TOLERANCE &&
          (best == REINS_NONE || values[x] > values[best]))
        best = x;
    if (best == REINS_NONE)
      return REINS_MASTER_CLOSED;
    fix(self, best, 1);
    ReinsMasterOutcome outcome = cut(self, WEAK_ROUNDS_BELOW, FALSE, FALSE);
    if (outcome == REINS_MASTER_CLOSED) {
      self->master->lower[best] = 0;
      fix(self, best, 0);
      outcome = cut(self, WEAK_ROUNDS_BELOW, FALSE, FALSE);
    }
    if (outcome != REINS_MASTER_SOLVED)
      return outcome;
  }
}

static void
fix_by_reduced_costs(ReinsCutTree *self, Node *node)
{
  const ReinsMaster *master = self->master;
  for (guint j = 0; j < self->covering->n_integers; j++) {
    guint8 value = master->reduced_costs[j] < 0;
    if (master->lower[j] != master->upper[j] && master->values[j] == value &&
        master->bound + fabs(master->reduced_costs[j]) > self->incumbent->cutoff)
      reins_indices_add(node->fixings, 2 * j + value);
  }
}

/* Where it ends solved, the solution is further than @tolerance from an integer one. */
static ReinsMasterOutcome
examine(ReinsCutTree *self, Node *node, double *tolerance)
{
  gboolean is_root = !node->parent, exact = FALSE;
  for (;;) {
    double cutoff = self->incumbent->cutoff;
    if (!enter(self, node))
      return REINS_MASTER_CLOSED;
    ReinsMasterOutcome outcome =
        cut(self, is_root ? WEAK_ROUNDS_AT_ROOT : WEAK_ROUNDS_BELOW, is_root, exact);
    *tolerance = exact ? 0 : INTEGRALITY_TOLERANCE;
    if (outcome != REINS_MASTER_SOLVED || !is_integer(self, *tolerance))
      return outcome;
    if (exact)
      return REINS_MASTER_CLOSED;
    /* Integer, yet its duals prove too little. A new cutoff may narrow the spread of the costs. */
    exact = self->incumbent->cutoff == cutoff;
  }
}

/* Returns the child to plunge into, and leaves the other open. */
static Node *
branch(ReinsCutTree *self, Node *node, guint column)
{
  Node *children[2];
  for (guint8 value = 0; value <= 1; value++) {
    children[value] = node_new(node);
    children[value]->distance = fabs(value - self->master->values[column]);
    reins_indices_add(children[value]->fixings, 2 * column + value);
  }
  g_sequence_insert_sorted(self->open, children[0], compare_bounds, NULL);
  return children[1];
}

static ReinsMasterOutcome
visit(ReinsCutTree *self, Node *node, Node **child)
{
  ReinsMaster *master = self->master;
  double tolerance = 0;
  ReinsMasterOutcome outcome = examine(self, node, &tolerance);
  if (outcome != REINS_MASTER_SOLVED)
    return outcome;
  if (node->parent)
    reins_branching_learn(self->branching, reins_indices_at(node->fixings, 0) / 2,
                          reins_indices_at(node->fixings, 0) % 2, node->distance,
                          master->bound - node->bound);
  else
    reins_incumbent_keep_root(self->incumbent, master->bound, master->reduced_costs);
  node->bound = MAX(node->bound, master->bound);
  if (self->n_nodes % NODES_PER_ROUNDING == 0)
    round_solution(self, master->values);
  if (node->bound > self->incumbent->cutoff)
    return REINS_MASTER_CLOSED;

  guint column = REINS_NONE;
  fix_by_reduced_costs(self, node);
  outcome =
      reins_branching_choose(self->branching, master, self->incumbent->cutoff, tolerance, &column);
  if (outcome != REINS_MASTER_SOLVED)
    return outcome;
  *child = branch(self, node, column);
  return self->n_nodes++ % NODES_PER_DIVE == 0 ? dive(self) : outcome;
}

static Node *
least_open(const ReinsCutTree *self)
{
  return g_sequence_is_empty(self->open) ? NULL
                                         : g_sequence_get(g_sequence_get_begin_iter(self->open));
}

static Node *
take_least_open(ReinsCutTree *self)
{
  Node *node = least_open(self);
  if (node)
    g_sequence_remove(g_sequence_get_begin_iter(self->open));
  return node;
}

static ReinsMasterOutcome
explore(ReinsCutTree *self)
{
  ReinsMasterOutcome outcome = REINS_MASTER_SOLVED;
  g_sequence_append(self->open, node_new(NULL));
  for (Node *next = NULL; next || (next = take_least_open(self));) {
    g_autoptr(Node) node = g_steal_pointer(&next);
    if (outcome == REINS_MASTER_STOPPED || outcome == REINS_MASTER_FAILED ||
        node->bound > self->incumbent->cutoff)
      continue;
    const Node *least = least_open(self);
    reins_incumbent_raise_bound(self->incumbent, MIN(node->bound, least ? least->bound : INFINITY));
    outcome = visit(self, node, &next);
  }
  return outcome;
}

gboolean
reins_cut_tree_search(ReinsCutTree *self, ReinsCutSearch *search, GError **error)
{
  g_autoptr(ReinsIncumbent) incumbent = reins_incumbent_new(self->covering, search, self->progress);
  g_autoptr(ReinsBranching) branching = reins_branching_new(self->covering->n_integers);
  g_autoptr(GSequence) open = g_sequence_new(NULL);
  self->incumbent = incumbent;
  self->branching = branching;
  self->open = open;
  self->n_nodes = 0;
  reins_constraints_set_budget(self->constraints, search->count ? REINS_NO_BUDGET : search->k);
  if (!search->start)
    round_solution(self, NULL);

  if (explore(self) == REINS_MASTER_FAILED) {
    g_autofree char *complaint = g_strchomp(g_utf8_make_valid(self->master->complaint, -1));
    return reins_fail(error, REINS_ERROR_SOLVER, _("GLPK failed: %s"), complaint);
  }
  /* A test that was stopped may have refused a selection that works. */
  if (reins_progress_stopped(self->progress))
    return FALSE;
  return TRUE;
}
