#include "export/compose.h"

#include "export/legend.h"
#include "export/lp-file.h"
#include "export/tables.h"
#include "export/write.h"
#include "figure/curve-figure.h"
#include "system/error.h"
#include "system/explanation.h"
#include "teach/views.h"

#include <glib/gi18n.h>

#define PANEL_GAP 48.0
#define CURVE_SIZE ((ReinsPoint){360, 230})

char *
reins_export_describe_answer(const ReinsAnswer *answer)
{
  g_autofree char *problem = answer->question.problem == REINS_P3
                                 ? g_strdup_printf("P3, k = %u", answer->question.k)
                                 : g_strdup_printf("P%u", answer->question.problem + 1);
  if (answer->status == REINS_INFEASIBLE)
    return g_strdup_printf("%s: infeasible, as %u %s needed", problem, answer->min_links,
                           answer->min_links == 1 ? "link is" : "links are");
  if (answer->status == REINS_UNCONTROLLABLE)
    return g_strdup_printf("%s: no selection works", problem);
  g_autofree char *result = reins_answer_describe(answer);
  return g_strdup_printf("%s: %s%s", problem, result,
                         answer->status == REINS_STOPPED ? " (not proven optimal)" : "");
}

/* Running text has no subscripts but Unicode's, so "x12" becomes "x₁₂". */
static gboolean
lower_digits(const GMatchInfo *match, GString *result, gpointer system)
{
  g_autofree char *word = g_match_info_fetch(match, 0);
  gboolean is_variable =
      reins_name_style(word).subscript && reins_system_find_vertex(system, word) != REINS_NONE;
  for (const char *c = word; *c; c = g_utf8_next_char(c))
    g_string_append_unichar(result, is_variable && g_ascii_isdigit(*c) ? 0x2080U + (*c - '0')
                                                                       : g_utf8_get_char(c));
  return FALSE;
}

static char *
write_caption(const ReinsSubject *subject, const ReinsExportOptions *options)
{
  const ReinsAnswer *answer = reins_subject_answer(subject, options);
  const ReinsControllability *verdict = subject->analysis->controllability;
  if (verdict->controllable)
    return answer ? reins_export_describe_answer(answer) : g_strdup("Structurally controllable");
  g_autoptr(GString) caption = g_string_new("Not structurally controllable");
  char *reasons[] = {reins_explain_unreachable(subject->system, verdict),
                     reins_explain_dilation(subject->system, verdict)};
  for (gsize i = 0; i < G_N_ELEMENTS(reasons); i++) {
    if (reasons[i] && options->parts[REINS_PART_REASONS])
      g_string_append_printf(caption, "\n%s", reasons[i]);
    g_free(reasons[i]);
  }
  g_autoptr(GRegex) words = g_regex_new("\\w+", 0, 0, NULL);
  return g_regex_replace_eval(words, caption->str, -1, 0, 0, lower_digits, subject->system, NULL);
}

static ReinsFigure *
draw_system(const ReinsSubject *subject, const ReinsExportOptions *options,
            const ReinsSelection *selection)
{
  return reins_system_figure(subject->geometry, &(ReinsFindings){reins_export_options_show(options),
                                                                 subject->analysis, selection});
}

static ReinsFigure *
draw_comparison(const ReinsSubject *subject, const ReinsExportOptions *options)
{
  ReinsFigure *panels[REINS_N_PANELS];
  ReinsBox common = REINS_EMPTY_BOX;
  for (int i = 0; i < REINS_N_PANELS; i++) {
    panels[i] = draw_system(subject, options, subject->panels[i]->selection);
    common = reins_box_join(common, reins_crop_figure(panels[i]));
  }
  double pitch = 0;
  for (int i = 0; i < REINS_N_PANELS; i++) {
    g_autofree char *result = reins_export_describe_answer(subject->panels[i]);
    g_autofree char *caption = g_strdup_printf("(%c) %s", 'a' + i, result);
    reins_add_caption(panels[i], common, caption);
    pitch = fmax(pitch, reins_box_size(reins_box_join(common, panels[i]->box)).x + PANEL_GAP);
  }
  ReinsFigure *figure = reins_figure_new();
  for (int i = 0; i < REINS_N_PANELS; i++) {
    reins_figure_add_figure(figure, panels[i], (ReinsPoint){i * pitch, 0});
    reins_figure_unref(panels[i]);
  }
  return figure;
}

/* The point of the curve that answers the question, or REINS_NONE. */
static guint
find_marked_k(const ReinsCurve *curve, const ReinsQuestion *question)
{
  guint last = curve->status == REINS_OPTIMAL ? curve->first_k + curve->n_points - 1 : REINS_NONE;
  if (question->problem == REINS_P3)
    return question->k < curve->first_k ? REINS_NONE : MIN(question->k, last);
  return question->problem == REINS_P2 ? last : curve->first_k;
}

