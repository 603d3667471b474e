#include "formats/equations/format.h"

#include "base/file.h"
#include "base/place.h"
#include "base/text.h"
#include "formats/code/code.h"
#include "formats/format.h"

#include <glib/gi18n.h>

#define MOST_LISTED 12
#define EXTENSIONS "eqn tex"

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  return reins_sample_weigh(sample, reins_equations_recognise(sample->data), EXTENSIONS);
}

static void
list_parameters(GPtrArray *remarks, const GPtrArray *parameters)
{
  g_autoptr(GString) list = g_string_new(NULL);
  for (guint i = 0; i < MIN(parameters->len, MOST_LISTED + 1); i++)
    g_string_append_printf(list, "%s%s", i > 0 ? C_("between names in a list", ", ") : "",
                           i < MOST_LISTED ? reins_excerpt(parameters->pdata[i]).text : "…");
  if (list->len > 0)
    /* Translators: %s is a list of names. Keep “inputs:”. */
    reins_remark(remarks, _("Parameters: %s. To make one an input, list it after “inputs:”."),
                 list->str);
}

static gboolean
report_fault(const ReinsEquationFault *fault, const char *text, GError **error)
{
  guint line = fault->line;
  g_autofree char *file = reins_code_find_file(text, &line);
  /* Translators: a file, a line of it, and a sentence that gives the cause. */
  return file ? reins_fail_at(error, 0, _("In %s, line %u: %s"), reins_excerpt(file).text, line,
                              fault->message)
              : reins_fail_at(error, line, "%s", fault->message);
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  g_autoptr(GString) text = g_string_new(g_bytes_get_data(contents, NULL));
  g_autoptr(ReinsEquations) equations = reins_equations_read(text->str, progress);
  while (equations && reins_code_add_files(text, source->path, equations->undefined, progress)) {
    reins_equations_free(equations);
    equations = reins_equations_read(text->str, progress);
  }
  if (!equations)
    return reins_progress_check(progress, error);
  if (!equations->system)
    return report_fault(&g_array_index(equations->faults, ReinsEquationFault, 0), text->str, error);
  if (text->len > g_bytes_get_size(contents))
    reins_remark(source->remarks, _("The files beside it that it calls were added to its text."));
  source->system = g_steal_pointer(&equations->system);
  reins_equations_set_text(source->system, text->str);
  for (guint i = 0; i < equations->remarks->len; i++)
    reins_remark(source->remarks, "%s", (char *)equations->remarks->pdata[i]);
  list_parameters(source->remarks, equations->parameters);
  return TRUE;
}

const ReinsFormat reins_equations_format = {
    .name = N_("Equations"),
    .extensions = EXTENSIONS,
    .recognise = recognise,
    .read = read_source,
};

gboolean
reins_text_is_equations(const char *text)
{
  text += strspn(text, " \t\r\n");
  ReinsSample sample = {"", text, strlen(text), text};
  return reins_format_recognise(&sample, FALSE) == &reins_equations_format;
}

ReinsSource *
reins_equations_load(const char *path, const char *encoding, ReinsProgress *progress,
                     GError **error)
{
  g_autoptr(ReinsSource) source = reins_source_new(path);
  source->format = &reins_equations_format;
  g_autoptr(GBytes) bytes = reins_file_read(path, progress, error);
  g_autoptr(GBytes) text =
      bytes ? reins_text_decode(bytes, encoding, source->remarks, error) : NULL;
  if (text && read_source(source, text, progress, error))
    return g_steal_pointer(&source);
  reins_place_file(error, path);
  return NULL;
}
