#include "formats/code/candidates.h"

#include "formats/code/machine.h"
#include "formats/equations/words.h"

/* To compare each with each takes too long past this. */
#define MOST_CANDIDATES 200

static const char *
name_of_argument(const ReinsFunction *function, guint index)
{
  gboolean is_method = function->parent && function->parent->is_class &&
                       g_strcmp0(function->decorator, "staticmethod") != 0;
  const ReinsSyntax *parameter = reins_syntax_child(function->parameters, index + is_method);
  return parameter && !function->is_class ? parameter->text : "";
}

int
reins_code_find_time(const ReinsFunction *function)
{
  for (guint i = 0; *name_of_argument(function, 1) && i < 2; i++)
    if (reins_word_is_listed(name_of_argument(function, i), -1, "t time ~ _ _t t_ tt"))
      return (int)i;
  /* As in dy = f(s, y), where s is not used. */
  const ReinsSyntax *result = function->results ? function->results->first : NULL;
  return result && *name_of_argument(function, 1) && *result->text == 'd' &&
                 g_str_equal(result->text + 1, name_of_argument(function, 1)) &&
                 !reins_syntax_find(function->body, reins_syntax_is_name,
                                    name_of_argument(function, 0))
             ? 0
             : -1;
}

static const char *
name_of_state(const ReinsFunction *function)
{
  return name_of_argument(function, reins_code_find_time(function) == 0);
}

static gboolean
is_solver_call(const ReinsSyntax *node, gconstpointer data)
{
  const ReinsProgram *program = data;
  const char *name = node->kind == REINS_SYNTAX_CALL && node->first->next
                         ? reins_syntax_last_name(node->first)
                         : "";
  if (!reins_code_names_solver(name) ||
      (g_str_equal(name, "ode") && program->flags & REINS_CODE_MATLAB))
    return FALSE;
  for (guint i = 0; node->first->kind == REINS_SYNTAX_NAME && i < program->functions->len; i++)
    if (((const ReinsFunction *)program->functions->pdata[i])->name == name)
      return FALSE;
  return TRUE;
}

gboolean
reins_code_calls_solver(const ReinsProgram *program, const ReinsSyntax *node)
{
  return reins_syntax_find(node, is_solver_call, program) != NULL;
}

static gboolean
returns_name(const ReinsSyntax *node, gconstpointer data)
{
  return node->kind == REINS_SYNTAX_RETURN && node->first && node->first->kind == REINS_SYNTAX_NAME;
}

static const char *
name_of_result(const ReinsFunction *function)
{
  const ReinsSyntax *result = function->results && function->results->first
                                  ? function->results
                                  : reins_syntax_find(function->body, returns_name, NULL);
  return result ? result->first->text : "";
}

static gboolean
names_derivative(const char *name, const char *state)
{
  return strstr(name, "dot") || strstr(name, "Dot") || g_str_has_suffix(name, "dt") ||
         (*name == 'd' && g_ascii_strcasecmp(name + 1 + (name[1] == '_'), state) == 0);
}

/* 0 where it cannot be a right-hand side; the higher, the likelier. */
static int
weigh(const ReinsFunction *function)
{
  const char *state = name_of_state(function), *result = name_of_result(function);
  g_autofree char *name = g_ascii_strdown(function->name ? function->name : "", -1);
  if (!*state || *state == '~' || strstr(name, "jac") || strstr(name, "event") ||
      strstr(name, "plot") || g_str_has_prefix(name, "__"))
    return 0;
  /* Its "return" may lie past the part of the text that was read. */
  if (function->results && !function->results->first &&
      !reins_syntax_find(function->body, reins_syntax_is_kind,
                         GUINT_TO_POINTER(REINS_SYNTAX_RETURN)))
    return reins_code_find_time(function) >= 0 && function->is_cut;
  gboolean says_so = names_derivative(result, state) || names_derivative(name, state) ||
                     strstr(name, "rhs") || strstr(name, "deriv") || strstr(name, "dynamics") ||
                     g_str_has_prefix(name, "ode") || g_str_has_suffix(name, "ode");
  gboolean has_input = g_ascii_strcasecmp(name_of_argument(function, 1), "u") == 0 &&
                       (says_so || reins_code_find_time(function) == 0 ||
                        reins_word_is_listed(state, -1, "x X y z s state states"));
  int weight = 2 * (reins_code_find_time(function) >= 0) + 2 * says_so + has_input;
  return weight > 0
             ? 2 * weight - g_regex_match_simple("out|meas|sensor|cost|ctrl|controller", name, 0, 0)
             : 0;
}

static gboolean
is_call_of(const ReinsSyntax *node, gconstpointer name)
{
  return node->kind == REINS_SYNTAX_CALL && reins_syntax_last_name(node->first) == name;
}