static ReinsFigure *
draw_curve(const ReinsSubject *subject, const ReinsExportOptions *options, GError **error)
{
  const ReinsCurve *curve = subject->curve;
  if (curve->n_points == 0) {
    g_autofree char *why = reins_curve_describe_proof(curve);
    /* Translators: %s is a sentence that says why. */
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("There is no curve to draw. %s"), why);
    return NULL;
  }
  gboolean marked = subject->has_question && options->parts[REINS_PART_CHOSEN];
  return reins_curve_figure(curve, marked ? find_marked_k(curve, &subject->question) : REINS_NONE,
                            CURVE_SIZE);
}

static ReinsFigure *
draw_view(ReinsSubject *subject, const ReinsExportOptions *options, GPtrArray *warnings,
          ReinsProgress *progress, GError **error)
{
  const ReinsAnswer *answer = reins_subject_answer(subject, options);
  const ReinsSelection *selection = answer ? answer->selection : NULL;
  if (options->view == REINS_EXPORT_BIPARTITE)
    return reins_bipartite_figure(subject->analysis, selection, error);
  if (options->view == REINS_EXPORT_CONDENSATION)
    return reins_condensation_figure(subject->analysis, selection, progress, error);
  if (options->view == REINS_EXPORT_CURVE)
    return draw_curve(subject, options, error);
  if (!reins_subject_draw(subject, warnings, progress, error))
    return NULL;
  return options->view == REINS_EXPORT_COMPARISON ? draw_comparison(subject, options)
                                                  : draw_system(subject, options, selection);
}

static gboolean
wants(const ReinsExportOptions *options, ReinsExportPart part)
{
  return options->parts[part] && reins_export_view_has_part(options->view, part);
}

static gboolean
prepare(ReinsSubject *subject, const ReinsExportOptions *options, GPtrArray *warnings,
        ReinsProgress *progress, GError **error)
{
  if (!reins_subject_solve(subject, options, progress, error) ||
      !reins_progress_check(progress, error))
    return FALSE;
  if (warnings && reins_subject_status(subject, options) == REINS_STOPPED)
    g_ptr_array_add(warnings,
                    g_strdup(_("The solver was stopped, so this is only the best so far.")));
  return TRUE;
}

ReinsFigure *
reins_export_figure(ReinsSubject *subject, const ReinsExportOptions *options, GPtrArray *warnings,
                    ReinsProgress *progress, GError **error)
{
  if (!prepare(subject, options, warnings, progress, error))
    return NULL;
  ReinsFigure *figure = draw_view(subject, options, warnings, progress, error);
  if (figure && wants(options, REINS_PART_LEGEND))
    reins_add_legend(figure);
  if (figure && wants(options, REINS_PART_CAPTION)) {
    g_autofree char *caption = write_caption(subject, options);
    reins_add_caption(figure, reins_crop_figure(figure), caption);
  }
  return figure;
}

static GString *
write_data(const ReinsSubject *subject, const ReinsExportOptions *options, GPtrArray *warnings,
           ReinsProgress *progress, GError **error)
{
  ReinsStatus status = reins_subject_status(subject, options);
  const ReinsAnswer *answer = subject->answer;
  if (status == REINS_UNCONTROLLABLE) {
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
               _("There is nothing to write, since even all the links together do not make the "
                 "system controllable"));
    return NULL;
  }
  if (options->format == REINS_EXPORT_LP && subject->question.problem != REINS_P4)
    return reins_lp_file(subject->analysis, &subject->question, progress);
  if (status == REINS_INFEASIBLE) {
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
               ngettext("There is nothing to write, since k is too small: %u link is needed",
                        "There is nothing to write, since k is too small: %u links are needed",
                        answer->min_links),
               answer->min_links);
    return NULL;
  }
  if (!answer->selection || (options->format == REINS_EXPORT_LP && status != REINS_OPTIMAL)) {
    g_autofree char *why = reins_answer_describe_proof(answer);
    /* Translators: %s is a sentence that says why. */
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("There is nothing to write. %s"), why);
    return NULL;
  }
  if (options->format == REINS_EXPORT_LP)
    return reins_lp_file(subject->analysis, &(ReinsQuestion){REINS_P4, answer->selection->count},
                         progress);
  return options->format == REINS_EXPORT_CSV
             ? reins_links_csv(subject->system, answer->selection)
             : reins_links_latex(subject->system, answer->selection, warnings);
}

GBytes *
reins_export_render(ReinsSubject *subject, const ReinsExportOptions *options, GPtrArray *warnings,
                    ReinsProgress *progress, GError **error)
{
  if (reins_export_format_is_figure(options->format)) {
    g_autoptr(ReinsFigure) figure =
        reins_export_figure(subject, options, warnings, progress, error);
    return figure ? reins_render_figure(figure, options->format, &options->print, warnings,
                                        progress, error)
                  : NULL;
  }
  g_return_val_if_fail(subject->has_question, NULL);
  if (!prepare(subject, options, warnings, progress, error))
    return NULL;
  g_autoptr(GString) text = write_data(subject, options, warnings, progress, error);
  return text && reins_progress_check(progress, error)
             ? g_string_free_to_bytes(g_steal_pointer(&text))
             : NULL;
}
