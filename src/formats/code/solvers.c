/* What each solver is given, and how it calls the right-hand side. */
#include "formats/code/library.h"

#include "base/place.h"
#include "formats/code/candidates.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define MATLAB_SOLVERS "ode45 ode23 ode113 ode78 ode89 ode15s ode23s ode23t ode23tb"
#define SCIPY_STEPPERS "RK23 RK45 DOP853 Radau BDF LSODA"
#define CONTROL_SYSTEMS "nlsys NonlinearIOSystem"
#define OTHERS_IN_MATLAB "ode15i dde23 ddesd ddensd bvp4c bvp5c pdepe dassl daspk"
#define OTHERS_IN_PYTHON "solve_bvp ddeint"

gboolean
reins_code_names_solver(const char *name)
{
  return reins_word_is_listed(name, -1,
                              MATLAB_SOLVERS " " SCIPY_STEPPERS " " CONTROL_SYSTEMS
                                             " " OTHERS_IN_MATLAB " " OTHERS_IN_PYTHON
                                             " lsode odeint solve_ivp ode");
}

static ReinsSolverCall
problem_new(ReinsMachine *self, ReinsValue function, ReinsValue start, gboolean has_time_first)
{
  const char *name = reins_code_get_text(self, function);
  ReinsSolverCall problem = {name ? reins_code_read_name(self, name, TRUE) : function,
                             start,
                             REINS_UNSET,
                             REINS_UNSET,
                             g_array_set_size(reins_code_values_new(), 2),
                             !has_time_first,
                             has_time_first};
  return problem;
}

static void
add_arguments(ReinsMachine *self, ReinsSolverCall *problem, ReinsValue extra)
{
  const ReinsArray *items =
      reins_code_as(self, extra, REINS_VALUE_LIST) ? reins_code_items(self, extra) : NULL;
  for (guint i = 0; items && i < items->count; i++)
    g_array_append_vals(problem->arguments, &(ReinsValue){reins_code_item(self, items, i)}, 1);
  if (!items &&
      (reins_code_as(self, extra, REINS_VALUE_UNKNOWN) || reins_code_is_poison(self, extra)))
    problem->makes_up = TRUE;
  else if (!items && extra != REINS_UNSET && extra != REINS_NOTHING)
    g_array_append_val(problem->arguments, extra);
}

/* Its solution is not known. */
static ReinsValue
pose(ReinsMachine *self, const ReinsCodeCall *call, ReinsSolverCall *problem)
{
  if (self->reader && !self->trial && !self->target)
    reins_code_pose(self, problem);
  g_array_unref(problem->arguments);
  return reins_code_opaque(
      self, reins_code_fail(self, _("Reins does not compute the solution that “%s” gives"),
                            reins_excerpt(call->name).text));
}

static ReinsValue
solve_in_matlab(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsSolverCall problem =
      problem_new(self, call->arguments[0], reins_code_argument(self, call, 2, NULL), TRUE);
  ReinsValue options = reins_code_argument(self, call, 3, NULL);
  const ReinsUnsized *unknown = reins_code_as(self, options, REINS_VALUE_UNKNOWN);
  problem.mass = reins_code_is_poison(self, options)
                     ? options
                     : reins_code_get(unknown ? unknown->parts
                                              : reins_code_as(self, options, REINS_VALUE_RECORD),
                                      reins_code_intern(self, "Mass"));
  if (call->count > 4)
    g_array_append_vals(problem.arguments, call->arguments + 4, call->count - 4);
  return pose(self, call, &problem);
}

