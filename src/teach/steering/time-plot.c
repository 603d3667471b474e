#include "teach/steering/time-plot.h"

#include "base/number.h"
#include "figure/curve-figure.h"
#include "teach/typeset.h"

#include <glib/gi18n.h>

#define WIDTH 520.0
#define TEXT_SIZE 13.0
#define TITLE_ROOM 34.0
#define NAME_PITCH 15.0
#define LEADER 20.0
#define RING 3.5
#define LEAST_TICK_SPACING 30.0

static const ReinsStyle axis_style = {"time axis", REINS_INK_MUTED, .text = REINS_INK_MUTED, 0.8,
                                      .font = {TEXT_SIZE - 1}};
static const ReinsStyle grid_style = {"time grid", REINS_INK_HULL, .width = 0.8};
static const ReinsStyle title_style = {"panel title", .text = REINS_INK_PLAIN,
                                       .font = {TEXT_SIZE, .bold = TRUE}};
static const ReinsStyle leader_style = {"leader", REINS_INK_FAINT, .width = 0.7};
static const ReinsStyle ring_style = {"target", REINS_INK_PLAIN, REINS_INK_PAPER, .width = 1.2};

#define LINE(name, ink, width, dash, gap)                                                          \
  (&(const ReinsStyle){name, REINS_INK_##ink, REINS_INK_NONE, REINS_INK_##ink, width, dash, gap,   \
                       .font = {TEXT_SIZE + 1, .is_name = TRUE}})

static const ReinsStyle *const stressed_style = LINE("stressed signal", ERROR, 3, 0, 0);
static const ReinsStyle *const line_styles[] = {
    LINE("signal a", CHOSEN, 1.7, 0, 0),  LINE("signal b", SENSOR, 1.7, 7, 3),
    LINE("signal c", SOURCE, 2, 0, 3.5),  LINE("signal d", MATCHING, 1.7, 13, 3),
    LINE("signal e", PLAIN, 1, 0, 0),     LINE("signal f", ERROR, 1.7, 3, 3),
    LINE("signal g", CHOSEN, 1.1, 7, 5),  LINE("signal h", SENSOR, 2.4, 0, 0),
    LINE("signal i", SOURCE, 1.1, 18, 4), LINE("signal j", MATCHING, 2.4, 0, 5.5),
    LINE("signal k", MUTED, 2.4, 5, 5),   LINE("signal l", WARNING, 1.1, 3, 6)};

typedef struct {
  ReinsFigure *figure;
  const ReinsPlotPanel *panel;
  double top, height;
  double least, step; /* of the values */
  guint n_steps;
} Frame;

static void
choose_scale(Frame *self)
{
  double least = 0, most = 0;
  for (guint i = 0; i < self->panel->count; i++) {
    const ReinsSeries *series = &self->panel->series[i];
    for (guint k = 0; k <= REINS_N_SAMPLES; k++) {
      double value = k < REINS_N_SAMPLES ? series->samples[k] : series->ring;
      least = fmin(least, value);
      most = fmax(most, value);
    }
  }
  if (most - least < self->panel->least_span) {
    least = -1;
    most = 1;
  }
  self->step = reins_round_step((most - least) / fmax(2, self->height / LEAST_TICK_SPACING));
  self->least = floor(least / self->step + 1e-6) * self->step;
  self->n_steps = (guint)fmax(1, ceil((most - self->least) / self->step - 1e-6));
}

static double
y_of(const Frame *self, double value)
{
  return self->top + self->height * (1 - (value - self->least) / (self->n_steps * self->step));
}

static void
add_value_axis(const Frame *self)
{
  for (guint i = 0; i <= self->n_steps; i++) {
    double value = (round(self->least / self->step) + i) * self->step, y = y_of(self, value);
    g_autoptr(GString) text = g_string_new(reins_number_rounded(value + 0.0, 6).text);
    g_string_replace(text, "-", "−", 0);
    double width = reins_lettering_measure(text->str, &axis_style.font).x;
    reins_figure_add_line(self->figure, value == 0 ? &leader_style : &grid_style,
                          (ReinsPoint){0, y}, (ReinsPoint){WIDTH, y});
    reins_figure_add_text(self->figure, &axis_style, REINS_NO_ITEM, (ReinsPoint){-8 - width / 2, y},
                          text->str);
  }
  reins_figure_add_line(self->figure, &axis_style, (ReinsPoint){0, self->top},
                        (ReinsPoint){0, self->top + self->height});
}

