#include "solve/numbers.h"

ReinsKalman *
reins_kalman_of_verdict(const ReinsVerdict *verdict, const ReinsAnalysis *analysis)
{
  if (!verdict->ranks)
    return NULL;
  ReinsKalman self = {analysis->side, analysis->digraph->n_states,
                      verdict->rank,  g_array_copy(verdict->ranks),
                      TRUE,           verdict->motion_rank};
  return g_memdup2(&self, sizeof self);
}
