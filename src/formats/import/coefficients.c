/* Keeps the entries of A, B and C, by writing the equations that they make. */
#include "formats/import/parts.h"

#include "algebra/functions.h"
#include "base/number.h"
#include "base/place.h"
#include "formats/equations/equations.h"
#include "formats/equations/writer.h"
#include "model/binding.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#define SHORT_DIGITS 12
#define LARGEST_DENOMINATOR 10000
#define ROUNDING (4 * DBL_EPSILON)

/* "x" marks a nonzero more often than it names one. */
static gboolean
is_free(const ReinsEntry *entry)
{
  return entry->text && reins_word_is_among(entry->text, REINS_FREE_ENTRY " x");
}

void
reins_importer_note_coefficient(ReinsImporter *self, const ReinsSystem *system,
                                const ReinsEntry *entry)
{
  self->result->has_coefficients |= entry->text ? !is_free(entry) : entry->value != 1;
  if (!self->coefficients)
    return;
  g_array_set_size(self->coefficients, reins_system_n_arcs(system) - 1);
  g_array_append_vals(self->coefficients, entry, 1);
}

/* Rounding must not break a balance such as 0.1 + 0.2 = 0.3, or ⅓ + ⅓ = ⅔. So a double stands for a
 * short decimal beside it, also in single precision, or else for a convergent of its continued
 * fraction. */
static char *
write_number(double value)
{
  ReinsNumberText decimal = reins_number_rounded(value, SHORT_DIGITS);
  if (fabs(g_ascii_strtod(decimal.text, NULL) - value) <= ROUNDING * fabs(value))
    return g_strdup(decimal.text);
  ReinsNumberText single = reins_number_rounded(value, FLT_DIG);
  if ((float)g_ascii_strtod(single.text, NULL) == value)
    return g_strdup(single.text);
  double before = 0, denominator = 1;
  for (double rest = value; denominator <= LARGEST_DENOMINATOR && fabs(value) < 1e6;) {
    double numerator = round(value * denominator);
    if (fabs(numerator / denominator - value) <= ROUNDING * fabs(value))
      return g_strdup_printf("(%.0f/%.0f)", numerator, denominator);
    rest = 1 / (rest - floor(rest));
    double next = floor(rest) * denominator + before;
    before = denominator;
    denominator = next;
  }
  return g_strdup(reins_number_exact(value).text);
}

/* k(1) and k[1] are elements, and no products. */
static gboolean
write_subscript(const GMatchInfo *match, GString *text, gpointer data)
{
  g_autofree char *name = g_match_info_fetch(match, 1), *index = g_match_info_fetch(match, 2);
  g_string_append_printf(text, reins_function_arity(name) ? "%s(%s)" : "%s_{%s}", name, index);
  return FALSE;
}

/* NULL where it is free. */
static char *
write_entry(const ReinsEntry *entry, const GRegex *subscripts)
{
  if (is_free(entry))
    return NULL;
  if (!entry->text)
    return write_number(entry->value);
  g_autofree char *formula =
      g_regex_replace_eval(subscripts, entry->text, -1, 0, 0, write_subscript, NULL, NULL);
  return g_strdup_printf(strpbrk(formula + 1, "+-− ") ? "(%s)" : "%s", formula);
}

static gboolean
check_entry(const ReinsImporter *self, const ReinsEntry *entry, GError **error)
{
  if (entry->text ? !strpbrk(entry->text, "\n=;#%")
                  : entry->kind == REINS_CELL_NUMBER && isfinite(entry->value))
    return TRUE;
  return reins_importer_fail(
      self, REINS_PART_A, 0, error,
      entry->kind == REINS_CELL_UNCLEAR
          ? _("The mark in row %u, column %u could be a decimal or a thousands mark, so the "
              "coefficients cannot be kept")
          : _("The entry in row %u, column %u is no real number or formula, so the coefficients "
              "cannot be kept"),
      entry->row + 1, entry->column + 1);
}

/* A diagonal E divides the rows. */
static gboolean
write_coefficient(const ReinsImporter *self, const ReinsEntry *entry, guint row,
                  const GRegex *subscripts, char **text, GError **error)
{
  const ReinsEntry *scale =
      self->e && row < self->e->entries->len ? reins_matrix_entry(self->e, row) : NULL;
  if (!check_entry(self, entry, error) || (scale && !check_entry(self, scale, error)))
    return FALSE;
  g_autofree char *own = write_entry(entry, subscripts);
  g_autofree char *divisor = scale ? write_entry(scale, subscripts) : NULL;
  if (scale && !divisor)
    divisor = g_strdup_printf("e_{%u,%u}", row + 1, row + 1);
  *text = own && divisor && !g_str_equal(divisor, "1") ? g_strdup_printf("%s/(%s)", own, divisor)
                                                       : g_steal_pointer(&own);
  return TRUE;
}

/* Only what the matrices gave. Dedicated inputs, and links that are off, stay additions. */
static char *
write_equations(const ReinsImporter *self, const ReinsSystem *system, GError **error)
{
  g_autoptr(GRegex) subscripts = g_regex_new("(\\pL\\w*)[[(](\\d+(?:, ?\\d+)?)[])]", 0, 0, NULL);
  g_autoptr(ReinsSystem) given = reins_system_new();
  g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
  g_autofree guint *copy_of = reins_index_map_new(reins_system_n_vertices(system));
  g_autofree guint8 *has_arc = g_new0(guint8, reins_system_n_vertices(system));
  const ReinsEntry *entries = (const ReinsEntry *)self->coefficients->data;
  for (guint a = 0; a < self->coefficients->len; a++)
    if (entries[a].kind != REINS_CELL_EMPTY)
      has_arc[reins_system_arc(system, a)->tail] = has_arc[reins_system_arc(system, a)->head] =
          TRUE;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (has_arc[v] || reins_system_is_state(system, v))
      copy_of[v] = reins_system_add_vertex(given, reins_system_vertex(system, v));
  for (guint a = 0; a < self->coefficients->len; a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    char *text = NULL;
    if (entries[a].kind == REINS_CELL_EMPTY)
      continue;
    if (!write_coefficient(self, &entries[a], arc->head, subscripts, &text, error))
      return NULL;
    g_ptr_array_add(texts, text);
    reins_system_add_arc(given, &(ReinsArc){copy_of[arc->tail], copy_of[arc->head]});
  }
  return reins_equations_write_with(given, (const char *const *)texts->pdata);
}

gboolean
reins_importer_keep_coefficients(ReinsImporter *self, ReinsSystem *system, GError **error)
{
  g_autofree char *text = write_equations(self, system, error);
  g_autoptr(ReinsEquations) equations = text ? reins_equations_read(text, self->progress) : NULL;
  if (!equations)
    return text && reins_progress_check(self->progress, error);
  if (!equations->system)
    return reins_importer_fail(self, REINS_PART_A, 0, error,
                               /* Translators: %s is a sentence that gives the cause. */
                               _("The entries do not make equations. %s"),
                               g_array_index(equations->faults, ReinsEquationFault, 0).message);
  reins_equations_set_text(system, text);
  reins_system_set_model(system, equations->system->model);
  g_autoptr(ReinsBinding) binding = reins_binding_new(system);
  return !system->model || (binding && system->model->is_linear) ||
         reins_importer_fail(
             self, REINS_PART_A, 0, error,
             _("An entry comes to 0, or has a state, an input or the time in it, so "
               "the coefficients cannot be kept"));
}
