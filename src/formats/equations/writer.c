#include "formats/equations/writer.h"

#include "formats/equations/notation.h"
#include "formats/equations/words.h"

#define TERMS_IN_LINE 6

typedef struct {
  guint head, tail; /* in the order of the kinds, and then of the rows */
  guint arc;
} Term;

typedef struct {
  const ReinsSystem *system;
  guint *vertices;                        /* the states, the inputs and then the outputs */
  guint starts[REINS_N_VERTEX_KINDS + 1]; /* of each kind there */
  GArray *terms;
} Order;

static int
compare_terms(gconstpointer a, gconstpointer b)
{
  const Term *first = a, *second = b;
  return first->head != second->head ? (int)first->head - (int)second->head
                                     : (int)first->tail - (int)second->tail;
}

static void
order_init(Order *self, const ReinsSystem *system)
{
  guint n_vertices = reins_system_n_vertices(system), count = 0;
  g_autofree guint *place = g_new0(guint, n_vertices + 1);
  *self =
      (Order){system, g_new0(guint, n_vertices + 1), {0}, g_array_new(FALSE, FALSE, sizeof(Term))};
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++) {
    for (guint v = 0; v < n_vertices; v++)
      if (reins_system_vertex_kind(system, v) == kind)
        self->vertices[place[v] = count++] = v;
    self->starts[kind + 1] = count;
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    g_array_append_vals(self->terms, &(Term){place[arc->head], place[arc->tail], a}, 1);
  }
  g_array_sort(self->terms, compare_terms);
}

/* a, b and c, unless a vertex has a name such as a12, or a coefficient has that letter. Then the
 * letter is repeated. */
static char *
choose_letter(const ReinsSystem *system, ReinsArcKind kind, const char *const *coefficients)
{
  GString *letter = g_string_append_c(g_string_new(NULL), (char)('a' + kind));
  for (gboolean clashes = TRUE; clashes;) {
    clashes = FALSE;
    for (guint v = 0; !clashes && v < reins_system_n_vertices(system); v++) {
      const char *name = reins_system_name(system, v);
      const char *index = g_str_has_prefix(name, letter->str) ? name + letter->len : "";
      clashes = strspn(index + strspn(index, "_{"), G_CSET_DIGITS ",") > 1;
    }
    for (guint a = 0; coefficients && !clashes && a < reins_system_n_arcs(system); a++)
      clashes = coefficients[a] && strstr(coefficients[a], letter->str);
    if (clashes)
      g_string_append_c(letter, *letter->str);
  }
  return g_string_free(letter, FALSE);
}

static void
append_entry(GString *text, const Order *order, const Term *term, char **letters,
             gboolean is_braced)
{
  ReinsVertexKind head = reins_system_vertex_kind(order->system, order->vertices[term->head]);
  ReinsVertexKind tail = reins_system_vertex_kind(order->system, order->vertices[term->tail]);
  guint row = term->head - order->starts[head] + 1, column = term->tail - order->starts[tail] + 1;
  g_string_append_printf(text,
                         MAX(row, column) > 9 ? "%s_{%u,%u}"
                         : is_braced          ? "%s_{%u%u}"
                                              : "%s%u%u",
                         letters[reins_arc_kind_between(tail, head)], row, column);
}

