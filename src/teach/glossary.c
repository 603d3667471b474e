#include "teach/glossary.h"

#include <glib/gi18n.h>

#define DRAWING N_("The Drawing")
#define CONTROL N_("Can It Be Controlled?")
#define CHOICE N_("Choosing Links")
#define METHOD N_("The Paper’s Method")

static const ReinsTerm terms[] = {
    {DRAWING, N_("Structured system"),
     N_("A system ẋ = Ax + Bu of which you know only which entries of A and B may be nonzero."),
     "tanks-in-series"},
    {DRAWING, N_("State and input"),
     N_("A state, drawn as a circle, is one variable of x. An input, drawn as a square, is one "
        "signal of u. Both are vertices.")},
    {DRAWING, N_("Edge"),
     N_("An arrow from x1 to x2 says that x1 appears in the equation for x2: the entry of A in row "
        "2, column 1."),
     "masses-on-springs"},
    /* Translators: an arrow from an input to a state. */
    {DRAWING, N_("Link"),
     N_("An arrow from an input to a state: an entry of B that you may choose to build, at its "
        "cost. Edges and links are both called arcs.")},

    {CONTROL, N_("Structurally controllable"),
     N_("Almost every choice of values lets the inputs steer the states anywhere. By Theorem 1 it "
        "takes two things: every state is reachable, and a matching covers every state.")},
    {CONTROL, N_("Reachable"), N_("A state is reachable if a path leads to it from an input."),
     "unreachable-cycle"},
    {CONTROL, N_("SCC and source SCC"),
     N_("A strongly connected component is a largest set of states that all reach one another. It "
        "is a source if no edge enters it from outside, and then it needs a link.")},
    {CONTROL, N_("Condensation"),
     N_("The drawing with each SCC shrunk to one node. It has no cycles, so the sources are plain "
        "to see.")},
    {CONTROL, N_("Matching"),
     N_("A set of arcs of which no two enter the same state and no two leave the same vertex. It "
        "covers the states that its arcs enter.")},
    {CONTROL, N_("Bipartite graph"),
     N_("Every arc redrawn from its tail, on the right, to its head, on the left. A matching’s "
        "arcs share no end there.")},
    {CONTROL, N_("Dilation"),
     N_("A set of states with fewer in-neighbours (vertices with an arc into it) than members. No "
        "matching can cover it."),
     "dilation"},
    {CONTROL, N_("Stem, cycle and bud"),
     N_("A matching’s arcs form stems, which are paths from an input, and cycles. A cycle with an "
        "edge that enters it from outside is a bud."),
     "bud"},
    {CONTROL, N_("Kalman rank"),
     N_("With actual values, n states are controllable exactly when [B AB … Aⁿ⁻¹B] has rank n.")},

    /* Translators: a set of chosen links. */
    {CHOICE, N_("Selection"),
     N_("The links that you build. Assumption 1 is that all the links together would control the "
        "system.")},
    {CHOICE, N_("P1, P2 and P3"),
     N_("Among the selections that control the system, P1 asks for the fewest links, P2 for the "
        "least cost, and P3 for the least cost with at most k links."),
     "paper-example"},
    {CHOICE, N_("Role of a link"),
     N_("A chosen link is in the matching, or else it is there for reachability: to enter a source "
        "SCC that no matched link enters."),
     "dedicated-inputs"},

    /* Translators: a linear programme, not software. */
    {METHOD, N_("The programme"),
     N_("The problem as linear rows in variables that are 0 or 1: a y for each arc, and a z for "
        "each source SCC. M is the matrix of those rows.")},
    /* Translators: of an integer programme. */
    {METHOD, N_("Relaxation"),
     N_("The programme with any values from 0 to 1 allowed. It is quick to solve, here by the "
        "solver GLPK. If it ends on fractions, branching tries both 0 and 1 for one of them."),
     "fractional-relaxation"},
    {METHOD, N_("Totally unimodular"),
     N_("Every square submatrix has determinant 0, 1 or −1. Then every corner of the relaxation is "
        "in whole numbers, and no branching is needed."),
     "paper-example-1"},
    {METHOD, N_("Assumption 3"),
     N_("Each source SCC is a group, all other states are one more, and no input has links into "
        "two groups. That is enough to make M totally unimodular, but not necessary."),
     "grouped-inputs"},
};

const ReinsTerm *
reins_glossary(guint *count)
{
  *count = G_N_ELEMENTS(terms);
  return terms;
}
