#include "figure/lettering.h"

#include <pango/pangofc-fontmap.h>

/* Han characters differ by country, so one form is named: no font may follow the locale. */
#define FONT_FAMILIES "Liberation Serif,Times New Roman,Noto Serif CJK SC,Noto Sans CJK SC,serif"

/* In ems. */
#define LINE_HEIGHT 1.15
#define BASELINE_BELOW_CENTRE 0.33
#define VARIABLE_LIFT 0.13

#define MOST_CHARACTERS 4000
#define REFERENCE_SIZE 100.0
#define ALMOST_EQUAL 0x2248 /* which starts a rounded cost */

typedef struct {
  PangoLayout *layout;
  /* In ems, by bold, italic and ASCII character, with ALMOST_EQUAL last; 0 until measured. */
  float advances[2][2][129];
} Typesetter;

static void
typesetter_free(gpointer data)
{
  Typesetter *self = data;
  g_object_unref(self->layout);
  g_free(self);
}

/* A font may have a name in each language, and a TikZ document says which font it needs. */
static void
name_fonts_in_english(FcPattern *pattern, gpointer data)
{
  FcPatternAddString(pattern, FC_NAMELANG, (const FcChar8 *)"en");
}

static Typesetter *
get_typesetter(void)
{
  static GPrivate key = G_PRIVATE_INIT(typesetter_free);
  Typesetter *self = g_private_get(&key);
  if (self)
    return self;

  PangoFontMap *fonts = pango_cairo_font_map_new();
  pango_fc_font_map_set_default_substitute(PANGO_FC_FONT_MAP(fonts), name_fonts_in_english, NULL,
                                           NULL);
  PangoContext *context = pango_font_map_create_context(fonts);
  /* Unhinted, so that text has the same extent at every zoom and in every format. */
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(context, FALSE);
  /* With any real language, Pango and fontconfig fall back on the locale's for other scripts. */
  pango_context_set_language(context, pango_language_from_string("und"));

  self = g_new0(Typesetter, 1);
  self->layout = pango_layout_new(context);
  g_object_unref(context);
  g_object_unref(fonts);
  pango_layout_set_alignment(self->layout, PANGO_ALIGN_CENTER);
  g_private_set(&key, self);
  return self;
}

ReinsNameStyle
reins_name_style(const char *name)
{
  gunichar first = g_utf8_get_char(name);
  GUnicodeScript script = g_unichar_get_script(first);
  if (!g_unichar_isalpha(first) ||
      (script != G_UNICODE_SCRIPT_LATIN && script != G_UNICODE_SCRIPT_GREEK))
    return (ReinsNameStyle){0};

  const char *rest = g_utf8_next_char(name);
  if (!rest[strspn(rest, "0123456789")])
    return (ReinsNameStyle){rest - name, *rest != 0};
  for (const char *c = rest; *c; c = g_utf8_next_char(c))
    if (g_utf8_get_char(c) < 0x2080 || g_utf8_get_char(c) > 0x2089) /* the digits ₀ to ₉ */
      return (ReinsNameStyle){0};
  return (ReinsNameStyle){rest - name, FALSE};
}

static ReinsNameStyle
style_of(const char *text, const ReinsFont *font)
{
  return font->is_name ? reins_name_style(text) : (ReinsNameStyle){0};
}

static void
add_attribute(PangoAttrList *list, PangoAttribute *attribute, gsize start, gsize end)
{
  attribute->start_index = start;
  attribute->end_index = end;
  pango_attr_list_insert(list, attribute);
}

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

static PangoLayout *
typeset(const char *text, const ReinsFont *font)
{
  PangoLayout *layout = get_typesetter()->layout;
  PangoFontDescription *description = pango_font_description_new();
  pango_font_description_set_family_static(description, FONT_FAMILIES);
  pango_font_description_set_absolute_size(description, font->size * PANGO_SCALE);
  pango_font_description_set_weight(description,
                                    font->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_style(description,
                                   font->italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_layout_set_font_description(layout, description);
  pango_font_description_free(description);

  g_autoptr(GString) shown = showable(text);
  pango_layout_set_text(layout, shown->str, (int)shown->len);

  ReinsNameStyle style = style_of(text, font);
  PangoAttrList *attributes = pango_attr_list_new();
  if (style.italic)
    add_attribute(attributes, pango_attr_style_new(PANGO_STYLE_ITALIC), 0, style.italic);
  if (style.subscript) {
    add_attribute(attributes, pango_attr_scale_new(REINS_SUBSCRIPT_SCALE), style.italic,
                  shown->len);
    add_attribute(attributes,
                  pango_attr_rise_new((int)(-REINS_SUBSCRIPT_DROP * font->size * PANGO_SCALE)),
                  style.italic, shown->len);
  }
  /* Chinese has no italic, and a slanted face looks like a fault. */
  for (const char *c = shown->str; font->italic && *c; c = g_utf8_next_char(c))
    if (g_unichar_iswide(g_utf8_get_char(c)))
      add_attribute(attributes, pango_attr_style_new(PANGO_STYLE_NORMAL), c - shown->str,
                    g_utf8_next_char(c) - shown->str);
  if (font->struck)
    add_attribute(attributes, pango_attr_strikethrough_new(TRUE), 0, shown->len);
  pango_layout_set_attributes(layout, attributes);
  pango_attr_list_unref(attributes);
  return layout;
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

static double
advance_of(gunichar character, gboolean bold, gboolean italic)
{
  float *advance = &get_typesetter()->advances[!!bold][!!italic][MIN(character, 128)];
  if (*advance == 0) {
    char text[7] = {0};
    g_unichar_to_utf8(character, text);
    *advance = (float)(layout_width(typeset(text, &(ReinsFont){REFERENCE_SIZE, bold, italic})) /
                       REFERENCE_SIZE);
  }
  return *advance;
}

/* Pango takes tens of microseconds a label, which is seconds for a large system. So plain names and
 * costs are measured from their characters' advances. */
ReinsPoint
reins_lettering_measure(const char *text, const ReinsFont *font)
{
  ReinsNameStyle style = style_of(text, font);
  double width = 0, widest = 0;
  guint n_lines = 1;
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    if (*c == '\n') {
      widest = MAX(widest, width);
      width = 0;
      n_lines++;
      continue;
    }
    gunichar character = g_ascii_isprint(*c) ? (gunichar)*c : g_utf8_get_char(c);
    if ((!g_ascii_isprint(*c) && character != ALMOST_EQUAL) || c - text >= MOST_CHARACTERS) {
      PangoLayout *layout = typeset(text, font);
      return (ReinsPoint){layout_width(layout), layout_depth(layout) + LINE_HEIGHT * font->size};
    }
    gboolean is_variable = c < text + style.italic;
    width += advance_of(character, font->bold, font->italic || is_variable) *
             (style.subscript && !is_variable ? REINS_SUBSCRIPT_SCALE : 1);
  }
  return (ReinsPoint){MAX(widest, width) * font->size, n_lines * LINE_HEIGHT * font->size};
}

PangoLayout *
reins_lettering_lay_out(const char *text, const ReinsFont *font, ReinsPoint *origin)
{
  PangoLayout *layout = typeset(text, font);
  gboolean sits_low = style_of(text, font).italic && g_unichar_islower(g_utf8_get_char(text));
  double baseline = (BASELINE_BELOW_CENTRE - (sits_low ? VARIABLE_LIFT : 0)) * font->size -
                    layout_depth(layout) / 2;
  *origin = (ReinsPoint){-layout_width(layout) / 2,
                         baseline - (double)pango_layout_get_baseline(layout) / PANGO_SCALE};
  return layout;
}
