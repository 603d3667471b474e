#include "figure/lettering.h"

/* In ems. */
#define LINE_HEIGHT 1.15
#define BASELINE_BELOW_CENTRE 0.33
#define VARIABLE_LIFT 0.13
#define TALLEST_LETTER 0.72

#define MOST_CHARACTERS 4000
#define ALMOST_EQUAL 0x2248 /* which starts a rounded cost */

/* cairo's PDF surface fails for good on one of Unicode's noncharacters, and XML allows neither
 * those nor control characters. */
static GString *
showable(const char *text)
{
  GString *shown = g_string_new(NULL);
  for (int i = 0; i < MOST_CHARACTERS && *text; i++, text = g_utf8_next_char(text)) {
    gunichar character = g_utf8_get_char(text);
    gboolean is_void =
        (character & 0xfffe) == 0xfffe || (character >= 0xfdd0 && character <= 0xfdef);
    gboolean is_control = g_unichar_iscntrl(character) && character != '\n';
    g_string_append_unichar(shown, is_void ? 0xfffd : is_control ? ' ' : character);
  }
  return shown;
}

ReinsRuns *
reins_lettering_find_runs(const char *text, const ReinsFont *font)
{
  g_autoptr(GString) shown = showable(text);
  return reins_runs_new(shown->str, reins_font_reading(font), font->bold);
}

static PangoLayout *
typeset_runs(const ReinsRuns *runs, const ReinsFont *font)
{
  PangoLayout *layout = reins_fonts_get_layout();
  g_autoptr(PangoFontDescription) description =
      reins_typeface_describe((ReinsTypeface){font->bold, font->italic}, font->size);
  pango_layout_set_font_description(layout, description);
  const GString *shown = runs->string;
  pango_layout_set_text(layout, shown->str, (int)shown->len);

  g_autoptr(PangoAttrList) attributes = reins_runs_to_attributes(runs, font->size);
  /* Chinese has no italic, and a slanted face looks like a fault. */
  for (const char *c = shown->str; font->italic && *c; c = g_utf8_next_char(c))
    if (g_unichar_iswide(g_utf8_get_char(c)))
      reins_attributes_add(attributes, pango_attr_style_new(PANGO_STYLE_NORMAL), c - shown->str,
                           g_utf8_next_char(c) - shown->str);
  if (font->struck)
    reins_attributes_add(attributes, pango_attr_strikethrough_new(TRUE), 0, shown->len);
  pango_layout_set_attributes(layout, attributes);
  return layout;
}

static PangoLayout *
typeset(const char *text, const ReinsFont *font)
{
  g_autoptr(ReinsRuns) runs = reins_lettering_find_runs(text, font);
  return typeset_runs(runs, font);
}

static double
layout_width(PangoLayout *layout)
{
  int width;
  pango_layout_get_size(layout, &width, NULL);
  return (double)width / PANGO_SCALE;
}

/* How far the last baseline is below the first. */
static double
layout_depth(PangoLayout *layout)
{
  if (pango_layout_get_line_count(layout) == 1)
    return 0;
  PangoLayoutIter *iter = pango_layout_get_iter(layout);
  while (pango_layout_iter_next_line(iter))
    continue;
  int last = pango_layout_iter_get_baseline(iter);
  pango_layout_iter_free(iter);
  return (double)(last - pango_layout_get_baseline(layout)) / PANGO_SCALE;
}

/* Such as x12: the commonest name, which is worth knowing without the parser. */
static gboolean
is_numbered_letter(const char *text, const ReinsFont *font)
{
  if (!font->is_name || !g_ascii_isalpha(*text))
    return FALSE;
  const char *c = text + 1;
  while (g_ascii_isdigit(*c))
    c++;
  return !*c && c - text < REINS_MOST_ATOMS;
}

static double
numbered_letter_width(const char *text, gboolean bold)
{
  const float *upright = reins_typeface_get_advances((ReinsTypeface){bold});
  double digits = 0;
  for (const char *c = text + 1; *c; c++)
    digits += upright[(guchar)*c];
  return reins_typeface_get_advances((ReinsTypeface){bold, TRUE})[(guchar)*text] +
         REINS_SCRIPT_SCALE * digits;
}

/* In ems. */
typedef struct {
  double width; /* of the last line */
  double widest, tallest;
  guint n_lines;
} Extent;

