#include "export/tex-text.h"

#include "export/sheet.h"
#include "export/tex-formula.h"

#include <glib/gi18n.h>

typedef struct {
  const char *character, *tex;
} Spelling;

/* Only what the kernel has in OT1, so that no package or extra font is needed. */
static const Spelling in_text[] = {{"#", "\\#"},
                                   {"%", "\\%"},
                                   {"&", "\\&"},
                                   {"_", "\\_"},
                                   {"~", "\\~{}"},
                                   {"^", "\\^{}"},
                                   {"\"", "\\texttt{\\char34}"},
                                   {"`", "\\`{}"},
                                   {":", "\\string:"},
                                   {";", "\\string;"},
                                   {"!", "\\string!"},
                                   {"?", "\\string?"},
                                   {"\t", "\\ "},
                                   {"\n", "\\\\{}"},
                                   {"\u00a0", "\\ "},
                                   {"\u2009", "\\,"},
                                   {"\u202f", "\\,"},
                                   {"ß", "\\ss{}"},
                                   {"æ", "\\ae{}"},
                                   {"Æ", "\\AE{}"},
                                   {"œ", "\\oe{}"},
                                   {"Œ", "\\OE{}"},
                                   {"ø", "\\o{}"},
                                   {"Ø", "\\O{}"},
                                   {"ł", "\\l{}"},
                                   {"Ł", "\\L{}"},
                                   {"ı", "\\i{}"},
                                   {"–", "\\textendash{}"},
                                   {"—", "\\textemdash{}"},
                                   {"‘", "\\textquoteleft{}"},
                                   {"’", "\\textquoteright{}"},
                                   {"“", "\\textquotedblleft{}"},
                                   {"”", "\\textquotedblright{}"},
                                   {"…", "\\dots{}"},
                                   {"¡", "\\textexclamdown{}"},
                                   {"¿", "\\textquestiondown{}"},
                                   {"€", "\\texteuro{}"},
                                   {"£", "\\pounds{}"},
                                   {"§", "\\S{}"},
                                   {"©", "\\textcopyright{}"},
                                   {"¥", "\\textyen{}"},
                                   {NULL}};

