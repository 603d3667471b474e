/* Calls of functions that neither the text nor the tables define. Of constants, such a function
 * gives an unknown constant, and of scalars a general function. Nothing else can be said. */
#include "formats/code/machine.h"

#include "algebra/functions.h"
#include "base/place.h"

#include <glib/gi18n.h>

gboolean
reins_code_is_indexing(ReinsMachine *self, ReinsValue unknown, const ReinsCodeCall *call)
{
  const ReinsUnsized *callee = reins_code_as(self, unknown, REINS_VALUE_UNKNOWN);
  gboolean has_index = FALSE;
  if (call->n_results != 1 || call->count > REINS_CODE_MOST_AXES)
    return FALSE;
  for (guint i = 0; i < call->count; i++) {
    const ReinsArray *array = reins_code_as(self, call->arguments[i], REINS_VALUE_ARRAY);
    g_autoptr(GArray) positions =
        !array || call->count == 1 ? reins_code_positions(self, call->arguments[i], 0) : NULL;
    has_index |= positions != NULL;
    if (reins_code_is_colon(self, call->arguments[i]))
      return TRUE;
    if (!positions && !callee->is_input)
      return !callee->key;
  }
  return has_index;
}

ReinsValue
reins_code_unknown_function_fault(ReinsMachine *self, const char *name)
{
  return reins_code_fail(
      self,
      _("Reins does not know the function “%s”, so it cannot tell what that gives or "
        "changes; add it to the text"),
      reins_excerpt(name).text);
}

/* Adds an argument that varies to @scalars, and any other to the @key of the function. */
static gboolean
sort_argument(ReinsMachine *self, ReinsValue argument, GArray *scalars, GString *key)
{
  const ReinsUnsized *unknown = reins_code_as(self, argument, REINS_VALUE_UNKNOWN);
  const ReinsArray *array = reins_code_as(self, argument, REINS_VALUE_ARRAY);
  ReinsValue scalar = unknown ? unknown->changed != REINS_UNSET ? unknown->changed : unknown->scalar
                      : array && array->count == 1 ? reins_code_item(self, array, 0)
                                                   : argument;
  if (!reins_code_variation(self, argument)) {
    g_string_append_printf(
        key, ",%s%u", reins_code_get_text(self, scalar) ? reins_code_get_text(self, scalar) : "",
        reins_code_get_text(self, scalar) ? 0 : scalar);
    return TRUE;
  }
  if (!reins_code_is_scalar(self, scalar) ||
      (scalar = reins_code_combine(self, REINS_INFIX_ADD, scalar, REINS_ZERO)) >= REINS_UNSET)
    return FALSE;
  g_string_append(key, ",");
  g_array_append_val(scalars, scalar);
  return TRUE;
}

static ReinsValue
make_result(ReinsMachine *self, const ReinsCodeCall *call, const char *key, const GArray *scalars,
            ReinsValue cause)
{
  ReinsUnsized *result = reins_code_unknown(self, key);
  if (result->function)
    return result->object.id;
  result->name = call->name;
  result->function = call->name;
  result->cause = cause;
  result->may_be_renamed = TRUE;
  result->is_one_of_several = call->n_results > 1;
  if (scalars->len > 0) {
    g_autofree char *name = g_strndup(key, strcspn(key, "\n"));
    result->scalar =
        reins_expr_call_unknown(self->graph, name, reins_code_values(scalars), scalars->len);
    g_hash_table_insert(self->leaves, GUINT_TO_POINTER(result->scalar), result);
  }
  return result->object.id;
}

ReinsValue
reins_code_call_unknown(ReinsMachine *self, ReinsCodeCall *call)
{
  g_autoptr(GArray) scalars = reins_code_values_new();
  g_autoptr(GString) key = g_string_new(call->name);
  ReinsValue cause =
                 call->cause ? call->cause : reins_code_unknown_function_fault(self, call->name),
             fault = REINS_UNSET;
  guint n_keywords = call->keywords ? call->keywords->count : 0;
  /* A library's function changes no argument, but for those in its table. */
  gboolean may_change = !self->is_matlab && !call->module && (call->n_results == 0 || self->trial);
  g_string_append_c(key, '(');
  for (guint i = 0; i < call->count + n_keywords; i++) {
    ReinsValue argument =
        i < call->count ? call->arguments[i] : call->keywords->variables[i - call->count]->value;
    if (!sort_argument(self, argument, scalars, key) && fault == REINS_UNSET)
      fault = reins_code_is_poison(self, argument) ? argument : cause;
    if (may_change && (call->n_results == 0 || reins_code_as(self, argument, REINS_VALUE_ARRAY)) &&
        reins_code_variation(self, argument) != REINS_WITH_TIME &&
        (call->n_results == 0 || argument != self->trial->state))
      reins_code_spoil(self, argument, cause);
  }
  /* It may be a script, which sets any variable. */
  if (self->is_matlab && call->n_results == 0 && call->count == 0 && !call->node && !call->module &&
      !(self->program->flags & REINS_CODE_PRINTED))
    reins_code_forget(
        self,
        reins_code_fail(self, _("The script “%s” is not in this text, and may set any variable"),
                        reins_excerpt(call->name).text));
  if (fault != REINS_UNSET || (call->n_results > 1 && scalars->len > 0))
    return fault != REINS_UNSET ? fault : cause;
  for (guint i = 0; i < scalars->len; i++) {
    g_string_append_printf(key, "\n%u", reins_code_values(scalars)[i]);
    if (self->trial &&
        reins_code_variation(self, reins_code_values(scalars)[i]) & REINS_WITH_STATE &&
        !call->module)
      self->trial->doubt = cause;
  }
  g_autoptr(GArray) results = reins_code_values_new();
  for (guint i = 0; i < MAX(call->n_results, 1); i++) {
    ReinsValue result =
        make_result(self, call, reins_code_intern(self, "%u%s", i, key->str), scalars, cause);
    g_array_append_val(results, result);
  }
  return call->n_results > 1 ? reins_code_list(self, reins_code_values(results), results->len, TRUE)
                             : reins_code_values(results)[0];
}
