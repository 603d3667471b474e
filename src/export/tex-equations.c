#include "export/tex-equations.h"

#include "export/tex-formula.h"
#include "export/tex-text.h"
#include "formats/equations/writer.h"

/* The length of the letter or command that @tex starts with, if only a subscript follows; or 0. */
static gsize
measure_base(const char *tex)
{
  gsize length =
      *tex == '\\' ? 1 + strspn(tex + 1, G_CSET_a_2_z G_CSET_A_2_Z) : g_ascii_isalpha(*tex);
  return !tex[length] || (tex[length] == '_' && !strchr(tex, '^')) ? length : 0;
}

static void
append_name(GString *text, const ReinsSystem *system, guint vertex, gboolean is_derivative,
            gconstpointer data)
{
  const char *name = reins_system_name(system, vertex);
  g_autofree ReinsFormula *formula = g_new(ReinsFormula, 1);
  g_autoptr(GString) tex = g_string_new(NULL);
  if (reins_formula_find(formula, name, name, REINS_READ_NAME) && formula->start == name &&
      !*formula->end) {
    reins_tex_append_formula(tex, formula);
    g_string_erase(g_string_truncate(tex, tex->len - 1), 0, 1);
  } else {
    reins_tex_append(g_string_assign(tex, "\\text{"), name, REINS_READ_NAME);
    g_string_append_c(tex, '}');
  }
  int base = (int)measure_base(tex->str);
  if (!is_derivative)
    g_string_append(text, tex->str);
  else if (base > 0)
    g_string_append_printf(text, "\\dot{%.*s}%s", base, tex->str, tex->str + base);
  else
    g_string_append_printf(text, "\\frac{d}{dt} %s", tex->str);
}

char *
reins_tex_equations(const ReinsSystem *system)
{
  static const ReinsEquationStyle style = {append_name, " &= ", " ", " \\\\\n  ",
                                           " \\\\\n    &\\quad"};
  GString *tex = g_string_new("\\begin{align*}\n  ");
  reins_equations_append(tex, system, &style, NULL);
  return g_string_free(g_string_append(tex, "\n\\end{align*}\n"), FALSE);
}
