#include "figure/fonts.h"

#include <pango/pangofc-fontmap.h>

/* Han characters differ by country, so one form is named: no font may follow the locale. */
#define TEXT_FAMILIES "Liberation Serif,Times New Roman,Noto Serif CJK SC,Noto Sans CJK SC,serif"
/* STIX was drawn for mathematics beside Times. Positions come from the glyphs that are found, so
 * formulas also hold together without it. */
#define SYMBOL_FAMILIES "STIXGeneral,STIX Two Text," TEXT_FAMILIES

#define REFERENCE_SIZE 100.0
#define N_TYPEFACES 8

typedef struct {
  PangoLayout *layout, *ruler;
  float advances[N_TYPEFACES][128]; /* 0 until measured */
  GHashTable *sizes;
} Typesetter;

static void
typesetter_free(gpointer data)
{
  Typesetter *self = data;
  g_object_unref(self->layout);
  g_object_unref(self->ruler);
  g_hash_table_unref(self->sizes);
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
  self->ruler = pango_layout_new(context);
  self->sizes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  g_object_unref(context);
  g_object_unref(fonts);
  pango_layout_set_alignment(self->layout, PANGO_ALIGN_CENTER);
  g_private_set(&key, self);
  return self;
}

PangoLayout *
reins_fonts_get_layout(void)
{
  return get_typesetter()->layout;
}

PangoFontDescription *
reins_typeface_describe(ReinsTypeface face, double size)
{
  PangoFontDescription *font = pango_font_description_new();
  pango_font_description_set_family_static(font, face.is_symbol ? SYMBOL_FAMILIES : TEXT_FAMILIES);
  pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
  pango_font_description_set_weight(font, face.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_style(font, face.italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  return font;
}

static ReinsGlyphSize
measure_glyph(PangoLayout *ruler, ReinsTypeface face, gunichar character)
{
  g_autoptr(PangoFontDescription) font = reins_typeface_describe(face, REFERENCE_SIZE);
  char text[6];
  PangoRectangle ink, logical;
  pango_layout_set_font_description(ruler, font);
  pango_layout_set_text(ruler, text, g_unichar_to_utf8(character, text));
  pango_layout_line_get_extents(pango_layout_get_line_readonly(ruler, 0), &ink, &logical);
  float em = REFERENCE_SIZE * PANGO_SCALE;
  return (ReinsGlyphSize){(float)logical.width / em, (float)ink.x / em,
                          (float)(ink.x + ink.width) / em, (float)-(ink.y + ink.height) / em,
                          (float)-ink.y / em};
}

static guint
index_of(ReinsTypeface face)
{
  return !!face.bold + 2 * !!face.italic + 4 * !!face.is_symbol;
}

ReinsGlyphSize
reins_typeface_measure(ReinsTypeface face, gunichar character)
{
  Typesetter *self = get_typesetter();
  gpointer key = GUINT_TO_POINTER(character * N_TYPEFACES + index_of(face));
  ReinsGlyphSize *size = g_hash_table_lookup(self->sizes, key);
  if (!size) {
    size = g_new(ReinsGlyphSize, 1);
    *size = measure_glyph(self->ruler, face, character);
    g_hash_table_insert(self->sizes, key, size);
  }
  return *size;
}

const float *
reins_typeface_get_advances(ReinsTypeface face)
{
  float *advances = get_typesetter()->advances[index_of(face)];
  if (advances[' '] == 0)
    for (gunichar character = ' '; character <= '~'; character++)
      advances[character] = reins_typeface_measure(face, character).advance;
  return advances;
}