static const ReinsStyle *
style_of(const ReinsPlotPanel *panel, guint index)
{
  return panel->series[index].is_stressed ? stressed_style
                                          : line_styles[index % G_N_ELEMENTS(line_styles)];
}

static void
add_lines(const Frame *self)
{
  const ReinsPlotPanel *panel = self->panel;
  for (guint i = 0; i < panel->count; i++) {
    ReinsPoint points[REINS_N_SAMPLES];
    for (guint k = 0; k < REINS_N_SAMPLES; k++)
      points[k] =
          (ReinsPoint){WIDTH * k / (REINS_N_SAMPLES - 1), y_of(self, panel->series[i].samples[k])};
    reins_figure_add_path(self->figure, style_of(panel, i), points, REINS_N_SAMPLES, FALSE);
  }
  for (guint i = 0; i < panel->count; i++) {
    ReinsPoint centre = {panel->rings_at_start ? 0 : WIDTH, y_of(self, panel->series[i].ring)};
    if (panel->series[i].has_ring)
      reins_figure_add_node(self->figure, &ring_style, REINS_NO_ITEM,
                            &(ReinsOutline){centre, {RING, RING}, RING}, NULL);
  }
}

typedef struct {
  guint series;
  double end, y;
} Name;

static int
compare_ends(const void *a, const void *b)
{
  const Name *one = a, *other = b;
  return one->end != other->end ? (one->end < other->end ? -1 : 1)
                                : (int)one->series - (int)other->series;
}

/* Names move apart from the ends of their lines as far as they must, and stay in order. */
static void
add_names(const Frame *self)
{
  const ReinsPlotPanel *panel = self->panel;
  Name names[G_N_ELEMENTS(panel->series)];
  for (guint i = 0; i < panel->count; i++)
    names[i] = (Name){i, y_of(self, panel->series[i].samples[REINS_N_SAMPLES - 1])};
  qsort(names, panel->count, sizeof *names, compare_ends);
  double pushed = 0;
  for (guint i = 0; i < panel->count; i++) {
    names[i].y = i > 0 ? fmax(names[i].end, names[i - 1].y + NAME_PITCH) : names[i].end;
    pushed += (names[i].y - names[i].end) / panel->count;
  }
  for (guint i = 0; i < panel->count; i++) {
    double y = CLAMP(names[i].y - pushed, self->top + i * NAME_PITCH,
                     self->top + self->height - (panel->count - 1 - i) * NAME_PITCH);
    ReinsPen pen = {self->figure, {WIDTH + LEADER + 3, y + TEXT_SIZE / 3}};
    reins_figure_add_line(self->figure, &leader_style, (ReinsPoint){WIDTH + RING + 2, names[i].end},
                          (ReinsPoint){WIDTH + LEADER, y});
    reins_pen_write(&pen, style_of(panel, names[i].series), REINS_NO_ITEM,
                    panel->series[names[i].series].name);
  }
}

static void
add_time_axis(ReinsFigure *figure, double y, double horizon)
{
  double step = reins_round_step(horizon / 10);
  reins_figure_add_line(figure, &axis_style, (ReinsPoint){0, y}, (ReinsPoint){WIDTH, y});
  for (guint i = 0; i * step <= horizon * (1 + 1e-9); i++) {
    double x = WIDTH * i * step / horizon;
    reins_figure_add_line(figure, &axis_style, (ReinsPoint){x, y}, (ReinsPoint){x, y + 4});
    reins_figure_add_text(figure, &axis_style, REINS_NO_ITEM, (ReinsPoint){x, y + 14},
                          reins_number_rounded(i * step, 6).text);
  }
  reins_figure_add_text(figure, &axis_style, REINS_NO_ITEM, (ReinsPoint){WIDTH / 2, y + 31},
                        /* Translators: the title of a plot's horizontal axis. */
                        _("time"));
}

ReinsFigure *
reins_time_plot(const ReinsPlotPanel *panels, guint count, double horizon)
{
  ReinsFigure *figure = reins_figure_new();
  double bottom = 0;
  for (const ReinsPlotPanel *panel = panels; panel < panels + count; panel++) {
    if (panel->count == 0)
      continue;
    Frame frame = {figure, panel, bottom + TITLE_ROOM,
                   fmax(panel->height, panel->count * NAME_PITCH)};
    choose_scale(&frame);
    reins_pen_write(&(ReinsPen){figure, {0, frame.top - 9}}, &title_style, REINS_NO_ITEM,
                    panel->title);
    add_value_axis(&frame);
    add_lines(&frame);
    add_names(&frame);
    bottom = frame.top + frame.height;
  }
  add_time_axis(figure, bottom, horizon);
  return figure;
}