/* FALSE where the text needs shaping. */
static gboolean
add_advances(Extent *extent, const char *c, const char *end, const ReinsFont *font)
{
  const float *advances = reins_typeface_get_advances((ReinsTypeface){font->bold, font->italic});
  for (;; c = g_utf8_next_char(c)) {
    double width = 0;
    for (; c < end && g_ascii_isprint(*c); c++)
      width += advances[(guchar)*c];
    extent->width += width;
    if (c == end)
      return TRUE;
    if (*c == '\n') {
      *extent =
          (Extent){0, MAX(extent->widest, extent->width), extent->tallest, extent->n_lines + 1};
    } else if (g_utf8_get_char(c) == ALMOST_EQUAL) {
      extent->width +=
          reins_typeface_measure((ReinsTypeface){font->bold, font->italic}, ALMOST_EQUAL).advance;
    } else {
      return FALSE;
    }
  }
}

static gboolean
add_formulas_and_advances(Extent *extent, const char *text, const char *end, const ReinsFont *font)
{
  const char *c = text;
  for (ReinsFormula formula; reins_formula_find(&formula, text, c, reins_font_reading(font));
       c = formula.end) {
    ReinsPlacedFormula placed;
    reins_formula_place(&formula, font->bold, &placed);
    if (!add_advances(extent, c, formula.start, font))
      return FALSE;
    extent->width += placed.width;
    extent->tallest = MAX(extent->tallest, placed.top - placed.bottom);
  }
  return add_advances(extent, c, end, font);
}

/* Pango takes tens of microseconds a label, which is seconds for a large system. So names and costs
 * are measured from their characters' advances. */
ReinsPoint
reins_lettering_measure(const char *text, const ReinsFont *font)
{
  if (is_numbered_letter(text, font))
    return (ReinsPoint){numbered_letter_width(text, font->bold) * font->size,
                        LINE_HEIGHT * font->size};
  const char *end = text + strlen(text);
  Extent extent = {.n_lines = 1};
  if (end - text >= MOST_CHARACTERS || !add_formulas_and_advances(&extent, text, end, font)) {
    PangoLayout *layout = typeset(text, font);
    return (ReinsPoint){layout_width(layout), layout_depth(layout) + LINE_HEIGHT * font->size};
  }
  return (ReinsPoint){MAX(extent.widest, extent.width) * font->size,
                      ((extent.n_lines - 1) * LINE_HEIGHT + MAX(LINE_HEIGHT, extent.tallest)) *
                          font->size};
}

/* In ems. Names that are one formula share a few baselines, and the tall are centred by their ink.
 */
static double
baseline_below_centre(const char *text, const ReinsFont *font)
{
  if (is_numbered_letter(text, font))
    return BASELINE_BELOW_CENTRE - (g_ascii_islower(*text) ? VARIABLE_LIFT : 0);
  ReinsFormula formula;
  if (!font->is_name || !reins_formula_find(&formula, text, text, REINS_READ_NAME) ||
      formula.start > text || *formula.end)
    return BASELINE_BELOW_CENTRE;
  ReinsPlacedFormula placed;
  reins_formula_place(&formula, font->bold, &placed);
  if (placed.top > TALLEST_LETTER)
    return (placed.top + placed.bottom) / 2;
  return BASELINE_BELOW_CENTRE -
         (g_unichar_islower(placed.glyphs[0].character) ? VARIABLE_LIFT : 0);
}

PangoLayout *
reins_lettering_lay_out(const char *text, const ReinsFont *font, ReinsPoint *origin)
{
  PangoLayout *layout = typeset(text, font);
  double baseline = baseline_below_centre(text, font) * font->size - layout_depth(layout) / 2;
  *origin = (ReinsPoint){-layout_width(layout) / 2,
                         baseline - (double)pango_layout_get_baseline(layout) / PANGO_SCALE};
  return layout;
}

GStrv
reins_lettering_break_lines(const char *text, const ReinsFont *font, double width)
{
  g_autoptr(GString) shown = showable(text);
  g_autoptr(ReinsRuns) runs = reins_lettering_find_runs(shown->str, font);
  g_autoptr(PangoLayout) layout = pango_layout_copy(typeset_runs(runs, font));
  pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  GPtrArray *lines = g_ptr_array_new();
  for (GSList *each = pango_layout_get_lines_readonly(layout); each; each = each->next) {
    const PangoLayoutLine *line = each->data;
    gsize start = reins_runs_typed_offset(runs, line->start_index),
          end = reins_runs_typed_offset(runs, line->start_index + line->length);
    g_ptr_array_add(lines, g_strndup(shown->str + start, end - start));
  }
  g_ptr_array_add(lines, NULL);
  return (GStrv)g_ptr_array_free(lines, FALSE);
}
