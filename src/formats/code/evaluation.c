/* The value of an expression. */
#include "formats/code/library.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define MOST_INTEGERS 2000000
#define MOST_FRACTIONS 5000

static ReinsValue
refuse_range(ReinsMachine *self, const ReinsValue *bounds)
{
  for (guint i = 0; i < 3; i++)
    if (!reins_code_is_scalar(self, bounds[i]))
      return reins_code_opaque(self, reins_code_not_fixed(self, bounds[i]));
  return reins_code_opaque(
      self, reins_code_fail(self, _("The bounds of this range are not fixed numbers")));
}

ReinsValue
reins_code_range(ReinsMachine *self, ReinsValue start, ReinsValue step, ReinsValue stop,
                 gboolean includes_stop)
{
  ReinsValue span = reins_code_binary(
      self, REINS_INFIX_DIVIDE, reins_code_binary(self, REINS_INFIX_SUBTRACT, stop, start), step);
  gint64 count = 0, first = 0, stride = 0;
  if (!reins_code_get_integer(
          self, reins_code_apply(self, includes_stop ? "floor" : "ceil", &span, 1), &count))
    return refuse_range(self, (ReinsValue[]){start, step, stop});
  count = MAX(0, count + includes_stop);
  gboolean is_small = reins_code_get_integer(self, start, &first) &&
                      reins_code_get_integer(self, step, &stride) &&
                      ABS(first) <= G_MAXINT16 * 1024 && ABS(stride) <= 256;
  if (count > (is_small ? MOST_INTEGERS : MOST_FRACTIONS))
    return reins_code_opaque(self,
                             reins_code_fail(self, _("This range is past the limit of %d elements"),
                                             is_small ? MOST_INTEGERS : MOST_FRACTIONS));
  ReinsArray *range = reins_code_array(self, reins_code_vector_shape(self, count));
  for (guint i = 0; range && i < count; i++)
    range->items[i] = is_small && first + i * stride > 0
                          ? REINS_LAZY_INTEGER + first + i * stride
                          : reins_code_binary(self, REINS_INFIX_ADD, start,
                                              reins_code_binary(self, REINS_INFIX_MULTIPLY,
                                                                reins_code_integer(self, i), step));
  return reins_code_wrap(self, range);
}

static ReinsValue
bind_method(ReinsMachine *self, ReinsValue member, ReinsCodeRecord *object)
{
  const ReinsClosure *closure = reins_code_as(self, member, REINS_VALUE_CLOSURE);
  const char *decorator = closure ? closure->function->decorator : NULL;
  gboolean takes_class = g_strcmp0(decorator, "classmethod") == 0;
  if (!closure || closure->receiver != REINS_UNSET || g_strcmp0(decorator, "staticmethod") == 0 ||
      (object->role == REINS_RECORD_CLASS && !takes_class))
    return member;
  ReinsClosure *bound = reins_code_new(self, REINS_VALUE_CLOSURE, sizeof(ReinsClosure));
  *bound = (ReinsClosure){
      bound->object, closure->function, closure->scope, closure->defaults,
      (takes_class && object->role != REINS_RECORD_CLASS ? object->outer : object)->object.id};
  return decorator && g_str_has_suffix(decorator, "property")
             ? reins_code_call_with(self, bound->object.id, NULL, 0)
             : bound->object.id;
}

static ReinsValue
read_field(ReinsMachine *self, ReinsCodeRecord *record, const char *name)
{
  /* What super() gives has the object under an empty name. */
  ReinsCodeRecord *object = reins_code_as(
      self, reins_code_get(record, reins_code_intern(self, "%s", "")), REINS_VALUE_RECORD);
  for (ReinsCodeRecord *each = record; each; each = each->outer) {
    ReinsValue value = reins_code_get(each, name);
    if (value != REINS_UNSET)
      return each->role == REINS_RECORD_CLASS ? bind_method(self, value, object ? object : record)
                                              : value;
    if (each->fallback != REINS_UNSET)
      return reins_code_opaque(self, each->fallback);
  }
  return reins_code_unknown(self, name)->object.id;
}

