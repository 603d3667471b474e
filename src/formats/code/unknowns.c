/* Values whose size the text does not give. Among scalars they count as scalars. Beside an array
 * they do only where some other use proves it, or where the arcs do not depend on it. */
#include "formats/code/machine.h"

#include "algebra/residue.h"
#include "base/place.h"

#include <glib/gi18n.h>

static ReinsUnsized *
unknown_new(ReinsMachine *self, ReinsValue scalar)
{
  ReinsUnsized *unknown = reins_code_new(self, REINS_VALUE_UNKNOWN, sizeof(ReinsUnsized));
  unknown->scalar = scalar;
  unknown->changed = unknown->cause = REINS_UNSET;
  return unknown;
}

static ReinsUnsized *
find_leaf(ReinsMachine *self, const char *key, const char *name, gboolean is_input)
{
  ReinsUnsized *leaf = g_hash_table_lookup(self->unknowns, key);
  if (leaf)
    return leaf;
  leaf = unknown_new(self, reins_expr_hidden(self->graph, reins_residue_hash_text(key), 0));
  leaf->key = key;
  leaf->name = name;
  leaf->is_input = is_input;
  leaf->is_scalar = self->reader && reins_reader_has_role(self->reader, name, REINS_ROLE_PARAMETER);
  if (is_input && leaf->scalar != REINS_UNDEFINED)
    reins_code_set_variation(self, leaf->scalar, REINS_WITH_INPUT);
  g_hash_table_insert(self->unknowns, (char *)key, leaf);
  g_hash_table_insert(self->leaves, GUINT_TO_POINTER(leaf->scalar), leaf);
  return leaf;
}

ReinsUnsized *
reins_code_unknown(ReinsMachine *self, const char *name)
{
  return find_leaf(self, name, name, FALSE);
}

ReinsUnsized *
reins_code_input(ReinsMachine *self, const char *name)
{
  return find_leaf(self, reins_code_intern(self, "input %s", name), name, TRUE);
}

ReinsValue
reins_code_opaque(ReinsMachine *self, ReinsValue cause)
{
  if (self->trial)
    return cause;
  ReinsUnsized *leaf =
      find_leaf(self, reins_code_intern(self, "#%u", self->objects->len), "", FALSE);
  leaf->cause = cause;
  leaf->may_be_renamed = TRUE;
  return leaf->object.id;
}

static ReinsUnsized *
find_part(ReinsMachine *self, ReinsUnsized *whole, const char *suffix, const char *name)
{
  const char *key = whole->key ? reins_code_intern(self, "%s%s", whole->key, suffix)
                               : reins_code_intern(self, "#%u%s", whole->scalar, suffix);
  ReinsUnsized *part = find_leaf(self, key, name, whole->is_input);
  part->whole = whole;
  part->cause = whole->cause;
  return part;
}

ReinsUnsized *
reins_code_unknown_field(ReinsMachine *self, ReinsUnsized *whole, const char *name)
{
  return find_part(self, whole, reins_code_intern(self, ".%s", name), name);
}

ReinsValue
reins_code_unknown_element(ReinsMachine *self, ReinsUnsized *whole, const guint *indices,
                           guint count)
{
  g_autoptr(GString) numbers = g_string_new(NULL);
  for (guint i = 0; i < count; i++)
    g_string_append_printf(numbers, "%s%u", i > 0 ? "_" : "", indices[i] + self->is_matlab);
  const char *suffix = reins_code_intern(self, "[%s]", numbers->str),
             *name = whole->name ? whole->name : "";
  if (reins_code_get(whole->parts, suffix) != REINS_UNSET)
    return reins_code_get(whole->parts, suffix);
  if (whole->is_element && whole->is_scalar && count == 1 && indices[0] == 0)
    return whole->object.id;
  /* A matrix that the code computes has zeros, which general entries would lose. */
  gboolean is_of_matrix = count > 1 || whole->is_element;
  if ((!whole->is_input && reins_code_variation(self, whole->scalar)) ||
      (is_of_matrix && whole->cause != REINS_UNSET && self->trial))
    return reins_code_size_fault(self, whole);
  if (whole->changed != REINS_UNSET && !whole->parts)
    return whole->changed;
  gboolean ends_in_digit = *name && g_ascii_isdigit(name[strlen(name) - 1]);
  name =
      *name ? reins_code_intern(self, ends_in_digit ? "%s_%s" : "%s%s", name, numbers->str) : name;
  gboolean is_new = !g_hash_table_contains(
      self->unknowns, reins_code_intern(self, "%s%s", whole->key ? whole->key : "", suffix));
  ReinsUnsized *element = find_part(self, whole, suffix, name);
  element->may_be_renamed |= is_new;
  element->is_element = whole->has_elements = TRUE;
  element->is_scalar |= self->is_matlab || whole->is_input;
  return element->object.id;
}

