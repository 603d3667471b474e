/* A worked solution: what the guarantee asks, how an optimum meets them, and why nothing is
 * better. */
#include "analysis/wording.h"
#include "base/language.h"
#include "export/worksheet/parts.h"
#include "solve/guarantees/structural/structural.h"
#include "solve/solve.h"
#include "teach/choices.h"
#include "teach/exercises/greedy.h"
#include "teach/exercises/statement.h"
#include "teach/lessons/stems.h"
#include "teach/lessons/trial.h"

#define MOST_SOURCES_LISTED 12
#define MOST_LINKS_OF_SOURCE 8
#define TEXT_HEIGHT 400.0
#define COMPARISON_HEIGHT 120.0
#define GAP 8.0

static void
write_taken(const ReinsWorksheetPage *page, const ReinsStyle *style, char *text)
{
  reins_booklet_write(page->booklet, style, text);
  g_free(text);
}

static char *
describe_priced_choice(gconstpointer data, guint a)
{
  const ReinsWorksheetPage *page = data;
  const ReinsQuestion *question = &page->answer->question;
  g_autofree char *name = reins_word_choice(question, page->analysis->system, a);
  g_autoptr(GString) text = g_string_new(NULL);
  g_string_printf(text, "%s (%s)", name,
                  reins_cost_label(reins_choice_cost(question, page->analysis, a)).text);
  g_string_replace(text, " → ", "\u00a0→\u00a0", 0);
  g_string_replace(text, " (", "\u00a0(", 0);
  return g_strdup(text->str);
}

static char *
list_choices(const ReinsWorksheetPage *page, const guint8 *chosen, guint most)
{
  const ReinsSystem *system = page->analysis->system;
  g_autoptr(GArray) links = reins_list_links(system, chosen);
  g_autoptr(GArray) choices = reins_choices_among(&page->answer->question, system, links);
  return reins_word_list(choices, most, describe_priced_choice, page);
}

static void
add_answer(const ReinsWorksheetPage *page)
{
  const ReinsSelection *optimum = page->answer->selection;
  g_autofree guint8 *chosen = reins_selection_mark(optimum, page->analysis->system);
  g_autofree char *links = list_choices(page, chosen, G_MAXUINT);
  g_autoptr(GArray) paid = reins_answer_list_paid(page->answer, page->analysis->system);
  g_autofree char *fees = reins_word_terminal_costs(page->analysis->system, paid);
  g_autofree char *score = reins_answer_describe(page->answer);
  write_taken(page, &reins_style_booklet_bold, g_strdup_printf("Answer: %s", score));
  write_taken(page, &reins_style_booklet_text,
              g_strconcat("Choose ", links, ".",
                          paid->len && !page->answer->question.whole ? " The cost includes " : NULL,
                          fees, ".", NULL));
  write_taken(page, &reins_style_booklet_text, reins_answer_describe_remarks(page->answer));
  ReinsShow show = REINS_SHOW_USUAL & ~REINS_SHOW_REASONS;
  show = optimum->arc_into ? show | REINS_SHOW_MATCHING : show & ~REINS_SHOW_HULLS;
  reins_worksheet_draw(
      page, &(ReinsFindings){show, page->analysis, optimum, .whole = page->answer->question.whole},
      TEXT_HEIGHT);
}

static void
say_choice(GString *text, const ReinsWorksheetPage *page, guint scc)
{
  const ReinsSystem *system = page->analysis->system;
  g_autofree guint8 *offered = g_new0(guint8, reins_system_n_arcs(system) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    offered[a] = reins_is_candidate(system, a) &&
                 page->analysis->sccs->of_vertex[reins_system_arc(system, a)->head] == scc;
  guint count = reins_score_links(system, offered, page->answer->question.whole).count;
  g_autoptr(GArray) alone = reins_indices_new();
  reins_indices_add(alone, scc);
  g_autofree char *members = reins_word_sccs(page->analysis, alone);
  g_autofree char *links = list_choices(page, offered, MOST_LINKS_OF_SOURCE);
  reins_say(text, count == 1 ? "For %s there is only %s." : "For %s there are %s.", members, links);
}

static void
say_sources(GString *text, const ReinsWorksheetPage *page)
{
  g_string_prepend(text, "A strongly connected component (SCC) is a largest set of states that all "
                         "reach each other. ");
  guint n_sources = page->analysis->sccs->n_sources;
  for (guint scc = 0; n_sources <= MOST_SOURCES_LISTED && scc < n_sources; scc++)
    say_choice(text, page, scc);
}

static void
say_stems(GString *text, const ReinsWorksheetPage *page)
{
  g_autoptr(ReinsStems) stems = reins_stems_new(page->analysis, page->answer->selection);
  reins_say(text, "%s", "With the chosen links every state has one, as the figure shows.");
  reins_say(text, "%s", stems->text);
  g_string_replace(text, "\n\n", " ", 0);
}

/* A section for each obstacle that can arise. Returns how many there are. */
static guint
add_conditions(const ReinsWorksheetPage *page)
{
  const ReinsAim *aim = &page->answer->aim;
  guint count = 0;
  const char *need = NULL;
  for (const ReinsObstacleKind *const *kind = aim->guarantee->obstacles; *kind; kind++) {
    g_autofree char *hint = (*kind)->hint(aim, page->analysis);
    if (!hint)
      continue;
    GString *text = g_string_new(hint);
    if (*kind == &reins_obstacle_unreachable)
      say_sources(text, page);
    if (*kind == &reins_obstacle_dilation && page->answer->selection->arc_into)
      say_stems(text, page);
    gboolean goes_on = g_strcmp0(need, (*kind)->need) == 0;
    need = (*kind)->need;
    if (!goes_on)
      write_taken(page, &reins_style_booklet_bold,
                  g_strdup_printf("%u. %c%s", ++count, g_ascii_toupper(*need), need + 1));
    write_taken(page, &reins_style_booklet_text, g_string_free(text, FALSE));
  }
  if (page->answer->question.survive != REINS_SURVIVE_NOTHING)
    reins_booklet_write(page->booklet, &reins_style_booklet_text,
                        "These conditions must also hold after any one loss.");
  return count;
}

static char *
describe_need(const ReinsWorksheetPage *page, guint a)
{
  const ReinsSystem *system = page->analysis->system;
  const ReinsQuestion *question = &page->answer->question;
  if (reins_choice_is_required(question, page->analysis, a))
    return g_strdup("The task requires it.");
  g_autofree guint8 *others = reins_selection_mark(page->answer->selection, system);
  reins_choice_set(question, system, others, a, FALSE);
  g_autoptr(ReinsJudgement) judgement =
      reins_judgement_new(page->analysis, question, others, page->answer, NULL, NULL);
  char *reason = reins_judgement_explain(judgement, system);
  return reason ? reason : g_strdup("The others still work.");
}

static ReinsAnswer *
solve_without(const ReinsWorksheetPage *page, guint a, ReinsProgress *progress, GError **error)
{
  G_GNUC_UNUSED g_auto(ReinsLanguage) language = reins_language_of_user();
  guint n_arcs = reins_system_n_arcs(page->analysis->system);
  g_autofree guint8 *offered = memset(g_new(guint8, n_arcs), TRUE, n_arcs);
  reins_choice_set(&page->answer->question, page->analysis->system, offered, a, FALSE);
  g_autoptr(ReinsSystem) system = reins_trial_system(page->analysis->system, offered);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
  g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &page->answer->question, progress, error);
  return answer && reins_progress_check(progress, error) ? g_steal_pointer(&answer) : NULL;
}

