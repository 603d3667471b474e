#include "solve/simplex/eta-file.h"

#include <math.h>

#define WORD_BITS 64
/* Factorising takes about as long as reading each entry of the factors this many times. */
#define FACTORING_WORK 24

/* The first entry of an eta is in its pivot's row. */
typedef struct {
  double value;
  guint row, eta;
  guint previous; /* in the same row */
  gboolean is_pivot;
} Entry;

typedef struct {
  guint first, end; /* its entries */
  guint next;       /* with the same pivot row */
  double sum;       /* of the transposed solve under way */
} Eta;

struct ReinsEtaFile {
  guint n_rows;
  Entry *entries;
  Eta *etas;
  guint64 *due; /* a bit for each eta that the solve under way has yet to apply */
  guint n_entries, entry_room, n_etas, eta_room;
  guint *first_eta, *last_eta, *last_entry; /* by row */
  guint n_factor_entries;
  gsize work;
};

ReinsEtaFile *
reins_eta_file_new(guint n_rows)
{
  ReinsEtaFile *self = g_new0(ReinsEtaFile, 1);
  self->n_rows = n_rows;
  self->first_eta = reins_index_map_new(n_rows);
  self->last_eta = reins_index_map_new(n_rows);
  self->last_entry = reins_index_map_new(n_rows);
  return self;
}

void
reins_eta_file_free(ReinsEtaFile *self)
{
  g_free(self->entries);
  g_free(self->etas);
  g_free(self->due);
  g_free(self->first_eta);
  g_free(self->last_eta);
  g_free(self->last_entry);
  g_free(self);
}

void
reins_eta_file_clear(ReinsEtaFile *self)
{
  self->n_entries = self->n_etas = 0;
  for (guint row = 0; row < self->n_rows; row++)
    self->first_eta[row] = self->last_eta[row] = self->last_entry[row] = REINS_NONE;
}

static inline void
append_entry(ReinsEtaFile *self, guint row, double value, gboolean is_pivot)
{
  if (self->n_entries == self->entry_room) {
    self->entry_room = 2 * self->entry_room + WORD_BITS;
    self->entries = g_renew(Entry, self->entries, self->entry_room);
  }
  self->entries[self->n_entries] =
      (Entry){value, row, self->n_etas - 1, self->last_entry[row], is_pivot};
  self->last_entry[row] = self->n_entries++;
  self->etas[self->n_etas - 1].end = self->n_entries;
}

void
reins_eta_file_begin(ReinsEtaFile *self, guint row, double pivot)
{
  if (self->n_etas == self->eta_room) {
    self->eta_room = 2 * self->eta_room + WORD_BITS;
    self->etas = g_renew(Eta, self->etas, self->eta_room);
    g_free(self->due);
    self->due = g_new0(guint64, self->eta_room / WORD_BITS);
  }
  if (self->last_eta[row] == REINS_NONE)
    self->first_eta[row] = self->n_etas;
  else
    self->etas[self->last_eta[row]].next = self->n_etas;
  self->last_eta[row] = self->n_etas;
  self->etas[self->n_etas++] = (Eta){.first = self->n_entries, .next = REINS_NONE};
  append_entry(self, row, 1 / pivot, TRUE);
}

void
reins_eta_file_add(ReinsEtaFile *self, guint row, double value)
{
  append_entry(self, row, -value * self->entries[self->etas[self->n_etas - 1].first].value, FALSE);
}

static inline void
make_due(ReinsEtaFile *self, guint eta)
{
  if (eta != REINS_NONE)
    self->due[eta / WORD_BITS] |= (guint64)1 << eta % WORD_BITS;
}

static inline void
apply(ReinsEtaFile *self, guint at, ReinsSparseVector *vector)
{
  const Eta *eta = &self->etas[at];
  const Entry *pivot = &self->entries[eta->first], *end = &self->entries[eta->end];
  double value = vector->values[pivot->row];
  make_due(self, eta->next);
  vector->values[pivot->row] = 0;
  if (fabs(value) < REINS_NEGLIGIBLE)
    return;
  for (const Entry *entry = pivot; entry < end; entry++) {
    if (!vector->is_listed[entry->row]) {
      guint later = self->first_eta[entry->row];
      while (later < at)
        later = self->etas[later].next;
      make_due(self, later);
      reins_sparse_vector_add(vector, entry->row, 0);
    }
    vector->values[entry->row] += value * entry->value;
  }
  self->work += eta->first < self->n_factor_entries ? 0 : eta->end - eta->first;
}

void
reins_eta_file_solve(ReinsEtaFile *self, ReinsSparseVector *vector)
{
  for (guint i = 0; i < vector->length; i++)
    make_due(self, self->first_eta[vector->listed[i]]);
  guint n_words = (self->n_etas + WORD_BITS - 1) / WORD_BITS;
  for (guint word = 0; word < n_words; word++)
    while (self->due[word]) {
      guint bit = (guint)__builtin_ctzll(self->due[word]);
      self->due[word] &= self->due[word] - 1;
      apply(self, word * WORD_BITS + bit, vector);
    }
}

/* Passes a row's @value back from the entry @at to the eta that last set that row. FALSE where
 * there is none, so that it is final. */
static inline gboolean
pass_back(ReinsEtaFile *self, guint at, double value)
{
  for (; at != REINS_NONE; at = self->entries[at].previous) {
    const Entry *entry = &self->entries[at];
    self->etas[entry->eta].sum += value * entry->value;
    make_due(self, entry->eta);
    self->work += at >= self->n_factor_entries;
    if (entry->is_pivot)
      return TRUE;
  }
  return FALSE;
}

void
reins_eta_file_solve_transposed(ReinsEtaFile *self, ReinsSparseVector *vector)
{
  for (guint i = 0; i < vector->length; i++) {
    guint row = vector->listed[i];
    if (pass_back(self, self->last_entry[row], vector->values[row]))
      vector->values[row] = 0;
  }
  for (guint word = (self->n_etas + WORD_BITS - 1) / WORD_BITS; word-- > 0;)
    while (self->due[word]) {
      guint bit = WORD_BITS - 1 - (guint)__builtin_clzll(self->due[word]);
      self->due[word] ^= (guint64)1 << bit;
      Eta *eta = &self->etas[word * WORD_BITS + bit];
      const Entry *pivot = &self->entries[eta->first];
      double value = eta->sum;
      eta->sum = 0;
      if (fabs(value) >= REINS_NEGLIGIBLE && !pass_back(self, pivot->previous, value))
        reins_sparse_vector_add(vector, pivot->row, value);
    }
}

void
reins_eta_file_end_factors(ReinsEtaFile *self)
{
  self->n_factor_entries = self->n_entries;
  self->work = 0;
}

gboolean
reins_eta_file_is_worn(const ReinsEtaFile *self)
{
  return self->work > FACTORING_WORK * ((gsize)self->n_factor_entries + self->n_rows);
}
