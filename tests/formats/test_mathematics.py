"""The values that mathematical text stands for, against Python's arithmetic and SymPy."""
import math
import random
import re
import subprocess
import unittest

import sympy
from harness import PROGRAMS, ScratchTest
from textbook import BOOKS

# The right side of x' = …, and the same in Python. x and z are states.
SPELLINGS = [
    (r"\sin x \cos z", "sin(x)*cos(z)"),
    ("sin x cos z", "sin(x)*cos(z)"),
    (r"\sin^2 x + \cos^{3}(z)", "sin(x)**2 + cos(z)**3"),
    (r"\sin 2x + \cos 2\pi z", "sin(2*x) + cos(2*pi*z)"),
    (r"a \sin\omega t", "a*sin(ω*t)"),
    (r"\cos x \, u", "cos(x)*u"),
    (r"\sin\frac{x}{2} z", "sin(x/2)*z"),
    (r"\sin^{-1} x + \tan^{-1}\left(\frac{z}{x}\right)", "asin(x) + atan(z/x)"),
    ("sin(x)^2", "sin(x)**2"),
    (r"e^{-x} + \mathrm{e}^{-a t} + \exp\{z\}", "exp(-x) + exp(-a*t) + exp(z)"),
    ("x² − z³ + x⁻¹", "x**2 - z**3 + 1/x"),
    ("1/2 m x^2", "m*x**2/2"),
    ("½ m x²", "m*x**2/2"),
    (r"\frac12 x + \frac{a}{b}^2 + a/\frac{x}{z}", "x/2 + (a/b)**2 + a*z/x"),
    ("k/m x + g/l sin(z)", "k/m*x + g/l*sin(z)"),
    (r"\frac{1}{RC} x - z/RC", "(x - z)/(R*C)"),
    ("-x^2 + 2^-z", "-x**2 + 2**-z"),
    ("a^x^z", "a**(x**z)"),
    (r"x^2z \cdot a", "x**2*z*a"),
    (r"\sqrt[3]{x} + \sqrt{x}z + \sqrt2", "x**(1/3) + sqrt(x)*z + sqrt(2)"),
    ("√x + sqrt(2)", "sqrt(x) + sqrt(2)"),
    (r"\log_{10} x + \log_2(z) + \ln x", "log10(x) + log2(z) + log(x)"),
    (r"2\cdot10^{-3} x + 1.5e-2 z", "2e-3*x + 1.5e-2*z"),
    ("3 × 10⁻² x", "3e-2*x"),
    ("0,25 x + 1,5 z", "0.25*x + 1.5*z"),
    (r"0{,}25 x + 5\% z + \sin 30^\circ", "0.25*x + 0.05*z + 0.5"),
    ("k (x - z) + a(1 - x)", "k*(x - z) + a*(1 - x)"),
    ("a [x - b (z + 1)]", "a*(x - b*(z + 1))"),
    (r"x |x - 2| + \left| z \right|", "x*abs(x - 2) + abs(z)"),
    (r"{a \over x + z}", "a/(x + z)"),
    ("x(t) u(t)", "x*u"),
    ("k x\nk = 0,5", "x/2"),
    ("q\nq = 2 x ...\n + z", "2*x + z"),
    (r"x^2(t) + z^{3}(t) + x^a(t)", "x**2 + z**3 + x**a"),
    ("a*(x - γz)", "a*(x - γ*z)"),
    (r"\Delta x z", "Δx*z"),
    ("a \\left\\{\nx + z \\right\\}", "a*(x + z)"),
    (r"a x \quad \text{(mass balance)}", "a*x"),
    (r"a x \qquad t \ge 0", "a*x"),
    ("a x    (mass balance)", "a*x"),
    ("c(dz/dt)", "c*u"),
    ("der(z^2 - a z)", "(2*z - a)*u"),
    (r"\frac{d}{dt}\left(z \sin t\right)", "u*sin(t) + z*cos(t)"),
    ("w'\nw = z^3", "3*z**2*u"),
    ("f(z, x) + f(x, 2)\nf(x, z) = x/z", "z/x + x/2"),
    ("f(z)\nf(x) = x + q\nq = x^2", "z + x**2"),
    ("mu + mu(z)\nmu(x) = x/(1 + x)", "x/(1 + x) + z/(1 + z)"),
    ("h(z) x\nh = 1/z", "x/z"),
    ("f(x, z) = x - z", "x - z"),
    ("a x + b z\na = b = 2", "2*x + 2*z"),
    ("x/(R*C)\nR = 2 kΩ\nC = 5 mF", "x/10"),
    ("g l m x\ng = 9.81 m/s^2, l = 50 cm, m = 2 kg", "9.81*x"),
    (r"g x \\ g = 9.81\,\mathrm{m/s^2}", "9.81*x"),
    ("a\na = 2 b + x\nb = 3 a + z", "-(x + 2*z)/5"),
    (r"\sum_{j=1}^{3} a_j x^j + z", "a1*x + a2*x**2 + a3*x**3 + z"),
    (r"\prod_{j=1, j \neq 2}^{N} (x - a_j) \\ N = 3", "(x - a1)*(x - a3)"),
    ("[1, 2] M^-1 [x; z]\nM = [a 0; -b c]", "x/a + 2*(z + b*x/a)/c"),
    ("v^T K v\nv = [x z]^T\nK = [[1, 2], [0, a]]", "x*x + 2*x*z + a*z*z"),
    ("K*inv(diag(a, b))*[x; z]\nK = [k1 k2]", "k1*x/a + k2*z/b"),
    (r"\hat{k_1} x + \hat{k}_1 z \\ \hat k_1 = 3", "3*x + 3*z"),
]