void
reins_equations_append(GString *text, const ReinsSystem *system, const ReinsEquationStyle *style,
                       gconstpointer data)
{
  Order order;
  order_init(&order, system);
  g_auto(GStrv) letters = g_new0(char *, REINS_N_ARC_KINDS + 1);
  for (ReinsArcKind kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    letters[kind] = choose_letter(system, kind, style->coefficients);
  for (guint row = 0, next = 0; row < reins_system_n_vertices(system); row++) {
    guint head = order.vertices[row], first = next;
    if (reins_system_is_input(system, head))
      continue;
    g_string_append(text, row > 0 ? style->between_lines : "");
    style->append_name(text, system, head, reins_system_is_state(system, head), data);
    g_string_append(text, style->equals);
    for (; next < order.terms->len && g_array_index(order.terms, Term, next).head == row; next++) {
      const Term *term = &g_array_index(order.terms, Term, next);
      const char *given = style->coefficients ? style->coefficients[term->arc] : NULL;
      gboolean subtracts = next > first && given && *given == '-';
      if (next > first)
        g_string_append_printf(text, "%s %c ",
                               (next - first) % TERMS_IN_LINE ? "" : style->long_sum,
                               subtracts ? '-' : '+');
      if (given)
        g_string_append(text, given + subtracts);
      else
        append_entry(text, &order, term, letters, *style->times != '*');
      style->append_name(g_string_append(text, style->times), system, order.vertices[term->tail],
                         FALSE, data);
    }
    g_string_append(text, next == first ? "0" : "");
  }
  g_free(order.vertices);
  g_array_unref(order.terms);
}

char *
reins_equations_quote(const char *name)
{
  GString *quoted = g_string_new("\"");
  for (const char *c = name; *c; c++) {
    if (*c == '"' || (*c == '\\' && strchr("\"\\", c[1])))
      g_string_append_c(quoted, '\\');
    g_string_append_c(quoted, *c);
  }
  return g_string_free(g_string_append_c(quoted, '"'), FALSE);
}

/* The key under which the reader takes a bare @name for just that name, or NULL. */
static const char *
find_bare_key(ReinsEquationReader *reader, const char *name)
{
  g_autofree char *composed = reins_compose_letters(name);
  g_autofree char *folded = reins_fold_mathematics(composed);
  ReinsToken token;
  const char *end = reins_scan_name(reader, &(ReinsNotation){0}, folded, &token);
  gboolean is_plain =
      end && !*end && token.type == REINS_TOKEN_NAME && g_str_equal(token.spelling, name) &&
      !reins_names_function(name, -1) &&
      !reins_word_is_listed(name, -1,
                            REINS_JOINING_WORDS " " REINS_BRANCH_WORDS " " REINS_LOOP_WORDS " A") &&
      !g_str_has_suffix(name, "dot") && !g_str_has_suffix(name, "dt") && !strpbrk(name, "^+-");
  return is_plain ? token.key : NULL;
}

/* Each name as it is written. */
static GStrv
spell_names(const ReinsSystem *system)
{
  g_auto(ReinsEquationReader) reader;
  reins_reader_init(&reader, NULL);
  guint n_vertices = reins_system_n_vertices(system);
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < n_vertices; v++)
    g_hash_table_add(taken, (char *)reins_system_name(system, v));
  GStrv names = g_new0(char *, n_vertices + 1);
  for (guint v = 0; v < n_vertices; v++) {
    const char *name = reins_system_name(system, v), *key = find_bare_key(&reader, name);
    gboolean is_bare = key && (g_str_equal(key, name) || g_hash_table_add(taken, (char *)key));
    names[v] = is_bare ? g_strdup(name) : reins_equations_quote(name);
  }
  return names;
}

static void
append_name(GString *text, const ReinsSystem *system, guint vertex, gboolean is_derivative,
            gconstpointer names)
{
  g_string_append_printf(text, "%s%s", ((char *const *)names)[vertex], is_derivative ? "'" : "");
}

char *
reins_equations_write(const ReinsSystem *system)
{
  return reins_equations_write_with(system, NULL);
}

char *
reins_equations_write_with(const ReinsSystem *system, const char *const *coefficients)
{
  const ReinsEquationStyle style = {append_name, " = ", "*", "\n", "", coefficients};
  g_auto(GStrv) names = spell_names(system);
  GString *text = g_string_new(NULL);
  for (ReinsVertexKind kind = REINS_INPUT; kind <= REINS_OUTPUT; kind++) {
    gsize start = text->len;
    for (guint v = 0; v < reins_system_n_vertices(system); v++)
      if (reins_system_vertex_kind(system, v) == kind)
        g_string_append_printf(text, "%s%s %s",
                               text->len > start ? "" : reins_vertex_kinds[kind].list_key,
                               text->len > start ? "," : ":", names[v]);
    g_string_append(text, text->len > start ? "\n" : "");
  }
  reins_equations_append(text, system, &style, (gconstpointer)names);
  return g_string_free(g_string_append(text, reins_system_has_states(system) ? "\n" : ""), FALSE);
}
