#include "solve/required.h"

ReinsRequired
reins_required_total(const ReinsAnalysis *analysis)
{
  const ReinsDigraph *digraph = analysis->digraph;
  ReinsRequired total = {0};
  for (guint v = 0; v < digraph->n_vertices; v++)
    for (guint i = digraph->out.start[v]; digraph->is_input[v] && i < digraph->out.start[v + 1];
         i++)
      if (reins_system_is_required(analysis->system, digraph->out.arc[i])) {
        total.count++;
        total.cost += reins_system_arc(analysis->system, digraph->out.arc[i])->cost;
      }
  return total;
}

gboolean
reins_required_is_mixed(const ReinsAnalysis *analysis, guint input)
{
  const ReinsAdjacency *out = &analysis->digraph->out;
  guint n_required = 0;
  for (guint i = out->start[input]; i < out->start[input + 1]; i++)
    n_required += reins_system_is_required(analysis->system, out->arc[i]);
  return n_required > 0 && n_required < out->start[input + 1] - out->start[input];
}