ReinsValue
reins_code_field(ReinsMachine *self, ReinsValue base, const char *name)
{
  ReinsCodeRecord *record = reins_code_as(self, base, REINS_VALUE_RECORD);
  ReinsUnsized *unknown = reins_code_as(self, base, REINS_VALUE_UNKNOWN);
  const ReinsBuiltin *module = reins_code_as(self, base, REINS_VALUE_BUILTIN);
  const ReinsObject *object = reins_code_as(self, base, reins_code_kind(self, base));
  ReinsValue value = unknown ? reins_code_get(unknown->parts, name) : REINS_UNSET;
  if (module)
    return reins_code_library_value(self, name, module->module, TRUE);
  if (record && g_str_equal(name, "__dict__"))
    return base;
  if (record)
    value = read_field(self, record, name);
  else if (!unknown)
    return reins_code_attribute(self, base, name);
  else if (value == REINS_UNSET && unknown->changed != REINS_UNSET && !unknown->parts)
    return unknown->changed;
  else if (value == REINS_UNSET && !unknown->is_input &&
           reins_code_variation(self, unknown->scalar))
    return reins_code_size_fault(self, unknown);
  else if (value == REINS_UNSET)
    value = reins_code_unknown_field(self, unknown, name)->object.id;
  return reins_code_observe(self, name, object->is_private ? value : reins_code_share(self, value));
}

/* NOLINTBEGIN(misc-no-recursion): reins_code_descend() bounds it */
GArray *
reins_code_evaluate_all(ReinsMachine *self, const ReinsSyntax *first, ReinsValue base,
                        ReinsCodeRecord **keywords, ReinsValue *fault)
{
  GArray *values = reins_code_values_new();
  ReinsSubscript outer = self->subscript, own = {base};
  for (const ReinsSyntax *each = first; each; each = each->next)
    own.count++;
  for (const ReinsSyntax *each = first; each; each = each->next, own.position++) {
    self->subscript = base != REINS_UNSET ? own : outer;
    if (each->kind != REINS_SYNTAX_KEYWORD &&
        !(each->kind == REINS_SYNTAX_SPREAD && each->count == 2)) {
      ReinsValue failed = reins_code_collect(self, each, values);
      *fault = *fault == REINS_UNSET ? failed : *fault;
      continue;
    }
    ReinsValue value = reins_code_evaluate(self, each->first);
    const ReinsCodeRecord *spread =
        each->kind == REINS_SYNTAX_SPREAD ? reins_code_as(self, value, REINS_VALUE_RECORD) : NULL;
    *keywords = *keywords ? *keywords : reins_code_record(self, REINS_RECORD_DICT);
    if (each->kind == REINS_SYNTAX_KEYWORD)
      reins_code_put(self, *keywords, each->text, value)->key = reins_code_text(self, each->text);
    else if (!spread || spread->fallback != REINS_UNSET)
      (*keywords)->fallback = spread ? spread->fallback : reins_code_not_numbers(self, value);
    for (guint i = 0; spread && i < spread->count; i++)
      reins_code_put(self, *keywords, spread->variables[i]->name, spread->variables[i]->value)
          ->key = spread->variables[i]->key;
  }
  self->subscript = outer;
  return values;
}

/* As in x.sum() and d.get("k"). */
static gboolean
is_library_method(ReinsMachine *self, ReinsValue base, const char *name)
{
  const ReinsCodeRecord *record = reins_code_as(self, base, REINS_VALUE_RECORD);
  ReinsValueKind kind = reins_code_kind(self, base);
  if (self->is_matlab || kind == REINS_VALUE_BUILTIN || kind == REINS_VALUE_POISON)
    return FALSE;
  if (kind == REINS_VALUE_UNKNOWN)
    return reins_word_is_listed(name, -1, "get copy dot reshape flatten ravel astype item squeeze");
  /* An object is its own __dict__. */
  return !record || record->role == REINS_RECORD_DICT ||
         (g_str_equal(name, "update") && !reins_code_has_field(record, name));
}

static ReinsValue
evaluate_callee(ReinsMachine *self, const ReinsSyntax *node, gboolean is_called)
{
  if (node->kind == REINS_SYNTAX_NAME)
    return reins_code_read_name(self, node->text, is_called);
  if (!is_called || node->kind != REINS_SYNTAX_FIELD || !*reins_syntax_last_name(node))
    return reins_code_evaluate_base(self, node, 1);
  const char *module = node->first->kind == REINS_SYNTAX_NAME ? node->first->text : "";
  if (!self->is_matlab && reins_code_is_library(module) && !reins_code_look_up(self, module))
    return reins_code_library_value(self, reins_syntax_last_name(node), module, TRUE);
  ReinsValue base = reins_code_evaluate_base(self, node->first, 1);
  return is_library_method(self, base, reins_syntax_last_name(node))
             ? reins_code_builtin(self, reins_syntax_last_name(node), "", base)
             : reins_code_field(self, base, reins_syntax_last_name(node));
}

