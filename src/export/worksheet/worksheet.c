#include "export/worksheet/worksheet.h"

#include "base/error.h"
#include "base/language.h"
#include "export/worksheet/parts.h"
#include "formats/equations/equations.h"
#include "layout/layout.h"
#include "model/size-limit.h"
#include "solve/solve.h"
#include "teach/choices.h"
#include "teach/exercises/statement.h"

#include <glib/gi18n.h>

#define A4 ((ReinsPoint){595.28, 841.89})
#define LETTER ((ReinsPoint){612, 792})
#define MOST_FOR_WORKSHEET 1000

/* Points for each unit of a drawing. Costs are its smallest text. */
#define MOST_SCALE 0.68
#define GOOD_SCALE 0.5
#define LEAST_SCALE (REINS_LEAST_LEGIBLE_POINTS / REINS_COST_SIZE)
#define LEGEND_SCALE 0.62
#define MOST_FIGURE_HEIGHT 520.0

#define MOST_COLUMNS 3
#define COST_SHARE 0.1
#define ROW_HEIGHT 21.0
#define ANSWER_HEIGHT 150.0
#define BLANK_HEIGHT 24.0
#define LEAST_ROOM_FOR_SOLUTION 450.0
#define SECTION_GAP 12.0

static double
fitting_scale(const ReinsFigure *figure, ReinsPoint room)
{
  ReinsPoint size = reins_box_size(reins_crop_figure(figure));
  return fmin(MOST_SCALE, fmin(room.x / size.x, room.y / size.y));
}

void
reins_worksheet_draw(const ReinsWorksheetPage *page, const ReinsFindings *findings,
                     double kept_free)
{
  ReinsPoint room = reins_booklet_get_room(page->booklet);
  ReinsLegend keys = {0};
  g_autoptr(ReinsFigure) figure = reins_system_figure_with_keys(page->geometry, findings, &keys);
  g_autoptr(ReinsFigure) legend = reins_legend_figure(&keys, room.x / LEGEND_SCALE);
  double left = room.y - kept_free - fmax(0, LEGEND_SCALE * reins_box_size(legend->box).y);
  double most = fitting_scale(figure, (ReinsPoint){room.x, MOST_FIGURE_HEIGHT});
  double scale = fmin(most, fmax(GOOD_SCALE, fitting_scale(figure, (ReinsPoint){room.x, left})));
  reins_booklet_add_figure(page->booklet, figure, scale);
  reins_booklet_add_figure(page->booklet, legend, LEGEND_SCALE);
}

static double
rate(const ReinsGeometry *geometry, ReinsPoint room)
{
  g_autoptr(ReinsFigure) figure = reins_system_figure(geometry, &(ReinsFindings){REINS_SHOW_USUAL});
  return fitting_scale(figure, room);
}

/* The author's drawing, unless that is illegible on the page and a new one is better. */
static ReinsGeometry *
lay_out(const ReinsSystem *exercise, ReinsPoint room, ReinsProgress *progress)
{
  ReinsLayoutGoal goal = {REINS_LAYOUT_BEST, reins_point_scale(room, 1 / GOOD_SCALE),
                          LEAST_SCALE / GOOD_SCALE};
  g_autoptr(ReinsSystem) placed =
      reins_system_is_placed(exercise)
          ? reins_system_ref(exercise)
          : reins_layout_for(exercise, REINS_LAYOUT_MISSING, &goal, progress, NULL);
  g_autoptr(ReinsGeometry) own = placed ? reins_geometry_new(placed, progress) : NULL;
  if (!own || rate(own, room) >= LEAST_SCALE || !reins_system_is_placed(exercise))
    return g_steal_pointer(&own);
  g_autoptr(ReinsSystem) moved =
      reins_layout_for(exercise, REINS_LAYOUT_ALL, &goal, progress, NULL);
  g_autoptr(ReinsGeometry) fresh = moved ? reins_geometry_new(moved, progress) : NULL;
  return !fresh || rate(fresh, room) > rate(own, room) ? g_steal_pointer(&fresh)
                                                       : g_steal_pointer(&own);
}

/* The share of the width that the widest needs, with its box. */
static double
measure_labels(const ReinsWorksheetPage *page, const GPtrArray *labels)
{
  double widest = reins_lettering_measure("Output", &reins_style_booklet_text.font).x;
  for (guint i = 0; i < labels->len; i++)
    widest =
        fmax(widest, reins_lettering_measure(labels->pdata[i], &reins_style_booklet_text.font).x);
  return (widest + 3 * SECTION_GAP) / reins_booklet_get_room(page->booklet).x;
}

