#include "export/keys.h"

/* Only files have these, so they are not translated. */
static const ReinsKey all_keys[] = {
    {&reins_style_chosen_link, "chosen link"},
    {&reins_style_link, "candidate link"},
    {&reins_style_off_link, "link switched off"},
    {&reins_style_edge, "edge"},
    {&reins_style_matched_edge, "edge of the matching"},
    {&reins_style_source_hull, "source SCC"},
    {&reins_style_hull, "other SCC"},
    {&reins_style_unreachable_state, "unreachable state"},
    {&reins_style_dilation_state, "state of a dilation"},
    {&reins_style_unreachable_dilation_state, "unreachable state of a dilation"},
    {&reins_style_dilation_arc, "arc into the dilation"},
    {&reins_style_violating_input, "input that breaks Assumption 3"},
    {&reins_style_violating_link, "link of such an input"},
};

static gboolean
uses_style(const ReinsFigure *figure, const ReinsStyle *style)
{
  for (guint i = 0; i < figure->shapes->len; i++)
    if (reins_figure_shape(figure, i)->style == style)
      return TRUE;
  return FALSE;
}

ReinsLegend
reins_find_keys(const ReinsFigure *figure)
{
  ReinsLegend legend = {0};
  gboolean has_selection = uses_style(figure, &reins_style_chosen_link);
  for (const ReinsKey *key = all_keys; key < all_keys + G_N_ELEMENTS(all_keys); key++) {
    gboolean unchosen = has_selection && key->style == &reins_style_link;
    if (uses_style(figure, key->style))
      reins_legend_add(&legend, key->style, unchosen ? "link not chosen" : key->label);
  }
  return legend;
}
