/* Symbolic execution (King, 1976) of a syntax tree. Loops are unrolled, and both arms of a branch
 * are followed and then merged. None of the user's code is run. */
#pragma once

#include "formats/code/values.h"
#include "formats/equations/reader.h"

typedef enum {
  REINS_FLOW_NEXT,
  REINS_FLOW_CONTINUE,
  REINS_FLOW_BREAK,
  REINS_FLOW_RETURN,
  REINS_FLOW_GONE, /* every path has raised an error, or has left and waits at its landing */
} ReinsCodeFlow;

/* Where the paths that left by one kind of statement meet the others again. */
typedef struct ReinsLanding ReinsLanding;
struct ReinsLanding {
  ReinsCodeFlow flow;
  ReinsLanding *outer;
  guint n_changes, n_conditions;
  GPtrArray *exits;
};

typedef struct {
  ReinsValue *slot, old;
  ReinsObject *owner;
} ReinsSlotChange;

typedef struct {
  ReinsCodeRecord *scope;
  ReinsValue *result;
  guint n_arguments, n_results;
  guint n_loops;
  gboolean has_state; /* it was given the whole state */
} ReinsCallFrame;

typedef struct {
  const char *name;
  const ReinsValue *arguments;
  guint count;
  ReinsCodeRecord *keywords; /* or NULL */
  guint n_results;           /* 0 for a statement; several come as a list */
  const char *module;
  gboolean is_method;      /* the first argument stood before the dot */
  gboolean makes_up;       /* unknown values for the arguments that are missing */
  ReinsValue cause;        /* a poison that says why it is not computed, or 0 */
  const ReinsSyntax *node; /* or NULL */
} ReinsCodeCall;

typedef struct {
  const char *name;
  ReinsValue value;
} ReinsNamedValue;

typedef struct {
  ReinsValue value;
  guint line;
} ReinsUnnamedValue;

/* For "end". The count is 0 outside subscripts. */
typedef struct {
  ReinsValue base;
  guint position, count;
} ReinsSubscript;

/* The counts are those at the start of the outermost loop. */
typedef struct {
  guint depth, n_nodes, n_models, n_abandoned;
  guint64 n_steps;
} ReinsLoopCounts;

/* One evaluation of the right-hand side, for some number of states. */
typedef struct {
  guint n_states;
  ReinsValue time, state, fault;
  ReinsValue first_object; /* that it made */
  GArray *symbols, *derivatives;
  GArray *outputs;       /* of ReinsQuantity */
  GArray *parameters;    /* of Named, in the order of first mention */
  GHashTable *values;    /* of those, by name */
  GPtrArray *inputs;     /* in the order of first mention */
  GHashTable *mentioned; /* the same */
  GHashTable *names;     /* symbol → the name that the code gave it */
  GHashTable *taken;     /* those names */
  const ReinsFunction *function;
  const char *state_name;
  ReinsCodeRecord *scope;
  guint n_conditions;
  /* What it shows of the true number of states. */
  guint n_wanted, wanted_line;
  gboolean is_turned; /* it is a row in MATLAB, or a column in Python */
  gboolean was_indexed, asked_size;
  gboolean is_discrete;
  gboolean is_absent;   /* the text lacks its function */
  gboolean is_argument; /* which the function around the solver would be given */
  ReinsValue doubt;     /* a poison, unless the state is sure to be a scalar; or REINS_UNSET */
  ReinsValue suspect;   /* about a function whose result was taken for a scalar; or REINS_UNSET */
} ReinsCodeTrial;

struct ReinsMachine {
  const ReinsProgram *program;
  ReinsEquationReader *reader; /* NULL where only matrices are wanted */
  ReinsProgress *progress;
  gboolean is_matlab;
  ReinsExpressions *graph;
  ReinsArena arena;
  GPtrArray *objects;
  GByteArray *variations; /* by node */
  GHashTable *integers, *unknowns, *leaves, *arities;
  GHashTable *functions;         /* MATLAB's, by name */
  GHashTable *closures, *scopes; /* the last of each function */
  GHashTable *absent;            /* names that a file could define */
  ReinsCodeRecord *script, *globals;
  ReinsExpr infinity;

