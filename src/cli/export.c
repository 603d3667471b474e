#include "config.h"

#include "export/compose.h"

#include "base/error.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/part.h"
#include "cli/question.h"
#include "cli/targets.h"
#include "export/write.h"

#include <glib/gi18n.h>
#include <stdio.h>

/* As typed. Each is NULL where it was not given. */
typedef struct {
  char *format, *view, *style, *width, *dpi, *background, *text_size, *colouring;
  char **show, **hide;
  gboolean arrange, no_arrange;
  ReinsPartOptions part;
} Words;

static void
words_clear(Words *self)
{
  char *singles[] = {self->format, self->view,       self->style,     self->width,
                     self->dpi,    self->background, self->text_size, self->colouring};
  for (gsize i = 0; i < G_N_ELEMENTS(singles); i++)
    g_free(singles[i]);
  g_strfreev(self->show);
  g_strfreev(self->hide);
  reins_part_options_clear(&self->part);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

/* Leaves @choice as it is where @word is NULL. */
static gboolean
choose(const char *option, const char *word, const char *const *keys, guint *choice, GError **error)
{
  int index = word ? reins_key_index(keys, word) : (int)*choice;
  if (index >= 0) {
    *choice = index;
    return TRUE;
  }
  g_autofree char *list = g_strjoinv(C_("between names in a list", ", "), (char **)keys);
  /* Translators: an option, what was typed for it, and a list of the words that it takes. */
  return reins_console_misuse(error, _("%s does not take “%s”; choose from %s"), option, word,
                              list);
}

static gboolean
switch_parts(const char *option, char **lists, gboolean on, ReinsExportOptions *options,
             GError **error)
{
  g_autofree char *joined = lists ? g_strjoinv(",", lists) : g_strdup("");
  g_auto(GStrv) names = g_strsplit(joined, ",", -1);
  for (char **name = names; *name; name++) {
    guint part = 0;
    if (!choose(option, g_strstrip(*name), reins_export_part_keys, &part, error))
      return FALSE;
    options->parts[part] = on;
  }
  return TRUE;
}

/* A number that @unit may follow, or else NAN. */
static double
parse_measure(const char *word, const char *unit)
{
  g_autofree char *pointed = g_strdelimit(g_strdup(word), ",", '.');
  char *rest = NULL;
  double number = g_ascii_strtod(pointed, &rest);
  return !*g_strchug(rest) || g_str_equal(rest, unit) ? number : NAN;
}

static gboolean
parse_width(const char *word, double *width, GError **error)
{
  static const char *const names[] = {"natural", "one-column", "two-columns", NULL};
  static const double widths[] = {0, REINS_ONE_COLUMN_WIDTH, REINS_TWO_COLUMN_WIDTH};
  if (!word)
    return TRUE;
  int preset = reins_key_index(names, word);
  *width = preset >= 0 ? widths[preset] : parse_measure(word, "mm");
  return preset >= 0 || (*width >= REINS_LEAST_WIDTH && *width <= REINS_MOST_WIDTH) ||
         reins_console_misuse(
             error,
             /* Translators: keep natural, one-column and two-columns in English. */
             _("--width takes millimetres from %d to %d, or natural, one-column "
               "or two-columns, not “%s”"),
             (int)REINS_LEAST_WIDTH, (int)REINS_MOST_WIDTH, word);
}

static gboolean
parse_text_size(const char *word, double *size, GError **error)
{
  if (!word)
    return TRUE;
  gboolean is_automatic = g_ascii_strcasecmp(word, "auto") == 0;
  *size = is_automatic ? 0 : parse_measure(word, "pt");
  return is_automatic || (*size >= REINS_LEAST_TEXT_SIZE && *size <= REINS_MOST_TEXT_SIZE) ||
         reins_console_misuse(error,
                              /* Translators: keep auto in English. */
                              _("--text-size takes points from %d to %d, or auto, not “%s”"),
                              (int)REINS_LEAST_TEXT_SIZE, (int)REINS_MOST_TEXT_SIZE, word);
}

static gboolean
parse_dpi(const char *word, guint *dpi, GError **error)
{
  guint64 number = *dpi;
  if (word && !g_ascii_string_to_unsigned(word, 10, REINS_LEAST_DPI, REINS_MOST_DPI, &number, NULL))
    return reins_console_misuse(error, _("--dpi takes an integer from %d to %d, not “%s”"),
                                REINS_LEAST_DPI, REINS_MOST_DPI, word);
  *dpi = (guint)number;
  return TRUE;
}

/* Changes @options by what was typed. The format and the view never come from the document. */
static gboolean
apply_words(const Words *words, const char *out, ReinsExportOptions *options, GError **error)
{
  static const char *const backgrounds[] = {"white", "transparent", NULL};
  if (!reins_export_format_of_path(out, &options->format) && !words->format) {
    g_autofree char *extensions = reins_export_formats_list_extensions();
    /* Translators: a file's name, and a list of extensions. */
    return reins_console_misuse(
        error, _("The name “%s” does not say the format; give --format, or end it in one of %s"),
        out, extensions);
  }
  options->view = REINS_EXPORT_SYSTEM;
  options->print.fit = words->arrange || (options->print.fit && !words->no_arrange);
  return choose("--format", words->format, reins_export_format_keys(), &options->format, error) &&
         choose("--view", words->view, reins_export_view_keys, &options->view, error) &&
         choose("--style", words->style, reins_print_style_keys, &options->print.style, error) &&
         choose("--colour-by", words->colouring, reins_colouring_keys, &options->colouring,
                error) &&
         choose("--background", words->background, backgrounds,
                (guint *)&options->print.transparent, error) &&
         switch_parts("--show", words->show, TRUE, options, error) &&
         switch_parts("--hide", words->hide, FALSE, options, error) &&
         parse_width(words->width, &options->print.width, error) &&
         parse_text_size(words->text_size, &options->print.text_size, error) &&
         parse_dpi(words->dpi, &options->print.dpi, error);
}

static gboolean
check_usage(const ReinsQuestionOptions *question, const Words *words, char **files, GError **error)
{
  ReinsExportOptions options = {0};
  if (!apply_words(words, files[1], &options, error))
    return FALSE;
  if (!g_str_equal(files[1], "-") && !reins_input_check_target(files[0], files[1], error))
    return FALSE;
  gboolean is_figure = reins_export_format_is_figure(options.format);
  if (!reins_part_options_check(&words->part,
                                is_figure && reins_export_view_has_drawing(options.view), error))
    return FALSE;
  if (options.colouring != reins_export_options_colouring(&options))
    return reins_console_misuse(error, _("--colour-by goes only with a figure of the system"));
  gboolean is_report = reins_export_format_has(options.format, REINS_EXPORT_IS_REPORT);
  if (is_report && reins_target_options_are_given())
    return reins_console_misuse(error, _("The report is on all the states, and takes no targets"));
  if (!question->has_problem && (is_report || options.colouring != REINS_NO_COLOURING))
    reins_input_do_without_terminals();
  if (is_figure)
    return (options.view == REINS_EXPORT_COMPARISON && question->has_k) ||
           reins_question_options_check(question, error);
  if (options.view != REINS_EXPORT_SYSTEM)
    return reins_console_misuse(error, _("--view goes only with a figure"));
  if (!question->has_problem && !is_report)
    return reins_question_options_require_problem(question, error);
  return reins_question_options_check(question, error);
}

static gboolean
has_positions(const ReinsSystem *system)
{
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (reins_system_vertex(system, v)->placed)
      return TRUE;
  return FALSE;
}

static ReinsExportRequest *
solve_file(ReinsQuestionOptions *question, const Words *words, char **files,
           ReinsExportOptions *options, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  double seconds = 0;
  g_autoptr(ReinsAnalysis) analysis =
      reins_question_options_analyse(question, files[0], watch->progress, &seconds, error);
  if (!analysis)
    return NULL;
  gint64 start = g_get_monotonic_time();
  *options = reins_export_options_recall(analysis->drawing);
  g_autoptr(ReinsExportRequest) request = reins_export_request_new(analysis->drawing);
  request->analysis = g_steal_pointer(&analysis);
  request->side = question->side;
  request->question = question->question;
  request->has_question = question->has_problem;
  request->panel_k = question->has_k ? question->question.k : REINS_NONE;
  if (!apply_words(words, files[1], options, error) ||
      !reins_part_options_find(&words->part, request->system, &request->part, error) ||
      !reins_export_request_solve(request, options, watch->progress, error))
    return NULL;

  options->print.fit |= !has_positions(request->system);

  /* Running out of time leaves the best so far to write, but an interrupt leaves OUT alone. */
  seconds += (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
  gboolean timed_out = question->time_limit >= 0 && seconds + 0.01 >= question->time_limit;
  return timed_out || reins_progress_check(watch->progress, error) ? g_steal_pointer(&request)
                                                                   : NULL;
}

static gboolean
write_result(ReinsExportRequest *request, const ReinsExportOptions *options, const char *out,
             GError **error)
{
  g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  g_autoptr(GBytes) bytes = reins_export_render(request, options, warnings, watch->progress, error);
  g_clear_pointer(&watch, reins_watch_free);
  if (!bytes)
    return FALSE;
  for (guint i = 0; i < warnings->len; i++)
    reins_console_say(_("Warning: %s"), (char *)warnings->pdata[i]);
  if (!g_str_equal(out, "-"))
    return reins_write_bytes(bytes, out, error);
  fwrite(g_bytes_get_data(bytes, NULL), 1, g_bytes_get_size(bytes), stdout);
  return TRUE;
}

static ReinsExit
export_file(ReinsQuestionOptions *question, const Words *words, char **files)
{
  ReinsExportOptions options;
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsExportRequest) request = solve_file(question, words, files, &options, &error);
  if (!request)
    return reins_console_fail(error);

  ReinsStatus status = reins_export_request_status(request, &options);
  if (!write_result(request, &options, files[1], &error)) {
    ReinsExit failure = reins_console_fail(error);
    if (status == REINS_OPTIMAL || !g_error_matches(error, REINS_ERROR, REINS_ERROR_NOT_APPLICABLE))
      return failure;
  } else if (status == REINS_FRAGILE) {
    reins_console_say("%s", _("No selection survives the loss, so the figure has none"));
  } else if (status == REINS_INFEASIBLE) {
    reins_console_say("%s", _("k is too small, so the figure has no selection for it"));
  } else if (status == REINS_UNCONTROLLABLE) {
    g_autofree char *why = reins_export_request_explain_failure(request, &options);
    reins_console_say("%s", why);
  }
  return reins_exit_for_status(status);
}

ReinsExit
reins_command_export(char ***arguments)
{
  g_auto(Words) words = {0};
  g_autofree char *keys =
      g_strjoinv(C_("between names in a list", ", "), (char **)reins_export_format_keys());
  /* Translators: %s is a list of formats. */
  g_autofree char *format_help = g_strdup_printf(_("%s; by default as OUT ends"), keys);
  const GOptionEntry entries[] = {
      {"view", 0, 0, G_OPTION_ARG_STRING, &words.view,
       /* Translators: keep the five values in English. */
       N_("system (by default), comparison, bipartite, condensation or curve"), N_("VIEW")},
      {"format", 0, 0, G_OPTION_ARG_STRING, &words.format, format_help, N_("FORMAT")},
      {"show", 0, 0, G_OPTION_ARG_STRING_ARRAY, &words.show,
       /* Translators: keep the ten values in English. */
       N_("Any of chosen, costs, unchosen, hulls, reasons, matching, notes, legend, caption and "
          "both"),
       N_("PART,…")},
      /* Translators: of the parts that --show takes. */
      {"hide", 0, 0, G_OPTION_ARG_STRING_ARRAY, &words.hide, N_("Leave out any of the same"),
       N_("PART,…")},
      /* Translators: keep the three values in English. */
      {"style", 0, 0, G_OPTION_ARG_STRING, &words.style, N_("colour, greyscale or paper"),
       N_("STYLE")},
      {"colour-by", 0, 0, G_OPTION_ARG_STRING, &words.colouring,
       /* Translators: keep the five values in English. */
       N_("driver, deletion, centrality, edge-class or none"), N_("MEASURE")},
      {"width", 0, 0, G_OPTION_ARG_STRING, &words.width,
       /* Translators: keep natural, one-column and two-columns in English. */
       N_("Millimetres, or natural, one-column or two-columns"), N_("WIDTH")},
      {"text-size", 0, 0, G_OPTION_ARG_STRING, &words.text_size,
       /* Translators: keep auto in English. */
       N_("The size of names in points, or auto"), N_("SIZE")},
      {"arrange", 0, 0, G_OPTION_ARG_NONE, &words.arrange,
       N_("Lay the system out for the page, even if it has positions"), NULL},
      {"no-arrange", 0, 0, G_OPTION_ARG_NONE, &words.no_arrange,
       N_("Keep the positions, even if the last export did not"), NULL},
      {"dpi", 0, 0, G_OPTION_ARG_STRING, &words.dpi, N_("A PNG’s pixels for each inch"), "N"},
      /* Translators: the help for --background. */
      {"background", 0, 0, G_OPTION_ARG_STRING, &words.background, N_("Of a PNG or an SVG"),
       "white|transparent"},
      G_OPTION_ENTRY_NULL,
  };
  ReinsQuestionOptions question;
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = reins_input_context_new(
      _("FILE OUT"),
      _("Writes a figure, the chosen links or the programme to OUT, or with “-” to standard\n"
        "output. A figure looks as it did when FILE was last exported from the window."));
  reins_question_options_add(&question, context, REINS_QUESTION_ALL);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  reins_part_options_add(&words.part, context);
  reins_output_add_options(context);
  if (!reins_console_parse(context, arguments, 2, &error) ||
      !check_usage(&question, &words, *arguments + 1, &error))
    return reins_console_fail(error);
  return export_file(&question, &words, *arguments + 1);
}
