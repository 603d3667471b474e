#include "formats/code/library.h"

#include "algebra/functions.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define MODULES                                                                                    \
  "numpy np math cmath scipy sp jax jnp torch casadi ca sympy sym torchdiffeq control ct ctrl "    \
  "matplotlib plt "                                                                                \
  "pylab seaborn numba copy functools itertools collections dataclasses types typing time os sys " \
  "warnings logging random tqdm autograd integrate linalg signal interpolate"

/* They change no variable. */
#define IDLE_IN_MATLAB                                                                             \
  "plot plot3 disp display fprintf warning figure clc close clf cla hold grid box axis legend "    \
  "title xlabel ylabel zlabel xlim ylim subplot drawnow pause tic toc format pkg addpath shg who " \
  "whos assert narginchk nargoutchk validateattributes colorbar beep more nexttile rng profile "   \
  "keyboard home zoom rotate3d datetime clock step impulse bode"
#define IDLE_IN_PYTHON                                                                             \
  "print display pprint repr str format type plot show step step_response bode bode_plot impulse " \
  "initial lsim pzmap rlocus nyquist ctrb obsv eig eigvals matrix_rank rank lqr place"
#define IDLE_KEYWORDS "dtype order out device requires_grad check_finite loc scale low high"
/* Of NumPy's functions and methods, these change their first argument. */
#define CHANGING                                                                                   \
  "put putmask place copyto put_along_axis shuffle at itemset resize partition setdiag setflags"
#define CHANGING_METHODS "sort reverse remove clear setdefault pop popitem"

static gpointer
index_tables(gpointer data)
{
  const ReinsLibraryEntry *tables[] = {reins_code_number_routines, reins_code_making_routines,
                                       reins_code_shaping_routines, reins_code_object_routines,
                                       reins_code_solver_routines};
  GHashTable **indices = data;
  for (guint is_matlab = 0; is_matlab < 2; is_matlab++) {
    indices[is_matlab] = g_hash_table_new(g_str_hash, g_str_equal);
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
      for (const ReinsLibraryEntry *entry = tables[i]; entry->routine; entry++)
        for (const char *c = is_matlab ? entry->matlab : entry->python; *c; c += *c == ' ') {
          g_hash_table_insert(indices[is_matlab], g_strndup(c, strcspn(c, " ")),
                              (ReinsLibraryEntry *)entry);
          c += strcspn(c, " ");
        }
  }
  return data;
}

static const ReinsLibraryEntry *
find_entry(const ReinsMachine *self, const char *name)
{
  static GOnce once = G_ONCE_INIT;
  static GHashTable *indices[2];
  g_once(&once, index_tables, (gpointer)indices);
  return g_hash_table_lookup(indices[self->is_matlab], name);
}

/* "square" is a wave to MATLAB and SciPy. */
static guint
find_arity(ReinsMachine *self, const char *name, const char *module)
{
  if (!g_hash_table_contains(self->arities, name))
    g_hash_table_insert(self->arities, (char *)name, GUINT_TO_POINTER(reins_function_arity(name)));
  return g_str_equal(name, "square") && !reins_word_is_listed(module, -1, "np numpy jnp jax torch")
             ? 0
             : GPOINTER_TO_UINT(g_hash_table_lookup(self->arities, name));
}

static gboolean
is_idle(const ReinsMachine *self, const char *name)
{
  return reins_word_is_listed(name, -1, self->is_matlab ? IDLE_IN_MATLAB : IDLE_IN_PYTHON);
}

gboolean
reins_code_is_library(const char *module)
{
  return reins_word_is_listed(module, -1, MODULES);
}

static ReinsValue
find_constant(ReinsMachine *self, const char *name, gboolean is_member)
{
  const char *truths = self->is_matlab ? "true false" : "True False true false";
  if (g_str_equal(name, "pi"))
    return REINS_PI;
  if (reins_word_is_listed(name, -1, "inf Inf infty oo"))
    return self->infinity;
  if (reins_word_is_listed(name, -1, "nan NaN NAN"))
    return REINS_UNDEFINED;
  if (reins_word_is_listed(name, -1, truths))
    return g_ascii_tolower(*name) == 't' ? REINS_VERITY : REINS_FALSEHOOD;
  if (self->is_matlab && reins_word_is_listed(name, -1, "i j"))
    return reins_code_complex(self, REINS_ZERO, REINS_ONE);
  if (self->is_matlab && g_str_equal(name, "eps"))
    return reins_expr_ratio(self->graph, 1, 1UL << 52);
  if (self->is_matlab)
    return REINS_UNSET;
  if (g_str_equal(name, is_member ? "newaxis" : "None"))
    return REINS_NOTHING;
  if (g_str_equal(name, "__name__"))
    return reins_code_text(self, "__main__");
  return is_member && g_str_equal(name, "e")
             ? reins_expr_function(self->graph, REINS_OP_EXP, REINS_ONE)
             : REINS_UNSET;
}

