/* Tells the language of a text from a few of its lines. */
#include "formats/code/code.h"

#define DERIVATIVE "^[ \\t]*(d[a-zA-Z](_?dt)?|[a-zA-Z]_?dot)"
#define CODE "^[^%#\"\\\\\\n]*"

static gboolean
shows(const char *text, const char *pattern)
{
  return g_regex_match_simple(pattern, text, G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

ReinsDialect
reins_find_dialect(const char *text)
{
  if (shows(text, "^[ \\t]*def +[^ (\\n]+ *\\(|" CODE
                  "\\b(lambda +\\w+ *, *\\w[\\w, =.]*:|(solve_ivp|odeint)\\()"
                  "|" DERIVATIVE "(\\[\\d+\\] *=| *= *np\\.)"))
    return REINS_DIALECT_PYTHON;
  if (shows(text,
            "^[ \\t]*function( *\\[| +\\w)[^\\n]*\\(|" CODE "(@ *\\(|\\b(ode\\d\\d\\w*|lsode) *\\()"
            "|" DERIVATIVE "(\\(([1-9]\\d*|i)(, *[1:])?\\) *=| *= *(\\[|zeros))"))
    return REINS_DIALECT_MATLAB;
  return REINS_DIALECT_MATHEMATICS;
}

const char *
reins_find_other_language(const char *text)
{
  static const struct {
    const char *name, *pattern;
  } languages[] = {
      {"Julia", "^[ \\t]*(function +\\w+!\\(|using "
                "+(DifferentialEq|OrdinaryDiffEq|ModelingToolkit))|= *ODEProblem\\("},
      {"R", "^[ \\t]*([\\w.]+ *<- *function *\\(|library\\(deSolve\\))"},
      {"Fortran", "^[ \\t]*(?i)(subroutine +\\w+ *\\(|implicit +none)"},
      {"Modelica", "^[ \\t]*(initial +)?equation[ \\t]*$"},
      {"Mathematica", "\\b(NDSolve|NDSolveValue|DSolve|StateSpaceModel)\\["},
      {"C", "^[ \\t]*(static +)?(void|int) +[\\w:]+ "
            "*\\([^)\\n]*\\b(double|float|realtype|state_type)\\b[^)\\n]*[[*&]"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(languages); i++)
    if (shows(text, languages[i].pattern))
      return languages[i].name;
  return NULL;
}
