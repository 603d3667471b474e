#include "figure/math/symbols.h"

/* Where a character or a command is listed twice, the first counts. */
/* clang-format off */
static const ReinsSymbol symbols[] = {
    {"\\$", '$'}, {"\\{", '{', REINS_OPENING}, {"\\}", '}', REINS_CLOSING}, {"\\backslash", '\\'},
    {"\\string<", '<', REINS_RELATION}, {"\\string>", '>', REINS_RELATION}, {"\\vert", '|'},
    {"\\alpha", U'α'}, {"\\beta", U'β'}, {"\\gamma", U'γ'}, {"\\delta", U'δ'},
    {"\\varepsilon", U'ε'}, {"\\epsilon", U'ϵ'}, {"\\zeta", U'ζ'}, {"\\eta", U'η'},
    {"\\theta", U'θ'}, {"\\vartheta", U'ϑ'}, {"\\iota", U'ι'}, {"\\kappa", U'κ'},
    {"\\lambda", U'λ'}, {"\\mu", U'μ'}, {"\\mu", U'µ'}, {"\\nu", U'ν'}, {"\\xi", U'ξ'}, {"o", U'ο'},
    {"\\pi", U'π'}, {"\\varpi", U'ϖ'}, {"\\rho", U'ρ'}, {"\\varrho", U'ϱ'}, {"\\sigma", U'σ'},
    {"\\varsigma", U'ς'}, {"\\tau", U'τ'}, {"\\upsilon", U'υ'}, {"\\varphi", U'φ'}, {"\\phi", U'ϕ'},
    {"\\chi", U'χ'}, {"\\psi", U'ψ'}, {"\\omega", U'ω'}, {"\\mathrm{A}", U'Α'},
    {"\\mathrm{B}", U'Β'}, {"\\Gamma", U'Γ'}, {"\\Delta", U'Δ'}, {"\\mathrm{E}", U'Ε'},
    {"\\mathrm{Z}", U'Ζ'}, {"\\mathrm{H}", U'Η'}, {"\\Theta", U'Θ'}, {"\\mathrm{I}", U'Ι'},
    {"\\mathrm{K}", U'Κ'}, {"\\Lambda", U'Λ'}, {"\\mathrm{M}", U'Μ'}, {"\\mathrm{N}", U'Ν'},
    {"\\Xi", U'Ξ'}, {"\\mathrm{O}", U'Ο'}, {"\\Pi", U'Π'}, {"\\mathrm{P}", U'Ρ'}, {"\\Sigma", U'Σ'},
    {"\\mathrm{T}", U'Τ'}, {"\\Upsilon", U'Υ'}, {"\\Phi", U'Φ'}, {"\\mathrm{X}", U'Χ'},
    {"\\Psi", U'Ψ'}, {"\\Omega", U'Ω'}, {"\\rightarrow", U'→', REINS_RELATION},
    {"\\leftarrow", U'←', REINS_RELATION}, {"\\leftrightarrow", U'↔', REINS_RELATION},
    {"\\Rightarrow", U'⇒', REINS_RELATION}, {"\\Leftrightarrow", U'⇔', REINS_RELATION},
    {"\\uparrow", U'↑', REINS_RELATION}, {"\\downarrow", U'↓', REINS_RELATION},
    {"-", U'−', REINS_BINARY}, {"\\pm", U'±', REINS_BINARY}, {"\\times", U'×', REINS_BINARY},
    {"\\div", U'÷', REINS_BINARY}, {"\\cdot", U'⋅', REINS_BINARY}, {"\\bullet", U'•', REINS_BINARY},
    {"\\ast", U'∗', REINS_BINARY}, {"\\star", U'⋆', REINS_BINARY}, {"\\leq", U'≤', REINS_RELATION},
    {"\\geq", U'≥', REINS_RELATION}, {"\\neq", U'≠', REINS_RELATION},
    {"\\approx", U'≈', REINS_RELATION}, {"\\infty", U'∞'}, {"\\in", U'∈', REINS_RELATION},
    {"\\notin", U'∉', REINS_RELATION}, {"\\subset", U'⊂', REINS_RELATION},
    {"\\subseteq", U'⊆', REINS_RELATION}, {"\\cup", U'∪', REINS_BINARY},
    {"\\cap", U'∩', REINS_BINARY}, {"\\emptyset", U'∅'}, {"\\sum", U'∑'}, {"\\Delta", U'∆'},
    {"\\partial", U'∂'}, {"\\nabla", U'∇'}, {"\\surd", U'√'}, {"\\surd", U'✓'}, {"\\ell", U'ℓ'},
    {"\\dagger", U'†', REINS_BINARY}, {"\\cdots", U'⋯'}, {"{}^{\\circ}", U'°'}, {"\\prime", U'′'},
    {"+", '+', REINS_BINARY}, {"=", '=', REINS_RELATION}, {"\\string:", ':', REINS_RELATION},
    {",", ',', REINS_PUNCTUATION}, {"\\string;", ';', REINS_PUNCTUATION},
    {"\\string!", '!', REINS_CLOSING}, {"\\string?", '?', REINS_CLOSING}, {"\\string.", '.'},
    {"/", '/'}, {"(", '(', REINS_OPENING}, {")", ')', REINS_CLOSING}, {"[", '[', REINS_OPENING},
    {"]", ']', REINS_CLOSING}, {"\\%", '%'}, {"\\#", '#'}, {"\\&", '&'}, {"\\_", '_'},
    {"\\mp", U'∓', REINS_BINARY}, {"\\circ", U'∘', REINS_BINARY}, {"\\oplus", U'⊕', REINS_BINARY},
    {"\\otimes", U'⊗', REINS_BINARY}, {"\\wedge", U'∧', REINS_BINARY},
    {"\\vee", U'∨', REINS_BINARY}, {"\\sim", U'∼', REINS_RELATION},
    {"\\equiv", U'≡', REINS_RELATION}, {"\\propto", U'∝', REINS_RELATION},
    {"\\perp", U'⊥', REINS_RELATION}, {"\\mid", U'∣', REINS_RELATION}, {"\\top", U'⊤'},
    {"\\|", U'‖'}, {"\\langle", U'⟨', REINS_OPENING}, {"\\rangle", U'⟩', REINS_CLOSING},
    {"\\int", U'∫'}, {"\\prod", U'∏'}, {"\\hbar", U'ℏ'}, {"\\imath", U'ı'}, {"\\ldots", U'…'},
    {"\\,", 0x2009}, {"\\;", 0x2005}, {"\\ ", ' '}, {"\\quad", 0x2003},
    {"\\to", U'→', REINS_RELATION}, {"\\le", U'≤', REINS_RELATION}, {"\\ge", U'≥', REINS_RELATION},
    {"\\ne", U'≠', REINS_RELATION}, {"\\dots", U'…'}, {"\\:", 0x2005},
    {"\\cdot", U'·', REINS_BINARY},
};
/* clang-format on */

