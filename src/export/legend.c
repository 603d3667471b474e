#include "export/legend.h"

#include "export/sheet.h"

#define GAP_ABOVE 14.0
#define LEAST_WIDTH 470.0
#define ARROW_LENGTH 36.0
#define SAMPLE_HALF 9.0
#define SAMPLE_GAP 8.0
#define KEY_GAP 14.0
#define ROW_PITCH 25.0
/* Text gets this much more room than it takes, for the wider fonts of TeX. */
#define SLACK 1.15

typedef enum {
  ARROW,
  CIRCLE,
  SQUARE,
  HULL
} Sample;

typedef struct {
  const ReinsLook *look;
  Sample sample;
  const char *label;
} Key;

static const ReinsLook key_look = {"legend", .text = REINS_INK_PLAIN,
                                   .font = {15, .flush_left = TRUE}};
static const ReinsLook caption_look = {"caption", .text = REINS_INK_PLAIN, .font = {17}};

static const Key all_keys[] = {
    {&reins_look_chosen_link, ARROW, "chosen link"},
    {&reins_look_link, ARROW, "candidate link"},
    {&reins_look_off_link, ARROW, "link switched off"},
    {&reins_look_edge, ARROW, "edge"},
    {&reins_look_matched_edge, ARROW, "edge of the matching"},
    {&reins_look_source_hull, HULL, "source SCC"},
    {&reins_look_hull, HULL, "other SCC"},
    {&reins_look_unreachable_state, CIRCLE, "unreachable state"},
    {&reins_look_dilation_state, CIRCLE, "state of a dilation"},
    {&reins_look_unreachable_dilation_state, CIRCLE, "unreachable state of a dilation"},
    {&reins_look_dilation_arc, ARROW, "arc into the dilation"},
    {&reins_look_violating_input, SQUARE, "input that breaks Assumption 3"},
    {&reins_look_violating_link, ARROW, "link of such an input"},
};

static gboolean
uses_look(const ReinsFigure *figure, const ReinsLook *look)
{
  for (guint i = 0; i < figure->shapes->len; i++)
    if (reins_figure_shape(figure, i)->look == look)
      return TRUE;
  return FALSE;
}

static double
sample_width(const Key *key)
{
  return key->sample == ARROW || key->sample == HULL ? ARROW_LENGTH : 2 * SAMPLE_HALF;
}

static double
label_width(const Key *key)
{
  return reins_lettering_measure(key->label, &key_look.font).x;
}

static void
add_key(ReinsFigure *legend, const Key *key, ReinsPoint start, double sample_room)
{
  ReinsPoint middle = {start.x + sample_room / 2, start.y};
  double half = sample_width(key) / 2 - (key->sample == HULL ? SAMPLE_HALF : 0);
  ReinsPoint ends[] = {{middle.x - half, middle.y}, {middle.x + half, middle.y}};
  if (key->sample == ARROW) {
    ReinsBezier line = reins_bezier_bowed(ends[0], ends[1], 0, 0);
    reins_figure_add_arrow(legend, key->look, REINS_NO_ITEM, &line);
  } else if (key->sample == HULL) {
    reins_figure_add_hull(legend, key->look, ends, 2, FALSE, SAMPLE_HALF);
  } else {
    ReinsOutline outline = {middle, {half, half}, key->sample == CIRCLE ? half : 2};
    reins_figure_add_node(legend, key->look, REINS_NO_ITEM, &outline, NULL);
  }
  reins_figure_add_text(
      legend, &key_look, REINS_NO_ITEM,
      (ReinsPoint){start.x + sample_room + SAMPLE_GAP + label_width(key) / 2, start.y}, key->label);
}

/* The keys in columns of @n_rows each. */
static ReinsFigure *
tabulate(const Key *keys, guint count, guint n_rows)
{
  ReinsFigure *legend = reins_figure_new();
  double x = 0;
  for (guint first = 0; first < count; first += n_rows) {
    double sample_room = 0, label_room = 0;
    guint end = MIN(count, first + n_rows);
    for (guint i = first; i < end; i++) {
      sample_room = fmax(sample_room, sample_width(&keys[i]));
      label_room = fmax(label_room, SLACK * label_width(&keys[i]));
    }
    for (guint i = first; i < end; i++)
      add_key(legend, &keys[i], (ReinsPoint){x, (i - first) * ROW_PITCH}, sample_room);
    x += sample_room + SAMPLE_GAP + label_room + KEY_GAP;
  }
  return legend;
}

void
reins_add_legend(ReinsFigure *figure)
{
  Key keys[G_N_ELEMENTS(all_keys)];
  guint count = 0;
  gboolean has_selection = uses_look(figure, &reins_look_chosen_link);
  for (gsize i = 0; i < G_N_ELEMENTS(all_keys); i++)
    if (uses_look(figure, all_keys[i].look)) {
      gboolean unchosen = has_selection && all_keys[i].look == &reins_look_link;
      keys[count] = all_keys[i];
      keys[count++].label = unchosen ? "link not chosen" : all_keys[i].label;
    }

  ReinsBox above = reins_crop_figure(figure);
  for (guint n_rows = 1; n_rows <= count; n_rows++) {
    g_autoptr(ReinsFigure) legend = tabulate(keys, count, n_rows);
    if (n_rows < count &&
        reins_box_size(legend->box).x > fmax(LEAST_WIDTH, reins_box_size(above).x) - 2 * KEY_GAP)
      continue;
    reins_figure_add_figure(
        figure, legend,
        (ReinsPoint){reins_box_centre(above).x - reins_box_centre(legend->box).x,
                     above.most.y + GAP_ABOVE - legend->box.least.y});
    return;
  }
}

void
reins_add_caption(ReinsFigure *figure, ReinsBox under, const char *text)
{
  double room = fmax(LEAST_WIDTH, reins_box_size(under).x) / SLACK;
  g_autofree char *broken = g_strdup(text);
  char *line = broken, *last_space = NULL;
  for (char *c = broken; c == broken || c[-1]; c++) {
    if (*c != ' ' && *c != '\n' && *c)
      continue;
    g_autofree char *so_far = g_strndup(line, c - line);
    if (last_space && reins_lettering_measure(so_far, &caption_look.font).x > room) {
      *last_space = '\n';
      line = last_space + 1;
    }
    last_space = *c == ' ' ? c : NULL;
    line = *c == '\n' ? c + 1 : line;
  }
  double height = reins_lettering_measure(broken, &caption_look.font).y;
  reins_figure_add_text(
      figure, &caption_look, REINS_NO_ITEM,
      (ReinsPoint){reins_box_centre(under).x, under.most.y + GAP_ABOVE + height / 2}, broken);
}
