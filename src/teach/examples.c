#include "teach/examples.h"

#include "formats/load.h"
#include "reins-examples.h"
#include "solve/question-json.h"

#include <glib/gi18n.h>

#define PAPER N_("From the Paper")
#define SHAPES N_("Basic Shapes")
#define ASSUMPTION N_("Assumption 3")
#define SENSORS N_("Sensors")
#define DESIGN N_("Costs and Failures")
#define MODELS N_("Pattern or Model")
#define PHYSICAL N_("Physical Systems")

static const ReinsExample examples[] = {
    /* Translators: of the paper. */
    {"paper-example", PAPER, N_("Section VI"),
     N_("Fewer links cost more: 2 links cost 140, 3 cost 52, and 4 cost only 13.")},
    /* Translators: of the paper. */
    {"paper-example-1", PAPER, N_("Example 1"),
     N_("u1 breaks Assumption 3, and the matrix M has a submatrix of determinant ±2. The "
        "relaxation still has an integer solution.")},
    /* Translators: a path that starts at an input. */
    {"stem", SHAPES, N_("Stem"),
     N_("One link at the root controls the whole chain. The cheaper link further down cannot reach "
        "x1.")},
    /* Translators: a cycle with an edge that enters it from outside. */
    {"bud", SHAPES, N_("Bud"),
     N_("A cycle that hangs off a stem needs no input of its own: its edges match its states.")},
    /* Translators: a set of states with fewer in-neighbours than members. */
    {"dilation", SHAPES, N_("Dilation"),
     N_("Every state is reachable, but x1 alone cannot steer x2 and x3 independently.")},
    {"unreachable-cycle", SHAPES, N_("Unreachable Cycle"),
     N_("Every state is matched, but the cycle only feeds the stem, so no input reaches it.")},
    {"dedicated-inputs", ASSUMPTION, N_("Dedicated Inputs"),
     N_("Each input has one link, so none can enter two groups. One chosen link serves "
        "reachability alone.")},
    {"strongly-connected", ASSUMPTION, N_("Strongly Connected"),
     N_("All the states are one group, so the inputs may enter anywhere. The matching still needs "
        "two of them.")},
    {"grouped-inputs", ASSUMPTION, N_("Grouped Inputs"),
     N_("The general case: inputs have several links, but each keeps to one group.")},
    {"fractional-relaxation", ASSUMPTION, N_("Fractional Relaxation"),
     N_("Without Assumption 3, halves of links can cost 1.5 where the best real selection costs "
        "2.")},
    /* Translators: a set of states with fewer out-neighbours than members. */
    {"contraction", SENSORS, N_("Contraction"),
     N_("Every state has a path to the output, but x3 alone cannot tell x1 from x2.")},
    {"fewest-or-cheapest-sensors", SENSORS, N_("Fewest or Cheapest Sensors"),
     N_("One expensive sensor on x3 observes everything. Two others do the same for less.")},
    {"costs-of-inputs", DESIGN, N_("Costs of Inputs"),
     N_("The small pumps have the cheapest pipes, but each must be bought. One large pump costs "
        "less. It breaks Assumption 3, which does no harm.")},
    {"surviving-a-failure", DESIGN, N_("Surviving a Failure"),
     N_("u3 can stand in for u1 or for u2: click either to see how. It breaks Assumption 3, which "
        "does no harm.")},
    {"tanks-in-series", PHYSICAL, N_("Tanks in Series"),
     N_("Water only runs downhill, so the expensive pump at the top is needed, and it is enough.")},
    {"two-tanks", PHYSICAL, N_("Two Tanks, One Pump"),
     N_("One pump controls both levels, unless the tanks drain equally fast: try that in See What "
        "It Means. The pump breaks Assumption 3, which does no harm here.")},
    {"masses-on-springs", PHYSICAL, N_("Masses on Springs"),
     N_("A spring pulls both ways, so a force on either mass controls both positions and both "
        "velocities.")},
    {"dc-motor", PHYSICAL, N_("DC Motor"),
     N_("The angle acts on nothing, so only the expensive encoder can observe it. That one sensor "
        "also gives the speed and the current.")},
    {"boiler", PHYSICAL, N_("Boiler"),
     N_("Nothing acts on the oxygen, so the air damper is needed. One more input is enough for all "
        "nine states.")},
    {"waterworks", PHYSICAL, N_("Waterworks"),
     N_("Only the two levels are targets, which saves the heater and the doser. Switch the "
        "booster’s link off: one main cannot move both levels independently.")},
    {"vaccination", MODELS, N_("Epidemic with Vaccination"),
     N_("The pattern is controllable, but the model is not: people only move between the three "
        "groups, so no input changes their sum.")},
    {"quadrotor", MODELS, N_("Quadrotor"),
     N_("For the pattern, the three torques are enough. The model also needs the thrust T. Compare "
        "the two answers.")},
    {"florentine-families", N_("Networks"), N_("Florentine Families"),
     N_("Padgett’s network of marriages, with invented costs. Each short arrow is an input for one "
        "family alone.")},
};

const ReinsExample *
reins_examples(guint *count)
{
  *count = G_N_ELEMENTS(examples);
  return examples;
}

const ReinsExample *
reins_example_find(const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
    if (g_str_equal(examples[i].id, id))
      return &examples[i];
  return NULL;
}

ReinsSystem *
reins_example_load(const ReinsExample *self, GError **error)
{
  g_autofree char *path = g_strdup_printf("/io/github/reins/Reins/examples/%s.reins", self->id);
  g_autoptr(GBytes) bytes = g_resource_lookup_data(reins_examples_get_resource(), path, 0, error);
  return bytes ? reins_load_bytes(self->id, bytes, NULL, NULL, error) : NULL;
}

ReinsQuestion
reins_example_question(const ReinsSystem *system, ReinsSide *side)
{
  ReinsQuestion question = {REINS_P2, .guarantee = REINS_MODEL};
  *side = REINS_ACTUATORS;
  reins_question_recall(system, &question, side, NULL);
  reins_question_set_guarantee(&question, system->model ? question.guarantee : REINS_STRUCTURAL);
  return question;
}