/* By combining mark. */
static const struct {
  gunichar mark;
  char command;
} accents[] = {{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'}, {0x304, '='},
               {0x306, 'u'}, {0x307, '.'},  {0x308, '"'}, {0x30a, 'r'}, {0x30b, 'H'},
               {0x30c, 'v'}, {0x323, 'd'},  {0x327, 'c'}};

static const char *
look_up(const Spelling *table, gunichar character)
{
  while (table->character && g_utf8_get_char(table->character) != character)
    table++;
  return table->tex;
}

/* Opens mathematics, or carries on in the formula that has just ended. */
static void
open_formula(GString *tex)
{
  if (g_str_has_suffix(tex->str, "$"))
    tex->str[tex->len - 1] = ' ';
  else
    g_string_append_c(tex, '$');
}

/* Each of these appends what starts at @c and returns where that ends, or NULL if it cannot. */
static const char *
append_script(GString *tex, const char *c)
{
  gunichar plain;
  char kind = reins_script_of_character(g_utf8_get_char(c), &plain);
  if (!kind)
    return NULL;
  open_formula(tex);
  g_string_append_printf(tex, "{}%c{", kind);
  for (; reins_script_of_character(g_utf8_get_char(c), &plain) == kind; c = g_utf8_next_char(c))
    g_string_append_unichar(tex, plain);
  g_string_append(tex, "}$");
  return c;
}

static const char *
append_accented(GString *tex, const char *c)
{
  const char *end = g_utf8_next_char(c);
  gunichar base, mark;
  if (!g_unichar_decompose(g_utf8_get_char(c), &base, &mark) && *end) {
    mark = g_utf8_get_char(end);
    end = g_utf8_next_char(end);
  }
  for (gsize i = 0; i < G_N_ELEMENTS(accents); i++)
    if (accents[i].mark == mark && base < 0x80 && g_ascii_isalpha(base)) {
      g_string_append_printf(tex, "\\%c{%s%c}", accents[i].command,
                             base == 'i' && mark < 0x320 ? "\\" : "", (char)base);
      return end;
    }
  const ReinsAccent *accent = reins_accent_of_mark(mark);
  const ReinsSymbol *letter = g_unichar_isalpha(base) ? reins_symbol_of_character(base) : NULL;
  if (!accent || !letter)
    return NULL;
  open_formula(tex);
  g_string_append_printf(tex, "%s{%s}$", accent->tex, letter->tex);
  return end;
}

static const char *
append_simple(GString *tex, const char *c)
{
  gunichar character = g_utf8_get_char(c);
  const char *spelling = g_ascii_isalnum(*c) ? NULL : look_up(in_text, character);
  const ReinsSymbol *symbol =
      character >= 0x80 || strchr("${}\\<>|", *c) ? reins_symbol_of_character(character) : NULL;
  if (spelling) {
    g_string_append(tex, spelling);
  } else if (character == REINS_PRIME) {
    open_formula(tex);
    g_string_append(tex, "{}^{\\prime}$");
  } else if (symbol) {
    /* Braces keep a relation from taking space that was not typed. */
    open_formula(tex);
    g_string_append_printf(tex, g_unichar_isalpha(character) ? "%s$" : "{%s}$", symbol->tex);
  } else if (g_ascii_isprint(*c)) {
    g_string_append_c(tex, *c);
    if (c[1] == *c && strchr("-', ", *c)) /* a ligature, or spaces that TeX would merge */
      g_string_append(tex, "{}");
  } else if (!g_unichar_iscntrl(character)) {
    return NULL;
  }
  return g_utf8_next_char(c);
}

static const char *
append_known(GString *tex, const char *c)
{
  const char *end = append_script(tex, c);
  end = end ? end : append_accented(tex, c);
  return end ? end : append_simple(tex, c);
}

gboolean
reins_tex_append_literally(GString *tex, const char *text)
{
  gboolean all_known = TRUE, in_foreign = FALSE;
  g_autoptr(GString) own = g_string_new(NULL);
  for (const char *c = text; *c;) {
    const char *end = append_known(own, c);
    if (!end) {
      end = g_utf8_next_char(c);
      if (in_foreign)
        g_string_truncate(own, own->len - 1);
      else
        g_string_append(own, "{" REINS_TEX_FOREIGN_FONT " ");
      g_string_append_c(g_string_append_len(own, c, end - c), '}');
      in_foreign = TRUE;
      all_known = FALSE;
    } else {
      in_foreign = FALSE;
    }
    c = end;
  }
  /* Two dollars in a row would start a display. */
  g_string_append(tex, g_str_has_suffix(tex->str, "$") && *own->str == '$' ? "{}" : "");
  g_string_append(tex, own->str);
  return all_known;
}

gboolean
reins_tex_append(GString *tex, const char *text, ReinsReading reading)
{
  gboolean all_known = TRUE;
  const char *c = text;
  for (ReinsFormula formula; reins_formula_find(&formula, text, c, reading); c = formula.end) {
    g_autofree char *before = g_strndup(c, formula.start - c);
    all_known &= reins_tex_append_literally(tex, before);
    all_known &= reins_tex_append_formula(tex, &formula);
  }
  return reins_tex_append_literally(tex, c) && all_known;
}

const char *
reins_tex_find_foreign_text(const ReinsFigure *figure)
{
  g_autoptr(GString) scratch = g_string_new(NULL);
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    if (reins_shape_text(shape) && !g_str_is_ascii(shape->text) &&
        !reins_tex_append(g_string_truncate(scratch, 0), shape->text,
                          reins_font_reading(&shape->style->font)))
      return shape->text;
  }
  return NULL;
}

char *
reins_tex_explain_foreign(const char *text)
{
  g_autofree char *start = reins_quote_start(text);
  return g_strdup_printf(_("pdfLaTeX cannot set “%s”. Compile with XeLaTeX or LuaLaTeX, and a "
                           "font that has its characters."),
                         start);
}

char *
reins_tex_foreign_family(const char *text)
{
  g_autoptr(GString) scratch = g_string_new(NULL);
  for (const char *end = text; end && *end; end = append_known(scratch, end))
    text = end;
  ReinsPoint origin;
  PangoLayoutIter *iter =
      pango_layout_get_iter(reins_lettering_lay_out(text, &reins_style_note.font, &origin));
  const PangoLayoutRun *run = pango_layout_iter_get_run_readonly(iter);
  PangoFontDescription *font =
      run && run->item->analysis.font ? pango_font_describe(run->item->analysis.font) : NULL;
  char *family = g_strdup(font ? pango_font_description_get_family(font) : "Liberation Serif");
  pango_font_description_free(font);
  pango_layout_iter_free(iter);
  return family;
}