static gboolean
asks_size(ReinsMachine *self, ReinsValue callee, const ReinsSyntax *argument)
{
  const ReinsBuiltin *builtin = reins_code_as(self, callee, REINS_VALUE_BUILTIN);
  return builtin && argument && argument->kind == REINS_SYNTAX_NAME && !argument->next &&
         reins_word_is_listed(builtin->name, -1, "numel length size isempty");
}

static ReinsValue
evaluate_call(ReinsMachine *self, const ReinsSyntax *node, guint n_results)
{
  ReinsValue callee = evaluate_callee(self, node->first, node->kind == REINS_SYNTAX_CALL),
             fault = REINS_UNSET;
  ReinsValueKind kind = reins_code_kind(self, callee);
  gboolean indexes =
      node->kind == REINS_SYNTAX_INDEX ||
      (self->is_matlab && kind != REINS_VALUE_CLOSURE && kind != REINS_VALUE_BUILTIN);
  ReinsCodeCall call = {reins_syntax_last_name(node->first), .n_results = n_results, .node = node};
  const ReinsSyntax *first = node->first->next;
  /* That leaves a growing array with its one owner. */
  if (asks_size(self, callee, first))
    return reins_code_call(self, callee,
                           &(ReinsCodeCall){call.name,
                                            &(ReinsValue){reins_code_evaluate_base(self, first, 1)},
                                            1, .n_results = n_results});
  gboolean may_be_function =
      kind == REINS_VALUE_UNKNOWN && node->kind == REINS_SYNTAX_CALL && self->subscript.count > 0;
  g_autoptr(GArray) arguments = reins_code_evaluate_all(
      self, first, indexes && !may_be_function ? callee : REINS_UNSET, &call.keywords, &fault);
  self->line = node->line;
  call.arguments = reins_code_values(arguments);
  call.count = arguments->len;
  if (fault != REINS_UNSET && !(call.makes_up = !self->trial && kind == REINS_VALUE_CLOSURE))
    return reins_code_opaque(self, fault);
  if (node->kind == REINS_SYNTAX_INDEX && kind == REINS_VALUE_BUILTIN)
    return reins_code_call(self, callee, &call);
  if (indexes && (kind != REINS_VALUE_UNKNOWN || node->kind == REINS_SYNTAX_INDEX ||
                  reins_code_is_indexing(self, callee, &call)))
    return reins_code_index(self, callee, call.arguments, call.count);
  ReinsValue result = reins_code_call(self, callee, &call);
  gboolean is_signal =
      reins_code_variation(self, call.count == 1 ? call.arguments[0] : 0) == REINS_WITH_TIME;
  return kind != REINS_VALUE_BUILTIN && (is_signal || reins_code_names_input(self, call.name))
             ? reins_code_observe(self, call.name, result)
             : result;
}

static ReinsValue
contains(ReinsMachine *self, ReinsValue whole, ReinsValue part)
{
  const ReinsCodeRecord *record = reins_code_as(self, whole, REINS_VALUE_RECORD);
  const ReinsArray *items = reins_code_items(self, whole);
  if (record && record->fallback == REINS_UNSET && reins_code_key(self, part))
    return reins_code_boolean(self,
                              reins_code_get(record, reins_code_key(self, part)) != REINS_UNSET);
  if (!items)
    return reins_code_call_unknown(
        self, &(ReinsCodeCall){"in", (ReinsValue[]){part, whole}, 2, .n_results = 1, .module = ""});
  ReinsValue found = REINS_FALSEHOOD;
  for (guint i = 0; i < items->count; i++)
    found = reins_code_binary(
        self, REINS_INFIX_EITHER, found,
        reins_code_binary(self, REINS_INFIX_EQUAL, part, reins_code_item(self, items, i)));
  return found;
}

static ReinsValue
compare(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  if (op >= REINS_INFIX_RANGE)
    return reins_code_binary(self, op, a, b);
  if (reins_code_is_poison(self, a) || reins_code_is_poison(self, b))
    return reins_code_is_poison(self, a) ? a : b;
  gboolean is_flag = b == REINS_VERITY || b == REINS_FALSEHOOD;
  ReinsValue holds = op < REINS_INFIX_IS ? contains(self, b, a)
                     : is_flag           ? reins_code_binary(self, REINS_INFIX_EQUAL, a, b)
                                         : reins_code_boolean(self, a == b);
  return op == REINS_INFIX_IN || op == REINS_INFIX_IS
             ? holds
             : reins_code_binary(self, REINS_INFIX_EQUAL, holds, REINS_ZERO);
}

