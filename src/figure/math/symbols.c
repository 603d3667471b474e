#include "figure/math/symbols.h"

/* Where a character or a command is listed twice, the first counts. */
/* clang-format off */
static const ReinsSymbol symbols[] = {
    {'$', "\\$"}, {'{', "\\{", REINS_OPENING}, {'}', "\\}", REINS_CLOSING}, {'\\', "\\backslash"},
    {'<', "\\string<", REINS_RELATION}, {'>', "\\string>", REINS_RELATION}, {'|', "\\vert"},
    {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"},
    {U'ε', "\\varepsilon"}, {U'ϵ', "\\epsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"},
    {U'θ', "\\theta"}, {U'ϑ', "\\vartheta"}, {U'ι', "\\iota"}, {U'κ', "\\kappa"},
    {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'µ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'ο', "o"},
    {U'π', "\\pi"}, {U'ϖ', "\\varpi"}, {U'ρ', "\\rho"}, {U'ϱ', "\\varrho"}, {U'σ', "\\sigma"},
    {U'ς', "\\varsigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"}, {U'φ', "\\varphi"}, {U'ϕ', "\\phi"},
    {U'χ', "\\chi"}, {U'ψ', "\\psi"}, {U'ω', "\\omega"}, {U'Α', "\\mathrm{A}"},
    {U'Β', "\\mathrm{B}"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Ε', "\\mathrm{E}"},
    {U'Ζ', "\\mathrm{Z}"}, {U'Η', "\\mathrm{H}"}, {U'Θ', "\\Theta"}, {U'Ι', "\\mathrm{I}"},
    {U'Κ', "\\mathrm{K}"}, {U'Λ', "\\Lambda"}, {U'Μ', "\\mathrm{M}"}, {U'Ν', "\\mathrm{N}"},
    {U'Ξ', "\\Xi"}, {U'Ο', "\\mathrm{O}"}, {U'Π', "\\Pi"}, {U'Ρ', "\\mathrm{P}"}, {U'Σ', "\\Sigma"},
    {U'Τ', "\\mathrm{T}"}, {U'Υ', "\\Upsilon"}, {U'Φ', "\\Phi"}, {U'Χ', "\\mathrm{X}"},
    {U'Ψ', "\\Psi"}, {U'Ω', "\\Omega"}, {U'→', "\\rightarrow", REINS_RELATION},
    {U'←', "\\leftarrow", REINS_RELATION}, {U'↔', "\\leftrightarrow", REINS_RELATION},
    {U'⇒', "\\Rightarrow", REINS_RELATION}, {U'⇔', "\\Leftrightarrow", REINS_RELATION},
    {U'↑', "\\uparrow", REINS_RELATION}, {U'↓', "\\downarrow", REINS_RELATION},
    {U'−', "-", REINS_BINARY}, {U'±', "\\pm", REINS_BINARY}, {U'×', "\\times", REINS_BINARY},
    {U'÷', "\\div", REINS_BINARY}, {U'⋅', "\\cdot", REINS_BINARY}, {U'•', "\\bullet", REINS_BINARY},
    {U'∗', "\\ast", REINS_BINARY}, {U'⋆', "\\star", REINS_BINARY}, {U'≤', "\\leq", REINS_RELATION},
    {U'≥', "\\geq", REINS_RELATION}, {U'≠', "\\neq", REINS_RELATION},
    {U'≈', "\\approx", REINS_RELATION}, {U'∞', "\\infty"}, {U'∈', "\\in", REINS_RELATION},
    {U'∉', "\\notin", REINS_RELATION}, {U'⊂', "\\subset", REINS_RELATION},
    {U'⊆', "\\subseteq", REINS_RELATION}, {U'∪', "\\cup", REINS_BINARY},
    {U'∩', "\\cap", REINS_BINARY}, {U'∅', "\\emptyset"}, {U'∑', "\\sum"}, {U'∆', "\\Delta"},
    {U'∂', "\\partial"}, {U'∇', "\\nabla"}, {U'√', "\\surd"}, {U'✓', "\\surd"}, {U'ℓ', "\\ell"},
    {U'†', "\\dagger", REINS_BINARY}, {U'⋯', "\\cdots"}, {U'°', "{}^{\\circ}"}, {U'′', "\\prime"},
    {'+', "+", REINS_BINARY}, {'=', "=", REINS_RELATION}, {':', "\\string:", REINS_RELATION},
    {',', ",", REINS_PUNCTUATION}, {';', "\\string;", REINS_PUNCTUATION},
    {'!', "\\string!", REINS_CLOSING}, {'?', "\\string?", REINS_CLOSING}, {'.', "\\string."},
    {'/', "/"}, {'(', "(", REINS_OPENING}, {')', ")", REINS_CLOSING}, {'[', "[", REINS_OPENING},
    {']', "]", REINS_CLOSING}, {'%', "\\%"}, {'#', "\\#"}, {'&', "\\&"}, {'_', "\\_"},
    {U'∓', "\\mp", REINS_BINARY}, {U'∘', "\\circ", REINS_BINARY}, {U'⊕', "\\oplus", REINS_BINARY},
    {U'⊗', "\\otimes", REINS_BINARY}, {U'∧', "\\wedge", REINS_BINARY},
    {U'∨', "\\vee", REINS_BINARY}, {U'∼', "\\sim", REINS_RELATION},
    {U'≡', "\\equiv", REINS_RELATION}, {U'∝', "\\propto", REINS_RELATION},
    {U'⊥', "\\perp", REINS_RELATION}, {U'∣', "\\mid", REINS_RELATION}, {U'⊤', "\\top"},
    {U'‖', "\\|"}, {U'⟨', "\\langle", REINS_OPENING}, {U'⟩', "\\rangle", REINS_CLOSING},
    {U'∫', "\\int"}, {U'∏', "\\prod"}, {U'ℏ', "\\hbar"}, {U'ı', "\\imath"}, {U'…', "\\ldots"},
    {0x2009, "\\,"}, {0x2005, "\\;"}, {' ', "\\ "}, {0x2003, "\\quad"},
    {U'→', "\\to", REINS_RELATION}, {U'≤', "\\le", REINS_RELATION}, {U'≥', "\\ge", REINS_RELATION},
    {U'≠', "\\ne", REINS_RELATION}, {U'…', "\\dots"}, {0x2005, "\\:"},
    {U'·', "\\cdot", REINS_BINARY},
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
