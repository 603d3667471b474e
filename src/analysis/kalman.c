/* The columns are brought to echelon form a block at a time. Only a column that raised the rank is
 * multiplied by A again: the others' products lie in the span already. */
#include "analysis/kalman.h"

#include "analysis/wording.h"
#include "base/error.h"

#include <glib/gi18n.h>

#define PRIME_BITS 61
#define PRIME ((G_GUINT64_CONSTANT(1) << PRIME_BITS) - 1)
#define MOST_RANKS_LISTED 12

typedef struct {
  const ReinsDigraph *digraph;
  guint n;
  guint *row_of;         /* by vertex */
  const guint64 *values; /* by entry of the digraph's `out` */
  guint64 *basis;        /* n + 1 vectors; the one after the last is being worked on */
  guint *pivots;         /* where each vector has its leading 1 */
  guint rank;
} Span;

/* a · b + c, for arguments below the prime. */
static inline guint64
multiply_add(guint64 a, guint64 b, guint64 c)
{
  unsigned __int128 wide = (unsigned __int128)a * b + c;
  guint64 folded = (guint64)(wide & PRIME) + (guint64)(wide >> PRIME_BITS);
  return folded >= PRIME ? folded - PRIME : folded;
}

/* By Fermat's little theorem. */
static guint64
invert(guint64 value)
{
  guint64 result = 1;
  for (guint64 power = PRIME - 2; power > 0; power >>= 1) {
    result = power & 1 ? multiply_add(result, value, 0) : result;
    value = multiply_add(value, value, 0);
  }
  return result;
}

static guint64 *
vector(const Span *self, guint index)
{
  return self->basis + (gsize)index * self->n;
}

/* Adds @factor times the column of A or B that @tail has to the candidate vector. */
static void
add_column(Span *self, guint tail, guint64 factor)
{
  const ReinsAdjacency *out = &self->digraph->out;
  guint64 *work = vector(self, self->rank);
  for (guint i = out->start[tail]; i < out->start[tail + 1]; i++) {
    guint row = self->row_of[out->other[i]];
    work[row] = multiply_add(factor, self->values[i], work[row]);
  }
}

/* Keeps the candidate vector if it is outside the span. The next one starts at zero either way. */
static void
absorb(Span *self)
{
  guint64 *work = vector(self, self->rank);
  for (guint b = 0; b < self->rank; b++) {
    const guint64 *known = vector(self, b);
    guint64 factor = PRIME - work[self->pivots[b]];
    for (guint row = self->pivots[b]; factor != PRIME && row < self->n; row++)
      work[row] = multiply_add(factor, known[row], work[row]);
  }
  guint pivot = 0;
  while (pivot < self->n && work[pivot] == 0)
    pivot++;
  if (pivot == self->n)
    return;
  g_assert(self->rank < self->n);
  guint64 inverse = invert(work[pivot]);
  for (guint row = pivot; row < self->n; row++)
    work[row] = multiply_add(inverse, work[row], 0);
  self->pivots[self->rank++] = pivot;
}

static gboolean
may_go_on(const Span *self, ReinsProgress *progress)
{
  reins_progress_report(progress, _("Computing the rank"), (double)self->rank / MAX(self->n, 1));
  return self->rank < self->n && !reins_progress_stopped(progress);
}

static void
grow(Span *self, GArray *ranks, ReinsProgress *progress)
{
  const ReinsDigraph *digraph = self->digraph;
  for (guint v = 0; v < digraph->n_vertices && may_go_on(self, progress); v++)
    if (digraph->is_input[v]) {
      add_column(self, v, 1);
      absorb(self);
    }
  for (guint next = 0; next < self->rank && !reins_progress_stopped(progress);) {
    guint block_end = self->rank;
    reins_indices_add(ranks, block_end);
    for (; next < block_end && may_go_on(self, progress); next++) {
      for (guint v = 0; v < digraph->n_vertices; v++)
        if (digraph->is_state[v])
          add_column(self, v, vector(self, next)[self->row_of[v]]);
      absorb(self);
    }
    next = block_end;
  }
}

/* @values are residues, by entry of the digraph's `out`. */
static ReinsKalman *
find_rank(const ReinsDigraph *digraph, const guint64 *values, ReinsProgress *progress)
{
  guint n = digraph->n_states;
  g_autofree guint *row_of = reins_index_map_new(digraph->n_vertices);
  for (guint v = 0, row = 0; v < digraph->n_vertices; v++)
    row_of[v] = digraph->is_state[v] ? row++ : REINS_NONE;
  g_autofree guint64 *basis = g_new0(guint64, (gsize)(n + 1) * n + 1);
  g_autofree guint *pivots = g_new0(guint, n + 1);
  Span span = {digraph, n, row_of, values, basis, pivots};
  ReinsKalman *self = g_new0(ReinsKalman, 1);
  self->ranks = reins_indices_new();
  grow(&span, self->ranks, progress);
  self->side = digraph->side;
  self->n_states = n;
  self->rank = span.rank;
  return self;
}