static void
write_row(const ReinsWorksheetPage *page, const ReinsStyle *style, const char *choice,
          const char *need, const char *best)
{
  reins_booklet_write_row(page->booklet, style,
                          (ReinsCell[]){{choice, 0.2}, {need, 0.53}, {best, 0.27}, {NULL}});
}

static gboolean
add_comparison(const ReinsWorksheetPage *page, guint number, ReinsProgress *progress,
               GError **error)
{
  const ReinsSystem *system = page->analysis->system;
  const ReinsQuestion *question = &page->answer->question;
  reins_booklet_reserve(page->booklet, COMPARISON_HEIGHT);
  write_taken(page, &reins_style_booklet_bold,
              g_strdup_printf("%u. Why no selection is better", number));
  reins_booklet_write(page->booklet, &reins_style_booklet_text,
                      "Choosing more cannot lower the count or the cost, so a better selection "
                      "would have to lack one of these. None of those is better:");
  write_row(page, &reins_style_booklet_bold,
            REINS_BY_UNIT(reins_answer_unit(page->answer), "Link", "Input", "Output"),
            "If only this is taken out", "The best without it");
  g_autoptr(GArray) choices = reins_choices_of(question, system, page->answer->selection);
  for (guint i = 0; i < choices->len; i++) {
    guint a = reins_indices_at(choices, i);
    gboolean is_required = reins_choice_is_required(question, page->analysis, a);
    g_autoptr(ReinsAnswer) other = is_required ? NULL : solve_without(page, a, progress, error);
    if (!other && !is_required)
      return FALSE;
    g_autofree char *name = reins_word_choice(question, system, a);
    g_autofree char *need = describe_need(page, a);
    g_autofree char *best = other && other->selection ? reins_answer_describe(other) : NULL;
    gboolean is_tie =
        best && reins_answer_is_equalled(page->answer, reins_selection_score(other->selection));
    g_autofree char *verdict =
        g_strconcat(best ? best : "none meets the task", is_tie ? " (also optimal)" : "", NULL);
    write_row(page, &reins_style_booklet_text, name, need, verdict);
  }
  reins_booklet_skip(page->booklet, GAP);
  return TRUE;
}

static void
add_pitfall(const ReinsWorksheetPage *page, ReinsProgress *progress)
{
  static const char *const outcomes[] = {
      [REINS_TRIAL_FAILS] = "That does not work, since a further link can do harm here.",
      [REINS_TRIAL_FRAGILE] = "That does not survive every loss.",
      [REINS_TRIAL_TOO_MANY] = "That is more than the task allows.",
      [REINS_TRIAL_CONTROLS] = "That works, but it is not optimal."};
  g_autofree guint8 *chosen = reins_greedy_select(page->analysis, page->answer, progress);
  g_autoptr(ReinsJudgement) judgement =
      chosen ? reins_judgement_new(page->analysis, &page->answer->question, chosen, page->answer,
                                   progress, NULL)
             : NULL;
  if (!judgement || judgement->standing == REINS_TRIAL_OPTIMAL)
    return;
  g_autofree char *names = list_choices(page, chosen, 2 * MOST_LINKS_OF_SOURCE);
  g_autofree char *score = reins_score_describe(judgement->score, reins_answer_unit(page->answer));
  reins_booklet_write(page->booklet, &reins_style_booklet_bold, "A common mistake");
  write_taken(page, &reins_style_booklet_text,
              g_strdup_printf("Taking the cheapest useful choices first, and then dropping those "
                              "that are not needed, gives %s: %s. %s",
                              names, score, outcomes[judgement->standing]));
}

gboolean
reins_worksheet_add_solution(const ReinsWorksheetPage *page, ReinsProgress *progress,
                             GError **error)
{
  add_answer(page);
  if (!add_comparison(page, add_conditions(page) + 1, progress, error))
    return FALSE;
  add_pitfall(page, progress);
  return TRUE;
}
