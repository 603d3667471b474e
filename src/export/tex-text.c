#include "export/tex-text.h"

#include "export/sheet.h"

#include <glib/gi18n.h>

typedef struct {
  const char *character, *tex;
} Spelling;

/* Only what the kernel has in OT1 and in mathematics, so that no package or extra font is needed.
 */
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

static const Spelling in_mathematics[] = {{"$", "\\$"},
                                          {"{", "\\{"},
                                          {"}", "\\}"},
                                          {"\\", "\\backslash"},
                                          {"<", "\\string<"},
                                          {">", "\\string>"},
                                          {"|", "\\vert"},
                                          {"α", "\\alpha"},
                                          {"β", "\\beta"},
                                          {"γ", "\\gamma"},
                                          {"δ", "\\delta"},
                                          {"ε", "\\varepsilon"},
                                          {"ϵ", "\\epsilon"},
                                          {"ζ", "\\zeta"},
                                          {"η", "\\eta"},
                                          {"θ", "\\theta"},
                                          {"ϑ", "\\vartheta"},
                                          {"ι", "\\iota"},
                                          {"κ", "\\kappa"},
                                          {"λ", "\\lambda"},
                                          {"μ", "\\mu"},
                                          {"µ", "\\mu"},
                                          {"ν", "\\nu"},
                                          {"ξ", "\\xi"},
                                          {"ο", "o"},
                                          {"π", "\\pi"},
                                          {"ϖ", "\\varpi"},
                                          {"ρ", "\\rho"},
                                          {"ϱ", "\\varrho"},
                                          {"σ", "\\sigma"},
                                          {"ς", "\\varsigma"},
                                          {"τ", "\\tau"},
                                          {"υ", "\\upsilon"},
                                          {"φ", "\\varphi"},
                                          {"ϕ", "\\phi"},
                                          {"χ", "\\chi"},
                                          {"ψ", "\\psi"},
                                          {"ω", "\\omega"},
                                          {"Α", "\\mathrm{A}"},
                                          {"Β", "\\mathrm{B}"},
                                          {"Γ", "\\Gamma"},
                                          {"Δ", "\\Delta"},
                                          {"Ε", "\\mathrm{E}"},
                                          {"Ζ", "\\mathrm{Z}"},
                                          {"Η", "\\mathrm{H}"},
                                          {"Θ", "\\Theta"},
                                          {"Ι", "\\mathrm{I}"},
                                          {"Κ", "\\mathrm{K}"},
                                          {"Λ", "\\Lambda"},
                                          {"Μ", "\\mathrm{M}"},
                                          {"Ν", "\\mathrm{N}"},
                                          {"Ξ", "\\Xi"},
                                          {"Ο", "\\mathrm{O}"},
                                          {"Π", "\\Pi"},
                                          {"Ρ", "\\mathrm{P}"},
                                          {"Σ", "\\Sigma"},
                                          {"Τ", "\\mathrm{T}"},
                                          {"Υ", "\\Upsilon"},
                                          {"Φ", "\\Phi"},
                                          {"Χ", "\\mathrm{X}"},
                                          {"Ψ", "\\Psi"},
                                          {"Ω", "\\Omega"},
                                          {"→", "\\rightarrow"},
                                          {"←", "\\leftarrow"},
                                          {"↔", "\\leftrightarrow"},
                                          {"⇒", "\\Rightarrow"},
                                          {"⇔", "\\Leftrightarrow"},
                                          {"↑", "\\uparrow"},
                                          {"↓", "\\downarrow"},
                                          {"−", "-"},
                                          {"±", "\\pm"},
                                          {"×", "\\times"},
                                          {"÷", "\\div"},
                                          {"·", "\\cdot"},
                                          {"⋅", "\\cdot"},
                                          {"•", "\\bullet"},
                                          {"∗", "\\ast"},
                                          {"⋆", "\\star"},
                                          {"≤", "\\leq"},
                                          {"≥", "\\geq"},
                                          {"≠", "\\neq"},
                                          {"≈", "\\approx"},
                                          {"∞", "\\infty"},
                                          {"∈", "\\in"},
                                          {"∉", "\\notin"},
                                          {"⊂", "\\subset"},
                                          {"⊆", "\\subseteq"},
                                          {"∪", "\\cup"},
                                          {"∩", "\\cap"},
                                          {"∅", "\\emptyset"},
                                          {"∑", "\\sum"},
                                          {"∆", "\\Delta"},
                                          {"∂", "\\partial"},
                                          {"∇", "\\nabla"},
                                          {"√", "\\surd"},
                                          {"✓", "\\surd"},
                                          {"ℓ", "\\ell"},
                                          {"†", "\\dagger"},
                                          {"⋯", "\\cdots"},
                                          {"°", "{}^{\\circ}"},
                                          {"′", "{}^{\\prime}"},
                                          {NULL}};