  ReinsCallFrame *frame;
  guint line, depth, n_visits, n_proofs;
  guint64 n_steps, next_check;
  ReinsValue stop; /* a poison once a limit is reached */
  ReinsValue
      raised; /* the error on every path of a call, until its statement ends; or REINS_UNSET */
  ReinsValue error;    /* the last one that the code raised */
  guint try_depth;     /* 1 more than the conditions at the innermost "try", or 0 */
  const char *updated; /* the variable that the statement sets */
  ReinsSubscript subscript;
  ReinsLoopCounts loop;

  GArray *changes, *conditions;
  guint n_watchers; /* who may want the changes undone */
  ReinsLanding *landing;

  ReinsCodeTrial *trial;       /* while the right-hand side is evaluated */
  GPtrArray *models;           /* a trial for each call of a solver */
  const ReinsFunction *target; /* whose calls count as those of a solver */
  GHashTable *swept;           /* names whose numbers differ from call to call */
  GArray *unnamed;             /* matrices that stand alone */
  ReinsValue state_space;      /* the last that was made, or REINS_UNSET */
};

/* machine.c */
ReinsMachine *reins_code_machine_new(const ReinsProgram *program, ReinsEquationReader *reader,
                                     ReinsProgress *progress);
void reins_code_machine_free(ReinsMachine *self);
/* FALSE once it has stopped. */
gboolean reins_code_spend(ReinsMachine *self, guint64 n_steps);
/* The same at too deep a recursion. Else `depth` must be lowered afterwards. */
gboolean reins_code_descend(ReinsMachine *self);
void reins_code_run_script(ReinsMachine *self);
/* @function as a value, though the script may never have come to it. */
ReinsValue reins_code_instantiate(ReinsMachine *self, const ReinsFunction *function);
/* Calls it with unknown arguments. */
ReinsValue reins_code_call_blindly(ReinsMachine *self, const ReinsFunction *function);

/* branches.c */
typedef ReinsCodeFlow (*ReinsArm)(ReinsMachine *self, gconstpointer data, gboolean holds);

/* Every change to an object that exists goes through this. */
void reins_code_set(ReinsMachine *self, ReinsObject *owner, ReinsValue *slot, ReinsValue value);
/* Changes from here can be undone. Gives the mark for that. */
guint reins_code_watch(ReinsMachine *self);
void reins_code_undo(ReinsMachine *self, guint mark);
void reins_code_unwatch(ReinsMachine *self);
/* @truth is from reins_code_truth(). */
ReinsCodeFlow reins_code_branch(ReinsMachine *self, ReinsValue truth, ReinsArm arm,
                                gconstpointer data);
/* For an @arm that runs an unknown number of times: all that it changes is lost, for @cause. */
void reins_code_run_blindly(ReinsMachine *self, ReinsArm arm, gconstpointer data, ReinsValue cause);
void reins_code_open_landing(ReinsMachine *self, ReinsLanding *landing, ReinsCodeFlow flow);
ReinsCodeFlow reins_code_leave(ReinsMachine *self, ReinsCodeFlow flow);
ReinsCodeFlow reins_code_land(ReinsMachine *self, ReinsCodeFlow flow);

/* names.c */
ReinsCodeVariable *reins_code_look_up(ReinsMachine *self, const char *name);
/* The one that an assignment sets. */
ReinsCodeVariable *reins_code_variable(ReinsMachine *self, const char *name);
ReinsValue reins_code_read_name(ReinsMachine *self, const char *name, gboolean is_called);
void reins_code_bind(ReinsMachine *self, const char *name, ReinsValue value,
                     const ReinsSyntax *source);
/* @value, which the code calls @name, or the input or swept parameter that stands for it. */
ReinsValue reins_code_observe(ReinsMachine *self, const char *name, ReinsValue value);
gboolean reins_code_names_input(const ReinsMachine *self, const char *name);
void reins_code_mention_input(ReinsMachine *self, ReinsUnsized *input);
/* After a statement that may have set any variable. */
void reins_code_forget(ReinsMachine *self, ReinsValue cause);