ReinsKalman *
reins_kalman_for_values(const ReinsDigraph *digraph, const gint64 *values)
{
  guint n_arcs = digraph->n_edges + digraph->n_links;
  g_autofree guint64 *residues = g_new(guint64, n_arcs + 1);
  for (guint i = 0; i < n_arcs; i++)
    residues[i] = (guint64)(values[digraph->out.arc[i]] % (gint64)PRIME + (gint64)PRIME) % PRIME;
  return find_rank(digraph, residues, NULL);
}

ReinsKalman *
reins_kalman_new(const ReinsDigraph *digraph, guint32 seed, ReinsProgress *progress, GError **error)
{
  guint n = digraph->n_states, n_arcs = digraph->n_edges + digraph->n_links;
  if (n > REINS_MOST_STATES_FOR_KALMAN) {
    reins_fail(error, REINS_ERROR_LIMIT,
               ngettext("This system is too large for the check with numbers. It has %u state, and "
                        "the limit is %u.",
                        "This system is too large for the check with numbers. It has %u states, "
                        "and the limit is %u.",
                        n),
               n, REINS_MOST_STATES_FOR_KALMAN);
    return NULL;
  }
  g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
  g_autofree guint64 *values = g_new(guint64, n_arcs + 1);
  for (guint i = 0; i < n_arcs; i++) {
    guint64 high = g_rand_int(rand);
    values[i] = 1 + (high << 32 | g_rand_int(rand)) % (PRIME - 1);
  }

  g_autoptr(ReinsKalman) self = find_rank(digraph, values, progress);
  return reins_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

void
reins_kalman_free(ReinsKalman *self)
{
  g_array_unref(self->ranks);
  g_free(self);
}

char *
reins_kalman_describe(const ReinsKalman *self)
{
  return g_strdup_printf(
      REINS_BY_SIDE(self->side,
                    /* Translators: the rank, and then the number of states. */
                    _("With random values, [B AB … Aⁿ⁻¹B] has rank %u of %u"),
                    /* Translators: the rank, and then the number of states. */
                    _("With random values, [C; CA; …; CAⁿ⁻¹] has rank %u of %u")),
      self->rank, self->n_states);
}

static char *
describe_number(gconstpointer data, guint number)
{
  return g_strdup_printf("%u", number);
}

char *
reins_kalman_explain(const ReinsKalman *self, gboolean controllable)
{
  GString *text = g_string_new(NULL);
  guint missing = self->n_states - self->rank;
  g_autofree char *ranks = reins_word_list(self->ranks, MOST_RANKS_LISTED, describe_number, NULL);
  if (self->ranks->len > 1 && self->ranks->len <= MOST_RANKS_LISTED)
    reins_say(text,
              REINS_BY_SIDE(self->side,
                            /* Translators: %s is a list of numbers, such as "2, 4 and 5". */
                            _("As the blocks B, AB, … are added, the rank goes through %s."),
                            /* Translators: %s is a list of numbers, such as "2, 4 and 5". */
                            _("As the blocks C, CA, … are added, the rank goes through %s.")),
              ranks);
  if (missing == 0)
    reins_say(
        text, "%s",
        REINS_BY_SIDE(
            self->side,
            _("The rank is full, so these values are controllable, as the structure says almost "
              "all are."),
            _("The rank is full, so these values are observable, as the structure says almost all "
              "are.")));
  else if (controllable)
    reins_say(
        text, "%s",
        _("These values are one of the rare exceptions. Almost any others give a full rank."));
  else
    reins_say(
        text,
        REINS_BY_SIDE(
            self->side,
            ngettext("The inputs cannot steer %u dimension of the state, and the structure says "
                     "that no other values give a full rank.",
                     "The inputs cannot steer %u dimensions of the state, and the structure says "
                     "that no other values give a full rank.",
                     missing),
            ngettext("The outputs cannot see %u dimension of the state, and the structure says "
                     "that no other values give a full rank.",
                     "The outputs cannot see %u dimensions of the state, and the structure says "
                     "that no other values give a full rank.",
                     missing)),
        missing);
  return g_string_free(text, FALSE);
}