/* By combining mark: the command in text, and in mathematics. */
static const struct {
  gunichar mark;
  const char *text, *mathematics;
} accents[] = {{0x300, "`", "grave"}, {0x301, "'", "acute"}, {0x302, "^", "hat"},
               {0x303, "~", "tilde"}, {0x304, "=", "bar"},   {0x306, "u", "breve"},
               {0x307, ".", "dot"},   {0x308, "\"", "ddot"}, {0x30a, "r", "mathring"},
               {0x30b, "H"},          {0x30c, "v", "check"}, {0x323, "d"},
               {0x327, "c"}};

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

/* The plain form of a raised or lowered character, and which it is: '^', '_' or 0. */
static char
script_of(gunichar character, gunichar *plain)
{
  gboolean lowered = (character >= 0x2080 && character <= 0x209c) || character == 0x2c7c ||
                     (character >= 0x1d62 && character <= 0x1d65);
  gboolean raised = (character >= 0x2070 && character <= 0x207f) || character == 0xb2 ||
                    character == 0xb3 || character == 0xb9 || character == 0x1d40;
  if (!lowered && !raised)
    return 0;
  g_unichar_fully_decompose(character, TRUE, plain, 1);
  *plain = *plain == 0x2212 ? '-' : *plain;
  return *plain >= 0x80 ? 0 : lowered ? '_' : '^';
}

/* Each of these appends what starts at @c and returns where that ends, or NULL if it cannot. */
static const char *
append_script(GString *tex, const char *c)
{
  gunichar plain;
  char kind = script_of(g_utf8_get_char(c), &plain);
  if (!kind)
    return NULL;
  open_formula(tex);
  g_string_append_printf(tex, "{}%c{", kind);
  for (; script_of(g_utf8_get_char(c), &plain) == kind; c = g_utf8_next_char(c))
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
  for (gsize i = 0; i < G_N_ELEMENTS(accents); i++) {
    if (accents[i].mark != mark)
      continue;
    if (base < 0x80 && g_ascii_isalpha(base)) {
      g_string_append_printf(tex, "\\%s{%s%c}", accents[i].text,
                             base == 'i' && mark < 0x320 ? "\\" : "", (char)base);
      return end;
    }
    if (accents[i].mathematics && g_unichar_isalpha(base) && look_up(in_mathematics, base)) {
      open_formula(tex);
      g_string_append_printf(tex, "\\%s{%s}$", accents[i].mathematics,
                             look_up(in_mathematics, base));
      return end;
    }
  }
  return NULL;
}

static const char *
append_simple(GString *tex, const char *c)
{
  gunichar character = g_utf8_get_char(c);
  const char *spelling = g_ascii_isalnum(*c) ? NULL : look_up(in_text, character);
  if (spelling) {
    g_string_append(tex, spelling);
  } else if (!g_ascii_isalnum(*c) && (spelling = look_up(in_mathematics, character))) {
    /* Braces keep a relation from taking space that was not typed. */
    open_formula(tex);
    g_string_append_printf(tex, g_unichar_isalpha(character) ? "%s$" : "{%s}$", spelling);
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

static gboolean
append_variable(GString *tex, const char *name)
{
  gsize length = reins_name_style(name).italic;
  const char *greek = length > 1 ? look_up(in_mathematics, g_utf8_get_char(name)) : NULL;
  g_autoptr(GString) accented = g_string_new(NULL);
  if (length == 1 || greek) {
    g_string_append_c(tex, '$');
    g_string_append_len(tex, greek ? greek : name, greek ? -1 : 1);
  } else if (length > 1 && append_known(accented, name)) {
    g_string_append_printf(tex, "$\\mbox{\\itshape %s}", accented->str);
  } else {
    return FALSE;
  }
  g_string_append(tex, name[length] ? "_{" : "");
  for (const char *c = name + length; *c; c = g_utf8_next_char(c))
    g_string_append_c(tex, g_ascii_isdigit(*c) ? *c : (char)('0' + g_utf8_get_char(c) - 0x2080));
  g_string_append(tex, name[length] ? "}$" : "$");
  return TRUE;
}

gboolean
reins_tex_append(GString *tex, const char *text, gboolean is_name)
{
  if (is_name && append_variable(tex, text))
    return TRUE;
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
  g_string_append(tex, own->str);
  return all_known;
}

const char *
reins_tex_find_foreign_text(const ReinsFigure *figure)
{
  g_autoptr(GString) scratch = g_string_new(NULL);
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    if (reins_shape_text(shape) && !g_str_is_ascii(shape->text) &&
        !reins_tex_append(g_string_truncate(scratch, 0), shape->text, FALSE))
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