static const ReinsAccent accents[] = {
    {"\\grave", 0x300, '`'},     {"\\acute", 0x301, U'´'},     {"\\hat", 0x302, U'ˆ'},
    {"\\tilde", 0x303, U'˜'},    {"\\bar", 0x304, U'ˉ'},       {"\\bar", 0x305, U'ˉ'},
    {"\\breve", 0x306, U'˘'},    {"\\dot", 0x307, U'˙'},       {"\\ddot", 0x308, U'¨'},
    {"\\mathring", 0x30a, U'˚'}, {"\\check", 0x30c, U'ˇ'},     {"\\vec", 0x20d7, U'→'},
    {"\\widehat", 0x302, U'ˆ'},  {"\\widetilde", 0x303, U'˜'}, {"\\overline", 0x305, U'ˉ'}};

static const char *const functions[] = {"\\sin", "\\cos", "\\tan", "\\tanh", "\\exp", "\\ln",
                                        "\\log", "\\min", "\\max", "\\det",  "\\arg"};

const ReinsSymbol *
reins_symbol_of_character(gunichar character)
{
  if (character < 0x80 && g_ascii_isalnum(character))
    return NULL;
  for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++)
    if (symbols[i].character == character)
      return &symbols[i];
  return NULL;
}

const ReinsSymbol *
reins_symbol_of_command(const char *command)
{
  for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++)
    if (g_str_equal(symbols[i].tex, command))
      return &symbols[i];
  return NULL;
}

const ReinsAccent *
reins_accent_of_mark(gunichar mark)
{
  for (gsize i = 0; mark >= 0x300 && i < G_N_ELEMENTS(accents); i++)
    if (accents[i].mark == mark)
      return &accents[i];
  return NULL;
}

const ReinsAccent *
reins_accent_of_command(const char *command)
{
  for (gsize i = 0; i < G_N_ELEMENTS(accents); i++)
    if (g_str_equal(accents[i].tex, command))
      return &accents[i];
  return NULL;
}

const char *
reins_function_of_command(const char *command)
{
  for (gsize i = 0; i < G_N_ELEMENTS(functions); i++)
    if (g_str_equal(functions[i], command))
      return functions[i];
  return NULL;
}

static const struct {
  char script;
  const char *plain;
  const gunichar *characters;
} scripts[] = {{'_', "0123456789+-=()aehijklmnoprstuvx", U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"},
               {'^', "0123456789+-=()inT", U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵀ"}};

char
reins_script_of_character(gunichar character, gunichar *plain)
{
  for (gsize s = 0; character >= 0x80 && s < G_N_ELEMENTS(scripts); s++)
    for (gsize i = 0; scripts[s].plain[i]; i++)
      if (scripts[s].characters[i] == character) {
        *plain = (guchar)scripts[s].plain[i];
        return scripts[s].script;
      }
  return 0;
}

gunichar
reins_character_of_script(char script, gunichar plain)
{
  gsize s = script == '^';
  for (gsize i = 0; scripts[s].plain[i]; i++)
    if ((guchar)scripts[s].plain[i] == (plain == U'−' ? '-' : plain))
      return scripts[s].characters[i];
  return 0;
}