# Each has two readings with the same arcs, or no exact model.
PATTERNS = [
    ("x' = x - x(t - τ)", "delay"),
    ("x(k+1) = u(k) - u(k-1)", "several times"),
    ("x' = x^2(t - τ)", "delay"),
    ("x' = u(x)", "factor or a function"),
    ("x' = x/m l", "divisor"),
    ("x' = sin a x", "argument"),
    ("x' = e^-2x", "exponent"),
    ("x' = f(x - u)", "factor or a function"),
    ("x' = -m x/l\nl = 0.5 m", "unit"),
]

FUNCTIONS = [sympy.sin, sympy.cos, sympy.tan, sympy.exp, sympy.atan, sympy.tanh, sympy.sinh,
             lambda a: sympy.log(a**2 + 1), lambda a: sympy.sqrt(a**2 + 2),
             lambda a: (a**2 + 1)**sympy.Rational(2, 3)]
STATES = sympy.symbols("x_1 x_2 theta")
OTHERS = sympy.symbols("u a k_1 beta")
WRITERS = {
    "str": str,
    "carets": lambda e: str(e).replace("**", "^"),
    "LaTeX": sympy.latex,
    "dots": lambda e: sympy.latex(e, mul_symbol="dot", ln_notation=True, inv_trig_style="full"),
    "powers": lambda e: sympy.latex(e, root_notation=False, inv_trig_style="power",
                                    long_frac_ratio=2),
    "bare functions": lambda e: sympy.latex(e, fold_func_brackets=True, fold_frac_powers=True),
}


def random_expression(rng, depth):
    if depth == 0:
        number = sympy.Rational(rng.randint(1, 9), rng.choice([1, 1, 2, 7]))
        return rng.choice([*STATES, *STATES, *OTHERS, number])
    a, b = (random_expression(rng, rng.randrange(depth)) for _ in range(2))
    return rng.choice([a + b, a - b, a * b, a * b, a / (b**2 + 1), a**rng.choice([2, 3]) + b,
                       rng.choice(FUNCTIONS)(a) * b])


def plain(name):
    return re.sub(r"[_{}\\]", "", name).replace("theta", "θ").replace("beta", "β").replace("ʹ", "'")


class Values(dict):
    """Gives each name of a formula a value when it is first used."""

    def __missing__(self, name):
        if name == "abs" or (hasattr(math, name) and name not in ("e", "gamma", "tau")):
            return getattr(math, name, abs)
        return self.setdefault(name, random.Random(name).uniform(0.3, 0.9))


