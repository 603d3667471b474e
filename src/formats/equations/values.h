/* Abstract interpretation of straight-line code (Cousot and Cousot, POPL 1977): a value is a node
 * of the dependence graph, or a vector of values. It stops at the first fault. */
#pragma once

#include "formats/equations/dependence.h"
#include "formats/equations/functions.h"

typedef enum {
  REINS_VALUE_UNSET,
  REINS_VALUE_SCALAR,
  REINS_VALUE_VECTOR,
  /* These three may turn out to be scalars, vectors or functions. */
  REINS_VALUE_PARAMETER,
  REINS_VALUE_INPUT,
  REINS_VALUE_STATES,
} ReinsValueKind;

typedef struct ReinsValue ReinsValue;
struct ReinsValue {
  const char *name,
      *key;            /* "u1" and "u[1]" for an element; a vector with a name copies the state */
  const char *keyword; /* of an argument that is passed by name */
  GArray *items;       /* of a vector, whose unset ones are 0 */
  double number;       /* where it is known */
  ReinsValueKind kind;
  guint node;
  guint offset; /* of x[2:] */
  guint8 is_known, varies, is_time, is_element;
  guint8 is_list; /* of Python, which + joins to another */
  guint8 grows;   /* a vector whose length is that of the state */
};

typedef struct {
  guint node;
  const char *name;
  gboolean is_input, is_renamed, is_element;
} ReinsCodeSymbol;

typedef struct {
  ReinsValue value;
  guint line;
  gboolean was_read;
} ReinsVariable;

typedef struct ReinsScope {
  const ReinsFunction *function;
  GHashTable *variables;
  const struct ReinsScope *outer;
} ReinsScope;

typedef struct {
  ReinsEquationReader *reader;
  const ReinsProgram *program;
  gboolean is_matlab, has_failed;
  const ReinsToken *c;
  ReinsScope *scope;
  guint depth;
  gsize steps_left;
  GPtrArray *vectors, *symbols, *states; /* `states` is by index, with NULL for one not yet seen */
  GHashTable *by_key, *by_node, *names;
  guint whole_line; /* where the state was first used with no index */
  guint last_line;  /* where its highest index was */
} ReinsInterpreter;

/* values.c. After a fault, each gives some harmless value. */
ReinsValue reins_code_fail(ReinsInterpreter *self, const char *message);
ReinsValue reins_code_refuse(ReinsInterpreter *self, ReinsRefusal refusal);
/* FALSE, with a fault, once the code has taken too many steps for its length. */
gboolean reins_code_spend(ReinsInterpreter *self, gsize n_steps);
ReinsCodeSymbol *reins_code_state(ReinsInterpreter *self, guint index);
ReinsCodeSymbol *reins_code_symbol(ReinsInterpreter *self, const ReinsValue *value);

ReinsValue reins_value_number(double number);
/* For a name that the code gives no value. */
ReinsValue reins_value_free_name(ReinsInterpreter *self, const char *name);
ReinsValue reins_value_vector(ReinsInterpreter *self, guint length);
ReinsValue reins_value_scalar(ReinsInterpreter *self, ReinsValue value);
/* @index counts from 0. */
ReinsValue reins_value_item(ReinsInterpreter *self, ReinsValue value, guint index);
/* @end is REINS_NONE for all the rest. */
ReinsValue reins_value_slice(ReinsInterpreter *self, ReinsValue value, guint start, guint stride,
                             guint end);
/* With @flatten, a vector gives its items. */
void reins_value_append(ReinsInterpreter *self, ReinsValue *vector, ReinsValue item,
                        gboolean flatten);
ReinsValue reins_value_combine(ReinsInterpreter *self, char sign, ReinsValue left,
                               ReinsValue right);
gboolean reins_is_builtin(const char *function);
/* A function of the language or of a library. */
ReinsValue reins_value_apply(ReinsInterpreter *self, const char *function, ReinsValue arguments);

/* evaluation.c. These move the cursor. */
typedef struct {
  guint start, stride, end;
  gboolean is_range;
} ReinsRange;

ReinsValue reins_code_evaluate(ReinsInterpreter *self);
/* Python's a, b is a vector. */
ReinsValue reins_code_evaluate_list(ReinsInterpreter *self);
/* One subscript, such as 2, 1:3 or a colon. */
ReinsRange reins_code_read_range(ReinsInterpreter *self);
gboolean reins_code_take(ReinsInterpreter *self, char sign);
void reins_code_expect(ReinsInterpreter *self, char sign);
ReinsVariable *reins_code_look_up(ReinsInterpreter *self, const char *name);

/* execution.c. Several results of a MATLAB function come as a vector, if @wants_all. */
ReinsValue reins_code_call(ReinsInterpreter *self, const ReinsFunction *function,
                           ReinsValue arguments, gboolean wants_all);
void reins_code_bind(ReinsInterpreter *self, const char *name, ReinsValue value);
/* Runs the function of the current scope, and gives its first result. */
ReinsValue reins_code_run(ReinsInterpreter *self);

static inline ReinsValue *
reins_value_at(const ReinsValue *vector, guint index)
{
  return &g_array_index(vector->items, ReinsValue, index);
}