/* A name such as gamma or length is a parameter unless it is called. */
ReinsValue
reins_code_library_value(ReinsMachine *self, const char *name, const char *module,
                         gboolean is_called)
{
  gboolean is_filler = is_called && self->is_matlab && find_entry(self, name);
  ReinsValue constant = is_filler ? REINS_UNSET : find_constant(self, name, *module != 0);
  if (constant != REINS_UNSET)
    return constant;
  if (!*module && !self->is_matlab && reins_code_is_library(name) &&
      !reins_word_is_listed(name, -1, "time signal control ca ct sp random copy"))
    return reins_code_builtin(self, name, name, REINS_UNSET);
  is_called |= self->is_matlab
                   ? reins_word_is_listed(name, -1, "nargin nargout rand randn struct odeset")
                   : reins_word_is_listed(name, -1, "float int list tuple dict r_ c_");
  if (*module ||
      (is_called && (find_entry(self, name) || find_arity(self, name, "") || is_idle(self, name))))
    return reins_code_builtin(self, name, module, REINS_UNSET);
  return REINS_UNSET;
}

/* Whether the routine that gave @result has passed over an option that may change it. */
static gboolean
has_unread_keyword(const ReinsMachine *self, const ReinsCodeCall *call, ReinsValue result)
{
  ReinsValueKind kind = reins_code_kind(self, result);
  if (!call->keywords || (kind > REINS_VALUE_COMPLEX && kind != REINS_VALUE_ARRAY))
    return FALSE;
  for (guint i = 0; i < call->keywords->count; i++)
    if (!call->keywords->variables[i]->was_read &&
        !reins_word_is_listed(call->keywords->variables[i]->name, -1, IDLE_KEYWORDS))
      return TRUE;
  return FALSE;
}

static ReinsValue
compute(ReinsMachine *self, const ReinsCodeCall *call)
{
  const ReinsLibraryEntry *entry = find_entry(self, call->name);
  if (entry) {
    ReinsValue result =
        call->count >= entry->least ? entry->routine(self, call, entry->variant) : REINS_UNSET;
    return has_unread_keyword(self, call, result) ? REINS_UNSET : result;
  }
  guint arity = find_arity(self, call->name, call->module);
  if (g_str_equal(call->name, "heaviside") && call->count == 2)
    return reins_code_apply(self, call->name, call->arguments, 1);
  return arity > 0 && arity == call->count && !call->keywords
             ? reins_code_apply(self, call->name, call->arguments, arity)
             : REINS_UNSET;
}

/* Where a known function fails, an argument is to blame. */
static ReinsValue
explain_failure(ReinsMachine *self, const ReinsCodeCall *call)
{
  if (!find_entry(self, call->name))
    return reins_code_unknown_function_fault(self, call->name);
  for (guint i = 0; i < call->count; i++)
    if (reins_code_is_poison(self, call->arguments[i]) ||
        reins_code_as(self, call->arguments[i], REINS_VALUE_UNKNOWN))
      return reins_code_not_fixed(self, call->arguments[i]);
  return reins_code_fail(self, _("Reins cannot compute “%s” with these arguments"),
                         reins_excerpt(call->name).text);
}