static gboolean
calls(const ReinsFunction *caller, const ReinsFunction *callee)
{
  return callee->name && caller->name != callee->name &&
         reins_syntax_find(caller->body, is_call_of, callee->name);
}

/* A step of Runge and Kutta's method calls the model, but is less likely than it. */
GPtrArray *
reins_code_list_candidates(const ReinsProgram *program, gboolean *has_others)
{
  g_autoptr(GPtrArray) all = g_ptr_array_new();
  g_autoptr(GArray) weights = reins_indices_new();
  GPtrArray *best = g_ptr_array_new();
  for (guint i = 0; i < program->functions->len && all->len < MOST_CANDIDATES; i++) {
    int weight = weigh(program->functions->pdata[i]);
    if (weight > 0) {
      g_ptr_array_add(all, program->functions->pdata[i]);
      reins_indices_add(weights, weight);
    }
  }
  guint most = 0;
  for (guint i = 0; i < all->len; i++) {
    const ReinsFunction *each = all->pdata[i];
    guint weight = reins_indices_at(weights, i);
    gboolean is_called = FALSE;
    for (guint k = 0; k < all->len; k++) {
      const ReinsFunction *other = all->pdata[k];
      is_called |= !other->is_expression && reins_indices_at(weights, k) >= weight &&
                   calls(other, each) && !calls(each, other);
      is_called |= each->is_expression && each->body->kind == REINS_SYNTAX_CALL &&
                   is_call_of(each->body, other->name) && each != other;
    }
    if (is_called || weight < most)
      continue;
    g_ptr_array_set_size(best, weight > most ? 0 : (int)best->len);
    g_ptr_array_add(best, all->pdata[i]);
    most = weight;
  }
  *has_others = all->len > best->len;
  return best;
}

static gboolean
indexes(const ReinsSyntax *node, gconstpointer name)
{
  return (node->kind == REINS_SYNTAX_CALL || node->kind == REINS_SYNTAX_INDEX) &&
         reins_syntax_is_name(node->first, name) && node->first->next &&
         !reins_syntax_is_name(node->first->next, "t");
}

static const ReinsSyntax *
find_target(const ReinsSyntax *node)
{
  const ReinsSyntax *target = node->kind == REINS_SYNTAX_ASSIGNMENT ? node->first->next : NULL;
  return target && (target->kind == REINS_SYNTAX_CALL || target->kind == REINS_SYNTAX_INDEX)
             ? target->first
             : target;
}

static gboolean
sets_derivative(const ReinsSyntax *node, gconstpointer data)
{
  const ReinsSyntax *target = find_target(node);
  return target && target->kind == REINS_SYNTAX_NAME &&
         g_regex_match_simple("^(d[a-zA-Z](_?dt)?|[a-zA-Z]_?dot)$", target->text, 0, 0) &&
         !g_str_equal(target->text, "dt");
}

static gboolean
sets(const ReinsSyntax *node, gconstpointer name)
{
  return find_target(node) && reins_syntax_is_name(find_target(node), name);
}

static ReinsSyntax *
list_names(ReinsProgram *program, const char *first, const char *second)
{
  ReinsSyntax *nodes = reins_arena_take(&program->arena, 3 * sizeof(ReinsSyntax));
  nodes[0] = (ReinsSyntax){nodes + 1, .kind = REINS_SYNTAX_LIST};
  nodes[1] = (ReinsSyntax){.next = second ? nodes + 2 : NULL,
                           .text = g_string_chunk_insert_const(program->strings, first),
                           .kind = REINS_SYNTAX_NAME};
  nodes[2] =
      (ReinsSyntax){.text = second ? g_string_chunk_insert_const(program->strings, second) : NULL,
                    .kind = REINS_SYNTAX_NAME};
  return nodes;
}

const ReinsFunction *
reins_code_adopt_statements(ReinsProgram *program)
{
  const ReinsSyntax *first = NULL;
  for (const ReinsSyntax *each = program->body->first; each && !first; each = each->next)
    first =
        each->kind == REINS_SYNTAX_FUNCTION ? NULL : reins_syntax_find(each, sets_derivative, NULL);
  const char *result = first ? find_target(first)->text : NULL;
  char state[2] = {result ? result[*result == 'd' && !g_str_has_suffix(result, "dot")] : 0};
  if (!first || !reins_syntax_find(program->body, indexes, state) ||
      reins_syntax_find(program->body, sets, state))
    return NULL;
  ReinsFunction *function = reins_arena_take(&program->arena, sizeof(ReinsFunction));
  *function = (ReinsFunction){.parameters = list_names(program, "t", state),
                              list_names(program, result, NULL),
                              program->body,
                              .names = g_hash_table_new(NULL, NULL),
                              first->line};
  g_ptr_array_add(program->functions, function);
  return function;
}