ReinsValue
reins_code_derive(ReinsMachine *self, ReinsValue scalar, const ReinsValue *operands, guint count)
{
  ReinsUnsized *derived = NULL;
  for (guint i = 0; i < count && reins_code_is_scalar(self, scalar); i++) {
    ReinsUnsized *operand = reins_code_as(self, operands[i], REINS_VALUE_UNKNOWN);
    if (!operand || operand->is_scalar)
      continue;
    derived = derived ? derived : unknown_new(self, scalar);
    derived->operands[i] = operand;
    derived->leaf = derived->leaf ? derived->leaf : operand->key ? operand : operand->leaf;
    derived->cause = derived->cause != REINS_UNSET ? derived->cause : operand->cause;
  }
  return derived ? derived->object.id : scalar;
}

/* The leaves of @root that are not known to be scalars. */
static GPtrArray *
list_doubts(ReinsMachine *self, ReinsUnsized *root, gboolean proves)
{
  GPtrArray *leaves = g_ptr_array_new();
  g_autoptr(GPtrArray) stack = g_ptr_array_new();
  self->n_visits++;
  for (g_ptr_array_add(stack, root); stack->len > 0 && reins_code_spend(self, 1);) {
    ReinsUnsized *each = g_ptr_array_steal_index(stack, stack->len - 1);
    if (!each || each->is_scalar || each->visit == self->n_visits)
      continue;
    each->visit = self->n_visits;
    each->is_scalar = proves;
    if (each->key)
      g_ptr_array_add(leaves, each);
    for (guint i = G_N_ELEMENTS(each->operands); i-- > 0;)
      g_ptr_array_add(stack, each->operands[i]);
  }
  root->is_scalar |= leaves->len == 0;
  return leaves;
}

ReinsValue
reins_code_demand_scalar(ReinsMachine *self, ReinsValue value)
{
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  if (!unknown || unknown->changed != REINS_UNSET)
    return unknown ? unknown->changed : value;
  if (self->trial && !unknown->is_scalar) {
    g_autoptr(GPtrArray) leaves = list_doubts(self, unknown, TRUE);
    self->n_proofs += leaves->len;
    for (guint i = 0; i < leaves->len; i++) {
      const ReinsUnsized *leaf = leaves->pdata[i];
      if (leaf->function && reins_code_variation(self, leaf->scalar))
        self->trial->suspect = leaf->cause;
    }
  }
  return unknown->scalar;
}

static ReinsValue
blame(ReinsMachine *self, const ReinsUnsized *leaf)
{
  if (leaf->cause != REINS_UNSET)
    return leaf->cause;
  if (!self->reader)
    return reins_code_fail(self, _("The text gives “%s” no value, so its size is not known"),
                           reins_excerpt(leaf->name).text);
  return reins_code_fail(
      self,
      leaf->is_input ? _("Reins does not know the size of the input “%s”; give it a value, or use "
                         "its elements")
                     /* Translators: keep “parameters:”. */
                     : _("Reins does not know the size of “%s”, which may be a vector or a matrix; "
                         "give it a value, or list it after “parameters:” if it is a scalar"),
      reins_excerpt(leaf->name).text);
}