ReinsValue
reins_code_call_library(ReinsMachine *self, const ReinsBuiltin *builtin, ReinsCodeCall *call)
{
  g_autoptr(GArray) arguments = reins_code_values_new();
  ReinsCodeCall own = *call;
  own.name = builtin->name;
  own.module = builtin->module;
  if ((own.is_method = builtin->receiver != REINS_UNSET)) {
    g_array_append_vals(g_array_append_vals(arguments, &builtin->receiver, 1), call->arguments,
                        call->count);
    own.arguments = reins_code_values(arguments);
    own.count++;
  }
  ReinsValue result = compute(self, &own), out = reins_code_argument(self, &own, G_MAXUINT, "out");
  if (result != REINS_UNSET)
    return reins_code_as(self, out, REINS_VALUE_ARRAY)
               ? reins_code_store(self, out, &(ReinsValue){REINS_UNSET}, 1, result, FALSE)
               : result;
  if (own.n_results == 0 && is_idle(self, own.name) &&
      !(*own.module && g_str_equal(own.name, "place")))
    return REINS_NOTHING;
  ReinsValue cause = own.cause = explain_failure(self, &own);
  reins_code_spoil(self, out, cause);
  gboolean changes =
      own.is_method ? own.n_results == 0 || reins_word_is_listed(own.name, -1, CHANGING_METHODS)
                    : own.n_results == 0 && reins_word_is_listed(own.name, -1, CHANGING);
  if (changes && !self->is_matlab && own.count > 0)
    reins_code_spoil(self, own.arguments[0], cause);
  for (guint i = 0; find_entry(self, own.name) && i < own.count; i++)
    if (reins_code_is_poison(self, own.arguments[i]) ||
        (reins_code_as(self, own.arguments[i], REINS_VALUE_UNKNOWN) &&
         reins_code_variation(self, own.arguments[i]) & ~REINS_WITH_TIME))
      return reins_code_opaque(self, cause);
  return reins_code_call_unknown(self, &own);
}

ReinsValue
reins_code_attribute(ReinsMachine *self, ReinsValue value, const char *name)
{
  if (reins_code_is_poison(self, value))
    return value;
  if (self->is_matlab || !reins_word_is_listed(name, -1, "T shape size ndim real imag I A flat"))
    return self->is_matlab ? reins_code_fail(self, _("This value has no fields"))
                           : reins_code_builtin(self, name, "", value);
  const char *function = *name == 'T'   ? "transpose"
                         : *name == 'I' ? "inv"
                         : *name == 'A' ? "asarray"
                         : *name == 'f' ? "ravel"
                                        : name;
  return reins_code_call_with(self, reins_code_builtin(self, function, "numpy", REINS_UNSET),
                              &value, 1);
}

ReinsValue
reins_code_argument(ReinsMachine *self, const ReinsCodeCall *call, guint index, const char *keyword)
{
  if (index < call->count)
    return call->arguments[index];
  ReinsCodeVariable *given =
      keyword && call->keywords
          ? reins_code_find(call->keywords, reins_code_intern(self, "%s", keyword))
          : NULL;
  if (!given && call->keywords && g_strcmp0(keyword, "axis") == 0) /* as PyTorch calls it */
    given = reins_code_find(call->keywords, reins_code_intern(self, "dim"));
  if (given)
    given->was_read = TRUE;
  return given ? given->value : REINS_UNSET;
}

gboolean
reins_code_option(ReinsMachine *self, const ReinsCodeCall *call, guint index, const char *keyword,
                  gint64 *integer)
{
  ReinsValue value = reins_code_argument(self, call, index, keyword);
  return value == REINS_UNSET || value == REINS_NOTHING ||
         (reins_code_get_integer(self, value, integer) && ABS(*integer) < G_MAXINT);
}

gboolean
reins_code_read_shape(ReinsMachine *self, const ReinsCodeCall *call, guint index, ReinsSizes *shape)
{
  ReinsValue first = reins_code_argument(self, call, index, "shape");
  const ReinsArray *list =
      reins_code_kind(self, first) > REINS_VALUE_POISON ? reins_code_numbers(self, first) : NULL;
  list = list && list->count == 0 && self->is_matlab ? NULL : list;
  guint count =
      list ? list->count : MAX(call->count - MIN(index, call->count), first != REINS_UNSET);
  *shape = (ReinsSizes){0};
  for (guint i = 0; i < count; i++) {
    ReinsValue item = list     ? reins_code_item(self, list, i)
                      : i == 0 ? first
                               : call->arguments[index + i];
    const ReinsArray *empty = reins_code_as(self, item, REINS_VALUE_ARRAY);
    gint64 size = -1;
    /* A type follows the sizes. */
    if (reins_code_get_text(self, item) || reins_code_as(self, item, REINS_VALUE_BUILTIN))
      break;
    if (shape->rank == REINS_CODE_MOST_AXES ||
        (!(empty && empty->count == 0) && !reins_code_get_integer(self, item, &size)))
      return FALSE;
    shape->size[shape->rank++] = size < 0 ? G_MAXUINT : MIN(size, G_MAXINT);
  }
  return TRUE;
}

ReinsValue
reins_code_results(ReinsMachine *self, const ReinsCodeCall *call, const ReinsValue *values,
                   guint count)
{
  return call->n_results > 1 ? reins_code_list(self, values, count, TRUE) : values[0];
}