typedef struct {
  const ReinsSyntax *arms[2]; /* for a condition that fails, and for one that holds */
  ReinsValue left, *result;
} Choice;

static ReinsCodeFlow
evaluate_arm(ReinsMachine *self, gconstpointer data, gboolean holds)
{
  const Choice *choice = data;
  ReinsValue value =
      choice->arms[holds] ? reins_code_evaluate(self, choice->arms[holds]) : choice->left;
  if (self->is_matlab)
    value = reins_code_truth(self, value);
  reins_code_set(self, &self->frame->scope->object, choice->result,
                 self->is_matlab && value < REINS_UNSET ? reins_code_boolean(self, value) : value);
  return REINS_FLOW_NEXT;
}

static ReinsValue
evaluate_choice(ReinsMachine *self, ReinsValue condition, const ReinsSyntax *then,
                const ReinsSyntax *otherwise)
{
  ReinsValue truth = reins_code_truth(self, condition);
  Choice choice = {{otherwise, then}, condition, reins_code_alloc(self, sizeof(ReinsValue))};
  const ReinsUnsized *unknown = reins_code_as(self, condition, REINS_VALUE_UNKNOWN);
  if (self->is_matlab ||
      reins_code_kind(self, unknown ? unknown->scalar : condition) == REINS_VALUE_TRUTH)
    choice.left = then ? REINS_FALSEHOOD : REINS_VERITY;
  *choice.result = REINS_UNSET;
  if (reins_code_branch(self, truth, evaluate_arm, &choice) != REINS_FLOW_NEXT)
    return self->raised = self->error;
  return *choice.result;
}

static ReinsValue
evaluate_chain(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue value = reins_code_evaluate(self, node->first), last = value;
  for (const ReinsSyntax *each = node->first->next; each; each = each->next) {
    ReinsInfix op = each->op;
    if (op <= REINS_INFIX_AND) {
      value = evaluate_choice(self, value, op == REINS_INFIX_AND ? each : NULL,
                              op == REINS_INFIX_OR ? each : NULL);
      continue;
    }
    ReinsValue operand = reins_code_evaluate(self, each);
    self->line = each->line;
    /* In Python, a < b < c is two comparisons. */
    if (!self->is_matlab && each != node->first->next &&
        (op < REINS_INFIX_RANGE || (op >= REINS_INFIX_LESS && op <= REINS_INFIX_UNEQUAL)))
      value = reins_code_binary(self, REINS_INFIX_BOTH, value, compare(self, op, last, operand));
    else
      value = compare(self, op, value, operand);
    last = operand;
  }
  return value;
}

static ReinsValue
evaluate_end(ReinsMachine *self)
{
  ReinsSubscript at = self->subscript;
  const ReinsArray *array = reins_code_as(self, at.base, REINS_VALUE_ARRAY);
  if (!self->is_matlab)
    return REINS_UNSET;
  if (at.count == 0 || reins_code_is_poison(self, at.base) ||
      reins_code_as(self, at.base, REINS_VALUE_UNKNOWN) || (array && array->is_open))
    return reins_code_opaque(self,
                             reins_code_not_numbers(self, at.count > 0 ? at.base : REINS_UNSET));
  if (self->trial && at.base == self->trial->state)
    self->trial->asked_size = TRUE;
  return !array ? REINS_ONE
         : at.count == 1
             ? reins_code_integer(self, array->count)
             : reins_code_integer(
                   self, at.position < array->shape.rank ? array->shape.size[at.position] : 1);
}

static ReinsValue
evaluate_parts(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue parts[3] = {0};
  guint count = 0;
  for (const ReinsSyntax *each = node->first; each; each = each->next, count++)
    parts[MIN(count, 2)] = reins_code_evaluate(self, each);
  if (node->kind == REINS_SYNTAX_SLICE)
    return reins_code_parts(self, REINS_VALUE_SLICE, parts[0], parts[1], parts[2]);
  return count > 3 ? reins_code_fail(self, _("The bounds of this range are not fixed numbers"))
                   : reins_code_range(self, parts[0], count == 3 ? parts[1] : REINS_ONE,
                                      parts[count - 1], TRUE);
}

