#include "config.h"

#include "base/error.h"
#include "base/file.h"
#include "base/place.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/output.h"
#include "cli/question.h"
#include "export/worksheet/worksheet.h"
#include "export/write.h"
#include "formats/load.h"
#include "teach/exercises/folder.h"
#include "teach/exercises/statement.h"

#include <glib/gi18n.h>

typedef struct {
  const char *sheet;
  char *solutions, *title, *encoding;
  gboolean letter;
  ReinsQuestionOptions asked;
} Options;

static void
options_clear(Options *self)
{
  g_free(self->solutions);
  g_free(self->title);
  g_free(self->encoding);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static gboolean
check_targets(const Options *options, const GPtrArray *paths, GError **error)
{
  const char *targets[] = {options->sheet, options->solutions, NULL};
  for (const char **target = targets; *target; target++) {
    g_autofree char *name = g_filename_display_name(*target);
    if (!reins_output_check(*target, paths, error))
      return FALSE;
    if (!reins_path_has_extension(*target, "pdf"))
      return reins_console_misuse(error, _("“%s” is a file to write, so it must end in .pdf"),
                                  name);
  }
  g_autofree char *sheet = g_canonicalize_filename(options->sheet, NULL);
  g_autofree char *solutions = targets[1] ? g_canonicalize_filename(targets[1], NULL) : NULL;
  return (g_strcmp0(sheet, solutions) != 0 && !reins_file_is_same(sheet, solutions)) ||
         reins_console_misuse(error, _("The worksheet and the solutions need different names"));
}

static GPtrArray *
list_files(char **names, guint count, GError **error)
{
  g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < count; i++)
    if (g_file_test(names[i], G_FILE_TEST_IS_DIR))
      g_ptr_array_extend_and_steal(paths, reins_folder_find_exercises(names[i], NULL));
    else
      g_ptr_array_add(paths, g_strdup(names[i]));
  if (paths->len > 0)
    return g_steal_pointer(&paths);
  reins_fail(error, REINS_ERROR_INVALID, _("The folder has no .reins file"));
  return NULL;
}

/* A system that has no task gets the one of the options. */
static ReinsSystem *
load_exercise(const char *path, const Options *options, ReinsProgress *progress, GError **error)
{
  ReinsQuestionOptions asked = options->asked;
  g_autoptr(ReinsSystem) system = reins_load(path, options->encoding, progress, error);
  if (!system)
    return NULL;
  g_autoptr(ReinsAnalysis) analysis = asked.has_problem && !reins_system_task(system)
                                          ? reins_question_options_settle(&asked, system)
                                          : NULL;
  g_autoptr(ReinsSystem) exercise =
      analysis ? reins_exercise_new(analysis->drawing, &asked.question, asked.side, NULL)
               : reins_system_ref(system);
  if (!reins_system_task(exercise))
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
               _("The file holds no exercise; give it a task with --problem"));
  else if (reins_worksheet_check(exercise, error))
    return g_steal_pointer(&exercise);
  reins_place_file(error, path);
  return NULL;
}

/* Neither file is written until both are made. */
static gboolean
write_files(const GPtrArray *paths, const Options *options, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  reins_question_options_start_clock(&options->asked, watch->progress);
  g_autoptr(GPtrArray) exercises =
      g_ptr_array_new_with_free_func((GDestroyNotify)reins_system_unref);
  for (guint i = 0; i < paths->len; i++) {
    ReinsSystem *exercise = load_exercise(paths->pdata[i], options, watch->progress, error);
    if (!exercise)
      return FALSE;
    g_ptr_array_add(exercises, exercise);
  }
  g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
  ReinsWorksheetOptions style = {options->title, FALSE, options->letter};
  g_autoptr(GBytes) sheet =
      reins_worksheet_render(exercises, &style, warnings, watch->progress, error);
  for (guint i = 0; i < warnings->len; i++)
    reins_console_say("%s", (char *)warnings->pdata[i]);
  if (!sheet || !options->solutions)
    return sheet && reins_write_bytes(sheet, options->sheet, error);
  style.with_solutions = TRUE;
  g_autoptr(GBytes) solutions =
      reins_worksheet_render(exercises, &style, warnings, watch->progress, error);
  return solutions && reins_write_bytes(sheet, options->sheet, error) &&
         reins_write_bytes(solutions, options->solutions, error);
}

ReinsExit
reins_command_worksheet(char ***arguments)
{
  g_auto(Options) options = {NULL};
  const GOptionEntry entries[] = {
      {"solutions", 0, 0, G_OPTION_ARG_FILENAME, &options.solutions,
       N_("Also write the worked solutions"), "OUT.pdf"},
      {"title", 0, 0, G_OPTION_ARG_STRING, &options.title, N_("The title of the worksheet"),
       N_("TEXT")},
      {"letter", 0, 0, G_OPTION_ARG_NONE, &options.letter, N_("Use US Letter paper, and not A4")},
      REINS_ENCODING_OPTION(&options.encoding),
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = g_option_context_new(_("FILE|FOLDER… OUT.pdf"));
  g_option_context_set_summary(context,
                               _("Writes exercises as a worksheet to print. A system that is no "
                                 "exercise gets\nthe task that --problem gives."));
  reins_question_options_add(&options.asked, context, REINS_QUESTION_ALL);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  reins_output_add_options(context);
  if (!reins_console_parse_many(context, arguments, 2, &error) ||
      !reins_console_check_encoding(options.encoding, &error) ||
      !reins_question_options_check(&options.asked, &error))
    return reins_console_fail(error);

  guint last = g_strv_length(*arguments) - 1;
  options.sheet = (*arguments)[last];
  g_autoptr(GPtrArray) paths = list_files(*arguments + 1, last - 1, &error);
  return paths && check_targets(&options, paths, &error) && write_files(paths, &options, &error)
             ? REINS_EXIT_DONE
             : reins_console_fail(error);
}
