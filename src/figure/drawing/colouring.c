#include "figure/drawing/colouring.h"

#include "analysis/report-words.h"

#include <glib/gi18n.h>

#define INK(name) REINS_INK_##name
#define N_RANGES 4

const char *const reins_colouring_keys[] = {"none",       "driver",     "deletion",
                                            "centrality", "edge-class", NULL};

/* They differ in lightness. From afar only a state's stroke is seen, so that is its fill. */
static const ReinsStyle *const scale[N_RANGES] = {
    &(const ReinsStyle){"scale one", INK(MUTED), INK(SCALE_1), INK(PLAIN), 1,
                        .font = REINS_NAME_FONT},
    &(const ReinsStyle){"scale two", INK(SCALE_2), INK(SCALE_2), INK(PLAIN), 1.3,
                        .font = REINS_NAME_FONT},
    &(const ReinsStyle){"scale three", INK(SCALE_3), INK(SCALE_3), INK(PAPER), 1.3,
                        .font = REINS_NAME_FONT},
    &(const ReinsStyle){"scale four", INK(SCALE_4), INK(SCALE_4), INK(PAPER), 1.3,
                        .font = REINS_NAME_FONT},
};
static const ReinsStyle *const state_classes[REINS_N_CLASSES] = {
    &(const ReinsStyle){"first class", INK(SCALE_4), INK(SCALE_4), INK(PAPER), 2.6,
                        .font = REINS_NAME_FONT, .is_answer = TRUE},
    &(const ReinsStyle){"second class", INK(SCALE_2), INK(SCALE_2), INK(PLAIN), 1.3,
                        .font = REINS_NAME_FONT},
    &(const ReinsStyle){"third class", INK(MUTED), INK(PAPER), INK(PLAIN), 1,
                        .font = REINS_NAME_FONT},
};
static const ReinsStyle *const edge_classes[REINS_N_CLASSES] = {
    &(const ReinsStyle){"critical edge", INK(SCALE_4), .width = 3},
    &(const ReinsStyle){"ordinary edge", INK(SCALE_3), .width = 1.3},
    &(const ReinsStyle){"redundant edge", INK(FAINT), .width = 0.8},
};

const char *
reins_colouring_title(ReinsColouring self, ReinsSide side)
{
  return self == REINS_NO_COLOURING ? C_("colour by", "Nothing")
                                    : _(reins_measures[self - 1].title[side]);
}

static void
mark_values(ReinsMarks *marks, const ReinsReport *report, ReinsMeasure measure, guint least,
            guint most, const ReinsStyle *style, const char *label)
{
  ReinsTable table = reins_measure_table(measure);
  for (ReinsItem item = {table, 0}; item.index < report->drawing->tables[table]->len; item.index++)
    if (report->values[measure][item.index] >= least && report->values[measure][item.index] <= most)
      reins_marks_add(marks, item, style, label);
}

static void
mark_classes(ReinsMarks *marks, const ReinsReport *report, ReinsMeasure measure)
{
  static const char *const labels[REINS_N_MEASURES][REINS_N_CLASSES] = {
      [REINS_MEASURE_DRIVER] = {N_("always a driver"), N_("sometimes a driver"),
                                N_("never a driver")},
      [REINS_MEASURE_DELETION] = {N_("indispensable state"), N_("neutral state"),
                                  N_("dispensable state")},
      [REINS_MEASURE_EDGE_CLASS] = {N_("critical edge"), N_("ordinary edge"),
                                    N_("redundant edge")}};
  static const char *const sensor_labels[REINS_N_CLASSES] = {
      N_("always a sensor"), N_("sometimes a sensor"), N_("never a sensor")};
  gboolean of_sensors = measure == REINS_MEASURE_DRIVER && report->side == REINS_SENSORS;
  for (guint class = 0; class < REINS_N_CLASSES; class ++)
    mark_values(marks, report, measure, class, class,
                measure == REINS_MEASURE_EDGE_CLASS ? edge_classes[class] : state_classes[class],
                _(of_sensors ? sensor_labels[class] : labels[measure][class]));
}

static GArray *
list_distinct_centralities(const ReinsReport *report)
{
  GArray *values = reins_indices_new();
  g_autofree guint8 *occurs = g_new0(guint8, report->n_states + 1);
  for (guint v = 0; v < reins_system_n_vertices(report->drawing); v++)
    if (reins_system_is_state(report->drawing, v))
      occurs[report->values[REINS_MEASURE_CENTRALITY][v]] = TRUE;
  for (guint value = 1; value <= report->n_states; value++)
    if (occurs[value])
      reins_indices_add(values, value);
  return values;
}

/* In a real network the centralities lie in a few narrow bands, so ranges of equal width would be
 * mostly empty. Here each has an equal share of the values that occur. */
static void
mark_ranges(ReinsMarks *marks, const ReinsReport *report)
{
  g_autoptr(GArray) values = list_distinct_centralities(report);
  guint n_ranges = MIN(values->len, N_RANGES);
  for (guint range = n_ranges; range-- > 0;) {
    guint least = reins_indices_at(values, range * values->len / n_ranges);
    guint most = reins_indices_at(values, (range + 1) * values->len / n_ranges - 1);
    g_autofree char *label = least == most ? g_strdup_printf(_("centrality %u"), least)
                                           : g_strdup_printf(_("centrality %u to %u"), least, most);
    guint step = n_ranges > 1 ? range * (N_RANGES - 1) / (n_ranges - 1) : 0;
    mark_values(marks, report, REINS_MEASURE_CENTRALITY, least, most, scale[step],
                g_intern_string(label));
  }
}

ReinsMarks *
reins_colouring_mark(ReinsColouring self, const ReinsReport *report)
{
  if (self == REINS_NO_COLOURING || !report->values[self - 1])
    return NULL;
  ReinsMarks *marks = reins_marks_new(report->drawing);
  if (self - 1 == REINS_MEASURE_CENTRALITY)
    mark_ranges(marks, report);
  else
    mark_classes(marks, report, self - 1);
  return marks;
}