ReinsValue
reins_code_size_fault(ReinsMachine *self, ReinsUnsized *unknown)
{
  if (unknown->leaf && !unknown->leaf->is_scalar)
    return blame(self, unknown->leaf);
  g_autoptr(GPtrArray) leaves = list_doubts(self, unknown, FALSE);
  if (leaves->len > 0 || unknown->key)
    return blame(self, leaves->len > 0 ? leaves->pdata[0] : unknown);
  return reins_code_fail(
      self, _("A size or an index here depends on a value that the text does not give"));
}

ReinsValue
reins_code_not_fixed(ReinsMachine *self, ReinsValue value)
{
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  g_autoptr(GArray) symbols = unknown && unknown->scalar < REINS_UNSET
                                  ? reins_expr_list_symbols(self->graph, unknown->scalar)
                                  : NULL;
  const ReinsUnsized *leaf =
      symbols && symbols->len > 0 && reins_code_spend(self, symbols->len)
          ? g_hash_table_lookup(self->leaves, GUINT_TO_POINTER(reins_code_values(symbols)[0]))
          : NULL;
  if (!leaf || leaf->cause != REINS_UNSET || leaf->is_input)
    return leaf && leaf->cause != REINS_UNSET ? leaf->cause : reins_code_not_numbers(self, value);
  return reins_code_fail(self,
                         _("The text gives “%s” no value, but a size or an index depends on it"),
                         reins_excerpt(leaf->name).text);
}

/* Such as A, Kp, M_inv or invM. */
static gboolean
is_named_like_matrix(const char *name)
{
  return (g_ascii_isupper(*name) && strcspn(name, "_0123456789") <= 2) || strstr(name, "inv") ||
         strstr(name, "Inv") || strstr(name, "mat") || strstr(name, "Mat");
}

ReinsValue
reins_code_scalar_beside(ReinsMachine *self, ReinsUnsized *unknown, const ReinsArray *array,
                         ReinsInfix op)
{
  if (unknown->changed != REINS_UNSET)
    return unknown->changed;
  g_autoptr(GPtrArray) leaves = list_doubts(self, unknown, FALSE);
  gboolean is_plain =
      leaves->len > 0 && (array->is_written || !reins_code_variation(self, array->object.id));
  for (guint i = 0; i < leaves->len && (array->count > 1 || op == REINS_INFIX_PRODUCT); i++) {
    const ReinsUnsized *leaf = leaves->pdata[i];
    gboolean varies = reins_code_variation(self, leaf->scalar) != 0;
    gboolean is_factor = is_plain && (op == REINS_INFIX_PRODUCT || op == REINS_INFIX_MULTIPLY);
    if (op == REINS_INFIX_PRODUCT
            ? !is_factor || leaf->cause != REINS_UNSET || is_named_like_matrix(leaf->name)
        : varies ? !is_factor || !leaf->is_input
                 : leaf->cause != REINS_UNSET && array->shape.rank > 1 && array->shape.size[1] > 1)
      return blame(self, leaf);
    /* A matrix of unknown values would fill the zeros of a pattern. */
    if (!self->reader && op != REINS_INFIX_PRODUCT && op != REINS_INFIX_MULTIPLY &&
        op != REINS_INFIX_DIVIDE)
      return blame(self, leaf);
  }
  for (guint i = 0; i < leaves->len && array->count > 1; i++) {
    ReinsUnsized *leaf = leaves->pdata[i];
    *(op == REINS_INFIX_PRODUCT || leaf->is_input ? &leaf->was_assumed : &leaf->was_spread) = TRUE;
  }
  return unknown->scalar;
}

void
reins_code_note_factor(ReinsMachine *self, ReinsValue factor, ReinsValue other)
{
  ReinsUnsized *unknown = reins_code_as(self, factor, REINS_VALUE_UNKNOWN);
  if (!unknown || !self->trial || self->trial->n_states > 1 || other != self->trial->state)
    return;
  g_autoptr(GPtrArray) leaves = list_doubts(self, unknown, FALSE);
  for (guint i = 0; i < leaves->len; i++) {
    const ReinsUnsized *leaf = leaves->pdata[i];
    if (leaf->cause != REINS_UNSET || is_named_like_matrix(leaf->name))
      self->trial->doubt = blame(self, leaf);
  }
}
