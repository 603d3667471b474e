#include "teach/glossary.h"

#include <glib/gi18n.h>

/* A term with what differs for the sensors. There, NULL keeps the actuators' text, and a meaning of
 * their own needs an example of their own. */
typedef struct {
  const char *group, *term, *meaning, *example;
  struct {
    const char *term, *meaning, *example;
  } for_sensors;
} Entry;

#define DRAWING N_("The Drawing")
#define CONTROL N_("Can It Be Controlled?")
#define MODEL N_("Pattern or Model")
#define CHOICE N_("Choosing Links")
#define METHOD N_("The Paper’s Method")

static const Entry entries[] = {
    {DRAWING, N_("Structured system"),
     N_("A system ẋ = Ax + Bu of which you know only which entries of A and B may be nonzero."),
     "tanks-in-series",
     .for_sensors = {NULL,
                     N_("A system ẋ = Ax, y = Cx of which you know only which entries of A "
                        "and C may be nonzero."),
                     "dc-motor"}},
    {DRAWING, N_("State and input"),
     N_("A state, drawn as a circle, is one variable of x. An input, drawn as a square, is one "
        "signal of u. Both are vertices."),
     .for_sensors = {N_("State and output"),
                     N_("A state, drawn as a circle, is one variable of x. An output is one "
                        "measured signal of y. Both are vertices.")}},
    {DRAWING, N_("Edge"),
     N_("An arrow from x1 to x2 says that x1 appears in the equation for x2: the entry of A in row "
        "2, column 1."),
     "masses-on-springs"},
    /* Translators: an arrow from an input to a state. */
    {DRAWING, N_("Link"),
     N_("An arrow from an input to a state: an entry of B that you may choose to build, at its "
        "cost. Edges and links are both called arcs."),
     .for_sensors =
         {N_("Sensor link"),
          N_("An arrow from a state to an output: an entry of C that you may choose to build, at "
             "its cost. It is called a link for short. Edges and links are both called arcs.")}},

    {CONTROL, N_("Structurally controllable"),
     N_("Almost every choice of values lets the inputs steer the states anywhere. By Theorem 1 it "
        "takes two things: every state is reachable, and a matching covers every state."),
     .for_sensors =
         {N_("Structurally observable"),
          N_("For almost every choice of values, the outputs determine the states. It takes two "
             "things: every state has a path to an output, and a matching covers every state.")}},
    {CONTROL, N_("Reachable"), N_("A state is reachable if a path leads to it from an input."),
     "unreachable-cycle",
     .for_sensors = {N_("Observed"), N_("A state is observed if a path leads from it to an output. "
                                        "This condition is called reachability.")}},
    {CONTROL, N_("SCC and source SCC"),
     N_("A strongly connected component is a largest set of states that all reach one another. It "
        "is a source if no edge enters it from outside, and then it needs a link."),
     .for_sensors =
         {N_("SCC and sink SCC"),
          N_("A strongly connected component is a largest set of states that all reach one "
             "another. It is a sink if no edge leaves it, and then it needs a sensor link.")}},
    {CONTROL, N_("Condensation"),
     N_("The drawing with each SCC shrunk to one node. It has no cycles, so the sources are plain "
        "to see."),
     .for_sensors = {NULL, N_("The drawing with each SCC shrunk to one node. It has no cycles, so "
                              "the sinks are plain to see.")}},
    {CONTROL, N_("Matching"),
     N_("A set of arcs of which no two enter the same state and no two leave the same vertex. It "
        "covers the states that its arcs enter."),
     .for_sensors = {NULL, N_("A set of arcs of which no two leave the same state and no two enter "
                              "the same vertex. It covers the states that its arcs leave.")}},
    {CONTROL, N_("Bipartite graph"),
     N_("Every arc redrawn from its tail, on the right, to its head, on the left. A matching’s "
        "arcs share no end there."),
     .for_sensors = {NULL, N_("Every arc redrawn from its tail, on the left, to its head, on the "
                              "right. A matching’s arcs share no end there.")}},
    {CONTROL, N_("Dilation"),
     N_("A set of states with fewer in-neighbours (vertices with an arc into it) than members. No "
        "matching can cover it."),
     "dilation",
     .for_sensors = {N_("Contraction"),
                     N_("A set of states with fewer out-neighbours (vertices with an arc from it) "
                        "than members. No matching can cover it."),
                     "contraction"}},
    {CONTROL, N_("Stem, cycle and bud"),
     N_("A matching’s arcs form stems, which are paths from an input, and cycles. A cycle with an "
        "edge that enters it from outside is a bud."),
     "bud",
     .for_sensors = {NULL, N_("A matching’s arcs form stems, which are paths to an output, and "
                              "cycles. A cycle with an edge that leaves it is a bud.")}},
    {CONTROL, N_("Kalman rank"),
     N_("With actual values, n states are controllable exactly when [B AB … Aⁿ⁻¹B] has rank n."),
     .for_sensors = {NULL, N_("With actual values, n states are observable exactly when [C; CA; …; "
                              "CAⁿ⁻¹] has rank n.")}},
    {CONTROL, N_("Duality"),
     N_("(A, C) is observable exactly when (Aᵀ, Cᵀ) is controllable. So Reins chooses sensors by "
        "reversing every arrow and choosing actuators, and the paper’s theorems hold for both. "
        "With targets, the two are not dual.")},
    {CONTROL, N_("Target"),
     N_("A state that you mark with T. Where there are targets, only they must be controlled."),
     "waterworks",
     .for_sensors = {NULL, N_("A state that you mark with T. Where there are targets, only they "
                              "must be estimated.")}},
    {CONTROL, N_("Output controllability"),
     N_("The inputs can take the targets to any values, while the other states end anywhere. The "
        "targets’ rows of [B AB … Aⁿ⁻¹B] are then independent."),
     .for_sensors = {N_("Functional observability"),
                     N_("The outputs determine the targets, while the other states may stay "
                        "unknown. It asks more than the dual of the actuators’ test.")}},
    {CONTROL, N_("Horizon"),
     N_("A limit of N steps: only the first N blocks of [B AB … Aⁿ⁻¹B] count, and so only paths of "
        "at most N arcs."),
     .for_sensors = {NULL, N_("A limit of N steps: only the first N blocks of [C; CA; …; CAⁿ⁻¹] "
                              "count, and so only paths of at most N arcs.")}},

    {MODEL, N_("Pattern and model"),
     N_("The model is the equations as you wrote them. Its pattern keeps only which entries are 0, "
        "and frees the others. So a pattern can work where its model fails."),
     "quadrotor"},
    {MODEL, N_("Operating point"),
     N_("The values of the variables at which a nonlinear model is linearised. They are "
        "general, but for those that a line such as “at: x = 0” fixes.")},
    {MODEL, N_("Conserved quantity"),
     N_("A function of the states that no input changes, such as a total mass. A model that has "
        "one is not controllable."),
     "vaccination",
     .for_sensors = {N_("Hidden shift"),
                     N_("A change of the states that no output shows, such as turning all the "
                        "machines by one angle. A model that has one is not observable.")}},
    {MODEL, N_("Rank along a motion"),
     N_("A rank that counts how the coefficients change as the model moves. It can be full where "
        "the linearisation’s is not: a car can park sideways, but only by driving."),
     .for_sensors =
         {NULL, N_("A rank that counts how the coefficients change as the model moves. It can be "
                   "full where the linearisation’s is not: some states show only in motion.")}},

    /* Translators: a set of chosen links. */
    {CHOICE, N_("Selection"),
     N_("The links that you build. Assumption 1 is that all the links together would control the "
        "system."),
     .for_sensors = {NULL, N_("The sensor links that you build. Assumption 1 is that all of them "
                              "together would make the system observable.")}},
    {CHOICE, N_("P1, P2 and P3"),
     N_("Among the selections that control the system, P1 asks for the fewest links, P2 for the "
        "least cost, and P3 for the least cost with at most k links."),
     "paper-example",
     .for_sensors =
         {NULL,
          N_("Among the selections that make the system observable, P1 asks for the fewest links, "
             "P2 for the least cost, and P3 for the least cost with at most k links."),
          "fewest-or-cheapest-sensors"}},
    {CHOICE, N_("Whole input"),
     N_("An input that is chosen with all its links, or not at all. P1 and k then count inputs."),
     .for_sensors = {N_("Whole output"),
                     N_("An output that is chosen with all its sensor links, or not at all. P1 and "
                        "k then count outputs.")}},
    {CHOICE, N_("Role of a link"),
     N_("A chosen link is in the matching, or else it is there for reachability: to enter a source "
        "SCC that no matched link enters."),
     "dedicated-inputs",
     .for_sensors = {NULL, N_("A chosen link is in the matching, or else it is there for "
                              "reachability: to measure a sink SCC that no matched link leaves.")}},

    /* Translators: a linear programme, not software. */
    {METHOD, N_("The programme"),
     N_("The problem as linear constraints on variables that are 0 or 1: a y for each arc, and a z "
        "for each source SCC. M is the matrix of those constraints."),
     .for_sensors =
         {NULL, N_("The problem as linear constraints on variables that are 0 or 1: a y for each "
                   "arc, and a z for each sink SCC. M is the matrix of those constraints.")}},
    /* Translators: of an integer programme. */
    {METHOD, N_("Relaxation"),
     N_("The programme with any values from 0 to 1 allowed. It is quick to solve, here by the "
        "solver GLPK. If its solution is fractional, branching tries both 0 and 1 for one "
        "variable."),
     "fractional-relaxation"},
    {METHOD, N_("Totally unimodular"),
     N_("Every square submatrix has determinant 0, 1 or −1. Then every extreme point of the "
        "relaxation is an integer point, and no branching is needed."),
     "paper-example-1"},
    {METHOD, N_("Assumption 3"),
     N_("Each source SCC is a group, all other states are one more, and no input has links into "
        "two groups. That is enough to make M totally unimodular, but not necessary."),
     "grouped-inputs",
     .for_sensors =
         {NULL,
          N_("Each sink SCC is a group, all other states are one more, and no output has links "
             "from two groups. That is enough to make M totally unimodular, but not necessary.")}},
};

GArray *
reins_glossary(ReinsSide side)
{
  GArray *terms = g_array_new(FALSE, FALSE, sizeof(ReinsTerm));
  for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS(entries); entry++) {
    ReinsTerm term = {entry->group, entry->term, entry->meaning, entry->example};
    if (side == REINS_SENSORS && g_str_equal(term.group, CONTROL))
      term.group = N_("Can It Be Observed?");
    if (side == REINS_SENSORS && entry->for_sensors.term)
      term.term = entry->for_sensors.term;
    if (side == REINS_SENSORS && entry->for_sensors.meaning) {
      term.meaning = entry->for_sensors.meaning;
      term.example = entry->for_sensors.example;
    }
    g_array_append_val(terms, term);
  }
  return terms;
}