/* Other libraries have an odeint that gives the time first, so the function's own names count. */
static ReinsValue
integrate(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue function = reins_code_argument(self, call, 0, "func");
  const ReinsClosure *closure = reins_code_as(self, function, REINS_VALUE_CLOSURE);
  gboolean is_scipys =
      !self->is_matlab && !reins_word_is_listed(call->module, -1, "jax torchdiffeq");
  ReinsSolverCall problem =
      problem_new(self, function, reins_code_argument(self, call, 1, "y0"),
                  reins_code_argument(self, call, G_MAXUINT, "tfirst") == REINS_VERITY ||
                      (closure && reins_code_find_time(closure->function) == 0));
  if (is_scipys)
    add_arguments(self, &problem, reins_code_argument(self, call, 3, "args"));
  else if (call->count > 3 && !self->is_matlab)
    g_array_append_vals(problem.arguments, call->arguments + 3, call->count - 3);
  return pose(self, call, &problem);
}

static ReinsValue
solve_initial_value_problem(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsSolverCall problem = problem_new(self, reins_code_argument(self, call, 0, "fun"),
                                        reins_code_argument(self, call, 2, "y0"), TRUE);
  add_arguments(self, &problem, reins_code_argument(self, call, 8, "args"));
  return pose(self, call, &problem);
}

static ReinsValue
read_count(ReinsMachine *self, ReinsValue signals)
{
  const ReinsArray *names = reins_code_items(self, signals);
  gint64 count = names ? names->count : reins_code_get_text(self, signals) != NULL;
  if (count == 0 && (!reins_code_get_integer(self, signals, &count) || count <= 0))
    return REINS_UNSET;
  return reins_code_wrap(self, reins_code_array(self, (ReinsSizes){1, {MIN(count, G_MAXINT)}}));
}

/* python-control calls f(t, x, u, params). With no f, the system has no state. */
static ReinsValue
make_system(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue function = reins_code_argument(self, call, 0, "updfcn"),
             step = reins_code_argument(self, call, G_MAXUINT, "dt");
  ReinsValue given = reins_code_argument(self, call, G_MAXUINT, "params"),
             outputs = reins_code_argument(self, call, 1, "outfcn");
  if (function == REINS_NOTHING)
    return REINS_UNSET;
  ReinsSolverCall problem = problem_new(
      self, function, read_count(self, reins_code_argument(self, call, G_MAXUINT, "states")), TRUE);
  ReinsValue inputs = read_count(self, reins_code_argument(self, call, G_MAXUINT, "inputs"));
  ReinsUnsized *input = reins_code_input(self, reins_code_intern(self, "u"));
  ReinsArray *elements = reins_code_as(self, inputs, REINS_VALUE_ARRAY);
  for (guint i = 0; elements && i < elements->count; i++)
    elements->items[i] =
        reins_code_demand_scalar(self, reins_code_unknown_element(self, input, &i, 1));
  ReinsValue more[] = {
      elements ? inputs : input->object.id,
      given != REINS_UNSET
          ? given
          : reins_code_unknown(self, reins_code_intern(self, "params"))->object.id};
  g_array_append_vals(problem.arguments, more, 2);
  problem.output_function = outputs == REINS_NOTHING ? REINS_UNSET : outputs;
  problem.is_discrete = step != REINS_UNSET && step != REINS_NOTHING && step != REINS_ZERO;
  ReinsValue system = pose(self, call, &problem);
  ReinsUnsized *unknown = reins_code_as(self, system, REINS_VALUE_UNKNOWN);
  if (unknown && call->keywords) {
    unknown->system = reins_code_copy_record(self, call->keywords);
    reins_code_put(self, unknown->system, reins_code_intern(self, "updfcn"), function);
    reins_code_put(self, unknown->system, reins_code_intern(self, "outfcn"), outputs);
  }
  return system;
}