static guint
count_columns(const ReinsWorksheetPage *page, const GPtrArray *labels)
{
  return (guint)CLAMP(1 / (measure_labels(page, labels) + COST_SHARE), 1, MOST_COLUMNS);
}

/* Down the columns, each with a box to tick. */
static void
list_choices(const ReinsWorksheetPage *page, const GArray *links, const GPtrArray *labels)
{
  const ReinsQuestion *question = &page->answer->question;
  const char *unit = REINS_BY_UNIT(reins_answer_unit(page->answer), "Link", "Input", "Output");
  guint columns = count_columns(page, labels), rows = (links->len + columns - 1) / columns;
  double share = fmin(measure_labels(page, labels), 1 - COST_SHARE);
  for (guint row = 0; row <= rows; row++) {
    ReinsCell cells[2 * MOST_COLUMNS + 1] = {{NULL}}, *cell = cells;
    ReinsNumberText costs[MOST_COLUMNS];
    for (guint column = 0, i = MAX(row, 1) - 1; i < links->len; column++, i += rows) {
      guint a = reins_indices_at(links, i);
      costs[column] = reins_cost_label(reins_choice_cost(question, page->analysis, a));
      *cell++ = (ReinsCell){row ? labels->pdata[i] : unit, share, row > 0,
                            reins_choice_is_required(question, page->analysis, a)};
      *cell++ = (ReinsCell){row ? costs[column].text : "Cost", 1.0 / columns - share};
    }
    reins_booklet_write_row(page->booklet,
                            row ? &reins_style_booklet_text : &reins_style_booklet_bold, cells);
  }
}

static void
add_question(const ReinsWorksheetPage *page)
{
  const ReinsSystem *system = page->analysis->system;
  g_autoptr(GArray) links = reins_list_choices(&page->answer->question, system);
  g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < links->len; i++)
    g_ptr_array_add(labels,
                    reins_word_choice(&page->answer->question, system, reins_indices_at(links, i)));
  double table_height = ROW_HEIGHT * (1 + ceil((double)links->len / count_columns(page, labels)));
  reins_worksheet_draw(
      page,
      &(ReinsFindings){REINS_SHOW_COSTS | REINS_SHOW_UNCHOSEN | REINS_SHOW_NOTES, page->analysis},
      table_height + ANSWER_HEIGHT);
  if (table_height < MOST_FIGURE_HEIGHT)
    reins_booklet_reserve(page->booklet, table_height);
  list_choices(page, links, labels);
  reins_booklet_reserve(page->booklet, 4 * BLANK_HEIGHT);
  reins_booklet_add_blank(page->booklet,
                          "Tick your choices in the table. Their number and total cost:");
  reins_booklet_add_blank(page->booklet, page->answer->question.survive == REINS_SURVIVE_NOTHING
                                             ? "Show that they work:"
                                             : "Show that they work, also after each loss:");
  while (reins_booklet_get_room(page->booklet).y >= BLANK_HEIGHT)
    reins_booklet_add_blank(page->booklet, "");
}

/* The drawing does not show the coefficients that such a task is about. */
static void
add_equations(const ReinsWorksheetPage *page)
{
  g_autofree char *text = reins_equations_get_text(page->analysis->drawing);
  /* With spaces around each product's sign, its factors are set as names. */
  g_autoptr(GRegex) product = g_regex_new(" ?(?<![*.])\\*(?!\\*) ?", 0, 0, NULL);
  g_autofree char *spaced =
      g_regex_replace_literal(product, g_strchomp(text), -1, 0, " · ", 0, NULL);
  g_autoptr(GString) indented = g_string_new(spaced);
  g_string_replace(indented, "\t", "  ", 0);
  g_string_replace(indented, "  ", "\u00a0\u00a0", 0);
  reins_booklet_write(page->booklet, &reins_style_booklet_text, indented->str);
}

static void
add_task(const ReinsWorksheetPage *page, guint number)
{
  const ReinsSystem *system = page->analysis->system;
  g_autofree char *heading = g_strdup_printf("Exercise %u", number);
  g_autofree char *statement = reins_task_state(reins_system_task(system), system);
  reins_booklet_write(page->booklet, &reins_style_booklet_heading, heading);
  reins_booklet_write(page->booklet, &reins_style_booklet_text, reins_exercise_own_text(system));
  reins_booklet_write(page->booklet, &reins_style_booklet_text, statement);
  if (page->answer->aim.guarantee->is_of_model)
    add_equations(page);
}