/* evaluation.c */
ReinsValue reins_code_evaluate(ReinsMachine *self, const ReinsSyntax *node);
/* The same for what is only indexed, or gives @n_results. */
ReinsValue reins_code_evaluate_base(ReinsMachine *self, const ReinsSyntax *node, guint n_results);
/* The values from @first on. With a @base they are its subscripts. */
GArray *reins_code_evaluate_all(ReinsMachine *self, const ReinsSyntax *first, ReinsValue base,
                                ReinsCodeRecord **keywords, ReinsValue *fault);
ReinsValue reins_code_field(ReinsMachine *self, ReinsValue base, const char *name);
ReinsValue reins_code_range(ReinsMachine *self, ReinsValue start, ReinsValue step, ReinsValue stop,
                            gboolean includes_stop);

/* literals.c */
ReinsValue reins_code_literal(ReinsMachine *self, const ReinsSyntax *node);
/* From another dictionary, or from pairs. */
ReinsValue reins_code_update_dict(ReinsMachine *self, ReinsCodeRecord *dict, ReinsValue source);
/* Adds the one or several values of @node. REINS_UNSET, or a poison where their number is not
 * known. */
ReinsValue reins_code_collect(ReinsMachine *self, const ReinsSyntax *node, GArray *values);

/* assignments.c */
void reins_code_assign(ReinsMachine *self, const ReinsSyntax *target, ReinsValue value,
                       const ReinsSyntax *source);
void reins_code_run_assignment(ReinsMachine *self, const ReinsSyntax *node);
void reins_code_run_update(ReinsMachine *self, const ReinsSyntax *node);

/* statements.c, loops.c */
ReinsCodeFlow reins_code_run(ReinsMachine *self, const ReinsSyntax *node);
/* Ends the path, unless a "try" catches it. */
ReinsValue reins_code_raise(ReinsMachine *self);
ReinsCodeFlow reins_code_run_loop(ReinsMachine *self, const ReinsSyntax *node);
ReinsValue reins_code_comprehend(ReinsMachine *self, const ReinsSyntax *node);

/* calls.c */
ReinsValue reins_code_close(ReinsMachine *self, const ReinsFunction *function);
ReinsValue reins_code_call(ReinsMachine *self, ReinsValue callee, ReinsCodeCall *call);
ReinsValue reins_code_call_with(ReinsMachine *self, ReinsValue callee, const ReinsValue *arguments,
                                guint count);

/* unknown-calls.c */
/* Whether MATLAB's p(…) takes elements of the unknown p, and is no call. */
gboolean reins_code_is_indexing(ReinsMachine *self, ReinsValue unknown, const ReinsCodeCall *call);
/* A function that Reins does not know. */
ReinsValue reins_code_call_unknown(ReinsMachine *self, ReinsCodeCall *call);
ReinsValue reins_code_unknown_function_fault(ReinsMachine *self, const char *name);

/* solvers.c, trials.c */
typedef struct {
  ReinsValue function, start, mass, output_function;
  GArray *arguments; /* of the function, with room for these two */
  guint time_place, state_place;
  ReinsCodeRecord *keywords;
  gboolean makes_up, is_discrete;
} ReinsSolverCall;

gboolean reins_code_names_solver(const char *name);
/* A call of `target`. With no @call, its arguments are made up. */
ReinsValue reins_code_meet_target(ReinsMachine *self, ReinsValue closure,
                                  const ReinsCodeCall *call);
/* Adds its trial to the `models`. */
void reins_code_pose(ReinsMachine *self, const ReinsSolverCall *problem);
void reins_code_trial_free(ReinsCodeTrial *trial);
const char *reins_code_name_state(ReinsMachine *self, const ReinsCodeTrial *trial, guint index);
/* Where @array ends as the state does, notes that it would need @count elements. */
void reins_code_want(ReinsMachine *self, const ReinsArray *array, guint64 count);

/* dynamics.c: gives the reader the quantities and the parameters of @trial. */
void reins_code_hand_over(ReinsMachine *self, const ReinsCodeTrial *trial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsMachine, reins_code_machine_free)

static inline GArray *
reins_code_values_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(ReinsValue));
}

static inline ReinsValue *
reins_code_values(const GArray *values)
{
  return (ReinsValue *)values->data;
}

static inline gboolean
reins_code_is_poison(const ReinsMachine *self, ReinsValue value)
{
  return reins_code_kind(self, value) == REINS_VALUE_POISON;
}
