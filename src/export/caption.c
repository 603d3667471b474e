#include "export/caption.h"

#include "analysis/explanation.h"
#include "figure/legend.h"

static const ReinsStyle caption_style = {"caption", .text = REINS_INK_PLAIN, .font = {17}};

char *
reins_caption_of_answer(const ReinsAnswer *answer)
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

char *
reins_caption_of_verdict(const ReinsAnalysis *analysis, gboolean with_reasons)
{
  const ReinsControllability *verdict = analysis->controllability;
  if (verdict->controllable)
    return g_strdup("Structurally controllable");
  g_autoptr(GString) caption = g_string_new("Not structurally controllable");
  char *reasons[] = {reins_explain_unreachable(analysis->system, verdict),
                     reins_explain_dilation(analysis->system, verdict)};
  for (gsize i = 0; i < G_N_ELEMENTS(reasons); i++) {
    if (reasons[i] && with_reasons)
      g_string_append_printf(caption, "\n%s", reasons[i]);
    g_free(reasons[i]);
  }
  g_autoptr(GRegex) words = g_regex_new("\\w+", 0, 0, NULL);
  return g_regex_replace_eval(words, caption->str, -1, 0, 0, lower_digits, analysis->system, NULL);
}

void
reins_caption_draw_below(const char *text, ReinsFigure *figure, ReinsBox under)
{
  double room = fmax(REINS_LEAST_WIDTH_BELOW, reins_box_size(under).x) / REINS_TEXT_SLACK;
  g_autofree char *broken = g_strdup(text);
  char *line = broken, *last_space = NULL;
  for (char *c = broken; c == broken || c[-1]; c++) {
    if (*c != ' ' && *c != '\n' && *c)
      continue;
    g_autofree char *so_far = g_strndup(line, c - line);
    if (last_space && reins_lettering_measure(so_far, &caption_style.font).x > room) {
      *last_space = '\n';
      line = last_space + 1;
    }
    last_space = *c == ' ' ? c : NULL;
    line = *c == '\n' ? c + 1 : line;
  }
  double height = reins_lettering_measure(broken, &caption_style.font).y;
  reins_figure_add_text(
      figure, &caption_style, REINS_NO_ITEM,
      (ReinsPoint){reins_box_centre(under).x, under.most.y + REINS_GAP_BELOW + height / 2}, broken);
}
