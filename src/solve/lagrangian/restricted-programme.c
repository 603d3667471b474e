#include "solve/lagrangian/restricted-programme.h"

#define NODES_PER_DIVE 200

struct ReinsRestrictedProgramme {
  const ReinsReduction *reduction;
  ReinsProgress *progress;
  guint *first_matching;
  guint8 *has_option, *has_slot;
  guint *n_arcs_from, *n_slots_of; /* by vertex */
  ReinsBasis *basis;
  ReinsProgramme *programme;
  ReinsRelaxation *relaxation;
};

static gboolean
add_option(ReinsRestrictedProgramme *self, guint option)
{
  if (self->has_option[option])
    return FALSE;
  guint slot = self->reduction->options[option].slot;
  guint tail = self->reduction->slots[slot].vertex;
  self->n_arcs_from[tail]++;
  self->n_slots_of[tail] += !self->has_slot[slot];
  self->has_option[option] = self->has_slot[slot] = TRUE;
  return TRUE;
}

ReinsRestrictedProgramme *
reins_restricted_programme_new(const ReinsReduction *reduction, const guint *arc_into,
                               ReinsProgress *progress)
{
  guint n = reduction->analysis->digraph->n_vertices;
  ReinsRestrictedProgramme *self = g_new0(ReinsRestrictedProgramme, 1);
  self->reduction = reduction;
  self->progress = progress;
  self->first_matching = g_memdup2(arc_into, n * sizeof(guint));
  self->has_option = g_new0(guint8, reduction->n_options + 1);
  self->has_slot = g_new0(guint8, reduction->n_slots + 1);
  self->n_arcs_from = g_new0(guint, n + 1);
  self->n_slots_of = g_new0(guint, n + 1);
  self->basis = reins_basis_new(reduction->analysis, arc_into);
  for (guint state = 0; state < reduction->n_states; state++)
    add_option(self, reins_reduction_find_option(reduction, state, arc_into));
  return self;
}

static void
drop_relaxation(ReinsRestrictedProgramme *self)
{
  g_clear_pointer(&self->relaxation, reins_relaxation_free);
  g_clear_pointer(&self->programme, reins_programme_free);
}

void
reins_restricted_programme_free(ReinsRestrictedProgramme *self)
{
  drop_relaxation(self);
  reins_basis_free(self->basis);
  g_free(self->first_matching);
  g_free(self->has_option);
  g_free(self->has_slot);
  g_free(self->n_arcs_from);
  g_free(self->n_slots_of);
  g_free(self);
}

gboolean
reins_restricted_programme_add(ReinsRestrictedProgramme *self, const guint *option_of_state)
{
  gboolean grown = FALSE;
  for (guint state = 0; state < self->reduction->n_states; state++)
    grown |= add_option(self, option_of_state[state]);
  if (grown)
    drop_relaxation(self);
  return grown;
}

/* An arc that is alone at both its ends stays out of the programme. */
static void
build_relaxation(ReinsRestrictedProgramme *self)
{
  const ReinsReduction *reduction = self->reduction;
  g_autoptr(GArray) arcs = reins_indices_new();
  for (guint state = 0; state < reduction->n_states; state++) {
    guint n_before = arcs->len, rivals = 0;
    for (guint option = reduction->start[state]; option < reduction->start[state + 1]; option++)
      if (self->has_option[option]) {
        reins_indices_add(arcs, reduction->options[option].arc);
        rivals += self->n_arcs_from[reduction->slots[reduction->options[option].slot].vertex];
      }
    if (rivals == 1)
      g_array_set_size(arcs, n_before);
  }
  self->programme = reins_programme_new_part(reduction->analysis, arcs, self->first_matching);
  self->relaxation = reins_relaxation_new(self->programme, self->progress);
  reins_relaxation_use_basis(self->relaxation, self->basis);
}

ReinsLpOutcome
reins_restricted_programme_solve(ReinsRestrictedProgramme *self, ReinsSearch *search,
                                 double penalty, double *multipliers,
                                 const ReinsLpSolution **solution, GError **error)
{
  if (!self->relaxation)
    build_relaxation(self);
  ReinsLpRequest request = {search->count, search->k, .penalty = penalty};
  ReinsLpOutcome outcome = reins_relaxation_solve(self->relaxation, &request);
  if (outcome == REINS_LP_STOPPED)
    return outcome;
  /* It contains a matching and may exceed k, so it is never truly infeasible. */
  if (outcome != REINS_LP_SOLVED) {
    reins_relaxation_get_error(self->relaxation, error);
    return REINS_LP_FAILED;
  }

  const ReinsProgramme *programme = self->programme;
  *solution = reins_relaxation_get_solution(self->relaxation);
  reins_search_offer_values(search, programme, (*solution)->values);
  for (guint i = 0; i < self->reduction->shared_inputs->len; i++) {
    /* Within one slot the flow keeps the limit itself, and a multiplier could only weaken its
     * bound. */
    guint input = reins_indices_at(self->reduction->shared_inputs, i);
    multipliers[input] =
        self->n_slots_of[input] > 1
            ? -(double)(*solution)->duals[programme->first_tail_row + programme->tail_rank[input]]
            : 0;
  }
  return REINS_LP_SOLVED;
}

ReinsLpOutcome
reins_restricted_programme_dive(ReinsRestrictedProgramme *self, ReinsSearch *search,
                                guint most_columns, GError **error)
{
  ReinsLpOutcome outcome = REINS_LP_SOLVED;
  if (self->relaxation && self->programme->n_columns < most_columns) {
    reins_relaxation_use_basis(self->relaxation, NULL);
    outcome = reins_search_part(search, search->cutoff, NODES_PER_DIVE, self->programme,
                                self->relaxation, self->progress, error);
  }
  drop_relaxation(self);
  return outcome;
}