/* It calls the system's function with the variables as they are now, and with more parameters. */
static ReinsValue
use_system(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsUnsized *unknown = reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN);
  if (!unknown || !unknown->system)
    return REINS_UNSET;
  ReinsCodeRecord *keywords = reins_code_copy_record(self, unknown->system);
  const char *name = reins_code_intern(self, "params");
  ReinsValue own = reins_code_get(keywords, name),
             more = reins_code_argument(self, call, G_MAXUINT, name);
  if (more != REINS_UNSET && more != REINS_NOTHING) {
    const ReinsCodeRecord *dict = reins_code_as(self, own, REINS_VALUE_RECORD);
    reins_code_put(self, keywords, name,
                   dict && reins_code_as(self, more, REINS_VALUE_RECORD)
                       ? reins_code_update_dict(self, reins_code_copy_record(self, dict), more)
                       : more);
  }
  make_system(self, &(ReinsCodeCall){call->name, .keywords = keywords}, 0);
  return REINS_UNSET;
}

/* SciPy's ode(f) is a dictionary here, so that its methods come to the tables. */
static ReinsValue
make_integrator(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsCodeRecord *integrator = reins_code_record(self, REINS_RECORD_DICT);
  reins_code_put(self, integrator, reins_code_intern(self, "f"), call->arguments[0]);
  return integrator->object.id;
}

static ReinsValue
use_integrator(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsCodeRecord *integrator = reins_code_as(self, call->arguments[0], REINS_VALUE_RECORD);
  const char *start = reins_code_intern(self, "set_initial_value"),
             *extra = reins_code_intern(self, "set_f_params");
  if (!integrator)
    return REINS_UNSET;
  if (g_str_equal(call->name, "successful"))
    return REINS_VERITY;
  if (!g_str_equal(call->name, "integrate")) {
    reins_code_put(self, integrator, call->name,
                   call->name == start
                       ? reins_code_argument(self, call, 1, "y")
                       : reins_code_list(self, call->arguments + 1, call->count - 1, TRUE));
    return integrator->object.id;
  }
  ReinsSolverCall problem =
      problem_new(self, reins_code_get(integrator, reins_code_intern(self, "f")),
                  reins_code_get(integrator, start), TRUE);
  add_arguments(self, &problem, reins_code_get(integrator, extra));
  return pose(self, call, &problem);
}

static ReinsValue
refuse(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsSolverCall problem = problem_new(self, call->arguments[0], REINS_UNSET, TRUE);
  problem.mass =
      reins_code_fail(self,
                      _("Reins reads only ordinary differential equations that are solved "
                        "for their derivatives, and “%s” is for others"),
                      reins_excerpt(call->name).text);
  return pose(self, call, &problem);
}

ReinsValue
reins_code_meet_target(ReinsMachine *self, ReinsValue closure, const ReinsCodeCall *call)
{
  int time = reins_code_find_time(self->target);
  ReinsSolverCall problem = {closure,
                             REINS_UNSET,
                             REINS_UNSET,
                             REINS_UNSET,
                             reins_code_values_new(),
                             time < 0 ? REINS_NONE : (guint)time,
                             time == 0,
                             call->keywords,
                             call->makes_up};
  g_array_append_vals(problem.arguments, call->arguments, call->count);
  if (problem.state_place < call->count)
    problem.start = call->arguments[problem.state_place];
  if (call->count < (time < 0 ? 1 : 2))
    g_array_set_size(problem.arguments, time < 0 ? 1 : 2);
  reins_code_pose(self, &problem);
  g_array_unref(problem.arguments);
  return reins_code_opaque(
      self, reins_code_fail(self, _("Reins does not compute the solution that “%s” gives"),
                            reins_excerpt(self->target->name ? self->target->name : "").text));
}

const ReinsLibraryEntry reins_code_solver_routines[] = {
    {MATLAB_SOLVERS, "", solve_in_matlab, 1},
    {"lsode", "odeint", integrate},
    {"", "solve_ivp " SCIPY_STEPPERS, solve_initial_value_problem},
    {"", CONTROL_SYSTEMS, make_system},
    {"", "input_output_response linearize find_eqpt find_operating_point", use_system, 1},
    {"", "ode", make_integrator, 1},
    {"", "set_integrator set_initial_value set_f_params successful integrate", use_integrator, 1},
    {OTHERS_IN_MATLAB, OTHERS_IN_PYTHON, refuse, 1},
    {0},
};