gboolean
reins_code_is_of_second_order(const ReinsFunction *function)
{
  const char *state = name_of_state(function), *result = name_of_result(function);
  const char *next = name_of_argument(function, reins_code_find_time(function) < 0 ? 1 : 2);
  gboolean takes_rate = (g_str_has_prefix(next, state) &&
                         reins_word_is_listed(next + strlen(state), -1, "dot _dot d")) ||
                        (*next == 'd' && g_str_equal(next + 1, state) &&
                         !reins_word_is_listed(next, -1, "dx dy dz du"));
  /* As in dv = f(x, v). */
  gboolean gives_rate_of_next = *next && *result == 'd' && g_str_equal(result + 1, next);
  return takes_rate || gives_rate_of_next ||
         (*next && (g_str_has_prefix(result, "dd") || strstr(result, "ddot")) &&
          names_derivative(next, state));
}

gboolean
reins_code_is_discrete(const ReinsFunction *function)
{
  return g_str_equal(name_of_result(function), name_of_state(function)) ||
         g_regex_match_simple("next|new|plus|k_?p?1$", name_of_result(function), G_REGEX_CASELESS,
                              0);
}

static gboolean
has_rows(const ReinsSyntax *node, gconstpointer data)
{
  return (node->kind == REINS_SYNTAX_MATRIX && node->first && node->first->next) ||
         (node->kind == REINS_SYNTAX_LIST && node->first &&
          node->first->kind == REINS_SYNTAX_LIST && node->first->next);
}

static gboolean
makes_matrix(const ReinsSyntax *node, gconstpointer data)
{
  return node->kind == REINS_SYNTAX_CALL &&
         reins_word_is_listed(reins_syntax_last_name(node->first), -1, "zeros eye diag sparse");
}

static gboolean
makes_state_space(const ReinsSyntax *node, gconstpointer data)
{
  return node->kind == REINS_SYNTAX_CALL &&
         reins_word_is_listed(reins_syntax_last_name(node->first), -1, "ss dss StateSpace");
}

/* Whether @node has the state elsewhere than on the right of a matrix product. */
static gboolean
uses_state_otherwise(const ReinsSyntax *node, gconstpointer state)
{
  gboolean is_product =
      node->kind == REINS_SYNTAX_CALL &&
      reins_word_is_listed(reins_syntax_last_name(node->first), -1, "dot matmul reshape");
  for (const ReinsSyntax *each = node->first; each; each = each->next)
    if (reins_syntax_is_name(each, state) && !(is_product && !each->next) &&
        !(node->kind == REINS_SYNTAX_CHAIN && each != node->first &&
          (each->op == REINS_INFIX_PRODUCT || each->op == REINS_INFIX_DOT ||
           (each->op == REINS_INFIX_MULTIPLY && reins_syntax_is_name(node->first, "A")))))
      return TRUE;
  return FALSE;
}

static gboolean
passes_on(const ReinsSyntax *node, gconstpointer name)
{
  return node->kind == REINS_SYNTAX_CALL &&
         reins_code_names_solver(reins_syntax_last_name(node->first)) &&
         reins_syntax_find(node, reins_syntax_is_name, name);
}

gboolean
reins_code_is_about_matrices(const ReinsProgram *program)
{
  const char *name = NULL;
  gboolean has_model = FALSE, is_used = FALSE, is_linear = TRUE;
  for (const ReinsSyntax *each = program->body->first; each; each = each->next) {
    const char *target =
        each->kind == REINS_SYNTAX_ASSIGNMENT ? reins_syntax_last_name(each->first->next) : "";
    has_model |=
        each->kind != REINS_SYNTAX_FUNCTION && reins_syntax_find(each, makes_state_space, NULL);
    if (!name && *target == 'A' && strlen(target) <= 4 &&
        each->first->next->kind == REINS_SYNTAX_NAME &&
        each->first->kind != REINS_SYNTAX_FUNCTION &&
        (reins_syntax_find(each->first, has_rows, NULL) ||
         (program->functions->len == 0 && reins_syntax_find(each->first, makes_matrix, NULL))))
      name = target;
  }
  for (guint i = 0; name && i < program->functions->len; i++) {
    const ReinsFunction *function = program->functions->pdata[i];
    gboolean only_passes = function->is_expression && function->body->kind == REINS_SYNTAX_CALL;
    is_used |= g_hash_table_contains(function->names, name);
    is_linear &= only_passes || weigh(function) == 0 ||
                 !reins_syntax_find(function->body, uses_state_otherwise, name_of_state(function));
  }
  if (!name)
    return has_model;
  return is_linear || !(is_used || reins_syntax_find(program->body, passes_on, name));
}
