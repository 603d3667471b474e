#include "export/keys.h"

/* Only files have these, so they are not translated. */
static const ReinsKey all_keys[] = {
    {&reins_look_chosen_link, "chosen link"},
    {&reins_look_link, "candidate link"},
    {&reins_look_off_link, "link switched off"},
    {&reins_look_edge, "edge"},
    {&reins_look_matched_edge, "edge of the matching"},
    {&reins_look_source_hull, "source SCC"},
    {&reins_look_hull, "other SCC"},
    {&reins_look_unreachable_state, "unreachable state"},
    {&reins_look_dilation_state, "state of a dilation"},
    {&reins_look_unreachable_dilation_state, "unreachable state of a dilation"},
    {&reins_look_dilation_arc, "arc into the dilation"},
    {&reins_look_violating_input, "input that breaks Assumption 3"},
    {&reins_look_violating_link, "link of such an input"},
};

static gboolean
uses_look(const ReinsFigure *figure, const ReinsLook *look)
{
  for (guint i = 0; i < figure->shapes->len; i++)
    if (reins_figure_shape(figure, i)->look == look)
      return TRUE;
  return FALSE;
}

ReinsLegend
reins_find_keys(const ReinsFigure *figure)
{
  ReinsLegend legend = {0};
  gboolean has_selection = uses_look(figure, &reins_look_chosen_link);
  for (const ReinsKey *key = all_keys; key < all_keys + G_N_ELEMENTS(all_keys); key++) {
    gboolean unchosen = has_selection && key->look == &reins_look_link;
    if (uses_look(figure, key->look))
      reins_legend_add(&legend, key->look, unchosen ? "link not chosen" : key->label);
  }
  return legend;
}