static ReinsValue
evaluate_unary(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue value = reins_code_evaluate(self, node->first);
  const ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
  if (node->kind == REINS_SYNTAX_NEGATION)
    return reins_code_binary(self, REINS_INFIX_SUBTRACT, REINS_ZERO, value);
  if (node->kind == REINS_SYNTAX_NOT)
    return reins_code_binary(self, REINS_INFIX_EQUAL,
                             node->count > 0 ? reins_code_truth(self, value) : value, REINS_ZERO);
  gboolean has_complex = reins_code_kind(self, value) == REINS_VALUE_COMPLEX;
  array = reins_code_as(self, value, REINS_VALUE_LIST) ? reins_code_numbers(self, value) : array;
  if (array && array->is_open)
    return value;
  if (array && array->shape.rank == 1)
    array = reins_code_reshape(self, array, reins_code_matrix_shape(1, array->count), FALSE);
  for (guint i = 0; array && i < array->count; i++)
    has_complex |= reins_code_kind(self, *reins_code_slot(array, i)) == REINS_VALUE_COMPLEX;
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  has_complex |= unknown && reins_code_kind(self, unknown->scalar) == REINS_VALUE_COMPLEX;
  value = array ? reins_code_wrap(self, reins_code_transpose(self, array)) : value;
  return has_complex && node->count > 0 ? reins_code_apply(self, "conj", &value, 1) : value;
}

/* In MATLAB, the name of a function calls it. */
static ReinsValue
evaluate_name(ReinsMachine *self, const char *name, guint n_results)
{
  ReinsValue value = reins_code_read_name(self, name, n_results == 0);
  ReinsValueKind kind = reins_code_kind(self, value);
  if (!self->is_matlab || reins_code_look_up(self, name) ||
      (kind != REINS_VALUE_CLOSURE && kind != REINS_VALUE_BUILTIN &&
       (kind != REINS_VALUE_UNKNOWN || n_results == 1)))
    return value;
  return reins_code_call(self, value, &(ReinsCodeCall){name, .n_results = n_results});
}

static ReinsValue
evaluate_field(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue base = reins_code_evaluate_base(self, node->first, 1);
  const ReinsSyntax *field = node->first->next;
  const char *name = field->kind == REINS_SYNTAX_STRING
                         ? field->text
                         : reins_code_get_text(self, reins_code_evaluate(self, field));
  return name ? reins_code_field(self, base, name)
              : reins_code_opaque(
                    self, reins_code_fail(self, _("Reins cannot tell which element this is")));
}

static ReinsValue
dispatch(ReinsMachine *self, const ReinsSyntax *node, guint n_results)
{
  switch (node->kind) {
  case REINS_SYNTAX_NAME:
    return evaluate_name(self, node->text, n_results);
  case REINS_SYNTAX_CHAIN:
    return evaluate_chain(self, node);
  case REINS_SYNTAX_CALL:
  case REINS_SYNTAX_INDEX:
    return evaluate_call(self, node, n_results);
  case REINS_SYNTAX_FIELD:
    return evaluate_field(self, node);
  case REINS_SYNTAX_NEGATION:
  case REINS_SYNTAX_NOT:
  case REINS_SYNTAX_TRANSPOSE:
    return evaluate_unary(self, node);
  case REINS_SYNTAX_END:
    return evaluate_end(self);
  case REINS_SYNTAX_SLICE:
  case REINS_SYNTAX_RANGE:
    return evaluate_parts(self, node);
  case REINS_SYNTAX_CHOICE:
    return evaluate_choice(self, reins_code_evaluate(self, node->first->next), node->first,
                           reins_syntax_child(node, 2));
  case REINS_SYNTAX_HANDLE:
    return reins_code_read_name(self, node->first->text, TRUE);
  case REINS_SYNTAX_FUNCTION:
    return reins_code_close(self, node->function);
  case REINS_SYNTAX_COMPREHENSION:
    return reins_code_comprehend(self, node);
  default:
    return reins_code_literal(self, node);
  }
}

ReinsValue
reins_code_evaluate_base(ReinsMachine *self, const ReinsSyntax *node, guint n_results)
{
  self->line = node->line;
  if (!reins_code_descend(self))
    return self->stop;
  ReinsValue value = dispatch(self, node, n_results);
  self->depth--;
  /* MATLAB's c{k} is what the cell holds. */
  const ReinsArray *cells = self->is_matlab && node->kind == REINS_SYNTAX_INDEX && n_results == 1
                                ? reins_code_as(self, value, REINS_VALUE_ARRAY)
                                : NULL;
  return cells && cells->is_cell && cells->count > 0 ? reins_code_item(self, cells, 0) : value;
}

ReinsValue
reins_code_evaluate(ReinsMachine *self, const ReinsSyntax *node)
{
  return reins_code_share(self, reins_code_evaluate_base(self, node, 1));
}
/* NOLINTEND(misc-no-recursion) */