class Mathematics(ScratchTest):
    def run_program(self, text, *settings):
        (self.folder / "model.txt").write_text(text)
        return subprocess.run([PROGRAMS.parent / "tests/formats/print-jacobian",
                               self.folder / "model.txt", *settings],
                              capture_output=True, text=True, check=False)

    def evaluate(self, text, values):
        """(head, tail) → value, with no tail for a right side."""
        keys = {re.sub(r"_(\w+)", r"_{\1}", name.replace("ʹ", "'")): value
                for name, value in values.items()}
        keys |= {re.sub(r"(\D)(\d+'*)$", r"\1_\2", key): value for key, value in keys.items()}
        keys |= {re.sub("[{}]", "", key): value for key, value in keys.items()}
        done = self.run_program(text, *(f"{key}={value!r}" for key, value in keys.items()))
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        rows = (line.split("\t") for line in done.stdout.splitlines())
        return {(plain(head), plain(tail)): float(value) for head, tail, value in rows}

    def test_spellings(self):
        for text, formula in SPELLINGS:
            with self.subTest(text):
                values = Values()
                expected = eval(formula, {}, values)
                found = self.evaluate(f"dz/dt = u;\ndx/dt = {text}", values)
                self.assertAlmostEqual(found["x", ""], expected)

    def test_textbook_models(self):
        """Each equation of the reference holds, with D(x) for what Reins has as x's right side."""
        for title, (text, n_states, equations) in BOOKS.items():
            with self.subTest(title):
                values = Values(D=lambda name: 1.0)
                residuals = [line.replace(" = ", " - (") + ")" for line in equations.split("; ")]
                for residual in residuals:
                    eval(residual, {}, values)
                del values["D"]
                found = self.evaluate(text, values)
                sides = {head: value for (head, tail), value in found.items() if not tail}
                self.assertEqual(sum(not re.fullmatch(r"y\d", head) for head in sides), n_states)
                values["D"] = lambda name, sides=sides: sides[plain(name)]
                for residual in residuals:
                    self.assertAlmostEqual(eval(residual, {}, values), 0, msg=residual)

    def test_random_jacobians_are_those_of_sympy(self):
        for seed in range(25):
            rng = random.Random(seed)
            sides = [random_expression(rng, 4) + OTHERS[0] for _ in STATES]
            point = {symbol: rng.uniform(0.2, 0.8) for symbol in STATES + OTHERS}
            expected = {(plain(head.name), plain(tail.name)): side.diff(tail).evalf(subs=point)
                        for head, side in zip(STATES, sides) for tail in (*STATES, OTHERS[0])}
            for style, write in WRITERS.items():
                left = "{}' = " if style in ("str", "carets") else r"\frac{{d{}}}{{dt}} = "
                text = "\n".join(left.format(write(state)) + write(side)
                                 for state, side in zip(STATES, sides))
                with self.subTest(text):
                    found = self.evaluate(text, {plain(s.name): v for s, v in point.items()})
                    for entry, value in expected.items():
                        self.assertAlmostEqual(found.get(entry, 0), float(value), 6, entry)

    def test_two_readings_give_only_a_pattern(self):
        for text, cause in PATTERNS:
            with self.subTest(text):
                done = self.run_program(text)
                self.assertIn(cause, done.stderr)
                self.assertRegex(done.stdout, "x\t[xu]\t")

    def test_the_operating_point(self):
        texts = ["at: x = 0, x' = 2, u = m g\nx'' = u sin(x) + x'^2/(m g)",
                 "% at: x = 0, \\dot{x} = 2, u = mg\n\\ddot{x} = u \\sin x + \\frac{\\dot x^2}{mg}"]
        for text in texts:
            found = self.evaluate(text, {"m": 2, "g": 4})
            self.assertEqual({key: value for key, value in found.items() if key[1]},
                             {("x", "x'"): 1, ("x'", "x"): 8, ("x'", "x'"): 0.5, ("x'", "u"): 0})

    def test_the_operating_point_in_a_comment_of_code(self):
        for text in ["function dx = f(t, x, u)\n% at: x1 = 0, u = m*g\ndx(1) = u*sin(x(1))/m/g;",
                     "# at: x1 = 0, k = 1\ndef f(t, x):\n    x1, = x\n    return [k*sin(x1)]"]:
            self.assertEqual(self.evaluate(text, {})["x1", "x1"], 1)

    def test_no_hidden_limit(self):
        names = [f"x{i}" for i in range(70)]
        wide = f"z' = f({', '.join(names)})\n" + "".join(f"{name}' = 1\n" for name in names)
        links = [f"q{i + 1} = a*q{i} + 1" for i in range(20000)]
        random.Random(1).shuffle(links)
        for text, n_entries in [(wide, 70), ("x(k) = x(k-1001)", 1001), ("x^{(10)} = u", 10),
                                ("d^12x/dt^12 = x^{(2)} + x^{(11)}", 13),
                                ("\n".join(["x' = q20000", "q0 = x", *links]), 1)]:
            with self.subTest(text[:40]):
                self.assertEqual(sum(bool(tail) for _, tail in self.evaluate(text, {})), n_entries)

    def test_limits_are_stated(self):
        for text in ["x' = " + "x+" * 7500000 + "x", "x_i' = u, i = 1..1000000000",
                     r"x' = \sum_{i=1}^{9999} \sum_{j=1}^{9999} x", "x^{(99999999999)} = u"]:
            with self.subTest(text[:40]):
                self.assertIn("limit", self.run_program(text).stdout)


if __name__ == "__main__":
    unittest.main()