/* A reminder for each kind of task that the exercises have. */
static void
add_conditions(ReinsBooklet *booklet, const GPtrArray *exercises)
{
  g_autoptr(GHashTable) written = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < exercises->len; i++) {
    const ReinsTask *task = reins_system_task(exercises->pdata[i]);
    g_autoptr(ReinsSystem) projection = reins_system_project(exercises->pdata[i], task->side);
    ReinsAim aim = reins_aim_of(&task->question, projection);
    char *conditions = reins_aim_say(&aim, REINS_SAY_CONDITIONS);
    if (g_hash_table_add(written, conditions))
      reins_booklet_write(booklet, &reins_style_booklet_aside, conditions);
  }
}

static void
add_head(ReinsBooklet *booklet, const GPtrArray *exercises, const char *title, gboolean has_name)
{
  G_GNUC_UNUSED g_auto(ReinsLanguage) language = reins_language_of_files();
  reins_booklet_write(booklet, &reins_style_booklet_title, title);
  if (has_name) {
    reins_booklet_add_blank(booklet, "Name:");
    reins_booklet_skip(booklet, SECTION_GAP);
  }
  add_conditions(booklet, exercises);
}

static gboolean
fill_page(const ReinsWorksheetPage *page, guint number, gboolean with_solution,
          ReinsProgress *progress, GError **error)
{
  G_GNUC_UNUSED g_auto(ReinsLanguage) language = reins_language_of_files();
  reins_booklet_skip(page->booklet, SECTION_GAP);
  if (number > 1)
    reins_booklet_reserve(page->booklet, with_solution ? LEAST_ROOM_FOR_SOLUTION : INFINITY);
  add_task(page, number);
  if (with_solution)
    return reins_worksheet_add_solution(page, progress, error);
  add_question(page);
  return TRUE;
}

static gboolean
add_exercise(ReinsBooklet *booklet, const ReinsSystem *exercise, guint number,
             gboolean with_solution, GPtrArray *warnings, ReinsProgress *progress, GError **error)
{
  const ReinsTask *task = reins_system_task(exercise);
  ReinsQuestion question = task->question;
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(exercise, task->side, NULL);
  g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &question, progress, error);
  if (!answer || !reins_progress_check(progress, error))
    return FALSE;
  if (answer->status != REINS_OPTIMAL) {
    g_autofree char *why = reins_answer_describe_proof(answer);
    /* Translators: %s is a sentence that says why. */
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("Exercise %u has no solution. %s"),
                      number, why);
  }
  ReinsPoint room = {reins_booklet_get_room(booklet).x, MOST_FIGURE_HEIGHT};
  g_autoptr(ReinsGeometry) geometry = lay_out(exercise, room, progress);
  if (!geometry)
    return reins_progress_check(progress, error);
  if (rate(geometry, room) < LEAST_SCALE)
    g_ptr_array_add(warnings,
                    g_strdup_printf(_("The figure of exercise %u has text under 6 pt."), number));
  return fill_page(&(ReinsWorksheetPage){booklet, analysis, answer, geometry}, number,
                   with_solution, progress, error);
}

gboolean
reins_worksheet_check(const ReinsSystem *exercise, GError **error)
{
  if (!reins_system_task(exercise))
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The file holds no exercise"));
  return reins_check_size(reins_system_size(exercise), MOST_FOR_WORKSHEET,
                          N_("This system is too large for a worksheet."), error);
}

GBytes *
reins_worksheet_render(const GPtrArray *exercises, const ReinsWorksheetOptions *options,
                       GPtrArray *warnings, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsBooklet) booklet = reins_booklet_new(options->on_letter_paper ? LETTER : A4);
  g_autofree char *title =
      g_strconcat(options->title && *options->title ? options->title : "Worksheet",
                  options->with_solutions ? ": Worked Solutions" : "", NULL);
  add_head(booklet, exercises, title, !options->with_solutions);
  for (guint i = 0; i < exercises->len; i++)
    if (!add_exercise(booklet, exercises->pdata[i], i + 1, options->with_solutions, warnings,
                      progress, error))
      return NULL;
  return reins_booklet_render(booklet, title, progress, error);
}
