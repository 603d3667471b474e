"""Equations as people write them, and random systems in each notation."""
import random
import unittest

from reading import ReadingTest, drivers_of, names_of

# Each model is a text and what drives each state and output, worked out by hand.
MODELS = {
    "epidemic, from a PDF": ("""
        𝑑𝑆
        𝑑𝑡 = −𝛽𝑆𝐼 − 𝑢𝑆  (1)
        𝑑𝐼
        𝑑𝑡 = 𝛽𝑆𝐼 − 𝛾𝐼  (2)
        𝑑𝑅
        𝑑𝑡 = 𝛾𝐼 + 𝑢𝑆  (3)
        """, "S: S I u; I: S I; R: S I u"),
    "dots and small digits": ("""
        ẋ₁ = x₂,  x˙ 2 = −k₁x₁ − c·x₂² + u₁
        ˙x3 = √x₁
        """, "x_1: x2; x2: x_1 x2 u_1; x3: x_1"),
    "predators, with a title": ("""
        Lotka-Volterra model
        x' = ax - bxy
        y' = cxy - dy + u
        x(0) = 10, y(0) = 5
        """, "x: x y; y: x y u"),
    "indices that a PDF file has raised": (
        "x˙ 1 = −k 0 x 2\nx˙ 2 = u 1\ny 1 = x 1", "x1: x2; x2: u1; y1: x1"),
    "braces in a fraction": (
        r"\frac{d^{2}x}{dt^{2}} = \frac{\sqrt{z + 1}}{e^{u}} \\ \frac{{d{z}}}{{dt}} = 0",
        "x: x'; x': z u; z:"),
    "words for derivatives": ("xdot1 = 0*x1 ...\n + x2\nxdot2 = u", "x1: x2; x2: u"),
    "a bare d": ("dx1 = x2\ndx2 = -x1 + u", "x1: x2; x2: x1 u"),
    "spring": ("inputs: F\nmx'' + cx' + kx = F\ny = x", "x: x'; x': x x' F; y: x"),
    "two masses": ("""
        m1 d²x1/dt² = -k1 x1 + k2 (x2 - x1) - c dx1/dt
        m2 d^2x2/dt^2 = k2(x1 - x2)
            + u
        """, "x1: x1'; x1': x1 x1' x2; x2: x2'; x2': x1 x2 u"),
    "third order": ("y''' + a y'' + b y = u", "y: y'; y': y''; y'': y y'' u"),
    "circuit": ("inputs: V\nV = Ldi/dt + Ri + v\nC d/dt v = i", "i: i v V; v: i"),
    "Kirchhoff's law for u": (
        "u = vR + vL + vC\nvR = R*i\nvL = L*di/dt\ni = C*dvC/dt", "i: i vC u; vC: i"),
    "functions only before a bracket": ("a' = expm1(b) - exp(b) + u\nb' = a", "a: u; b: a"),
    "increments": (
        r"\Delta\dot{a} = \Delta b \\ 2 \Delta{\dot b} = u - \Delta a", "Δa: Δb; Δb: Δa u"),
    "a mass before a prime": ("x' = v\nmv' = -kx - cv + u", "x: v; v: x v u"),
    "a motor with no spaces": (
        "Jθ'' + bθ' = Ki\nLi' + Ri = u - Kθ'", "θ: θ'; θ': θ' i; i: θ' i u"),
    "a numbered list": ("1. a' = b\n2. b' = u\n3) c' = a' - b", "a: b; b: u; c:"),
    "a list with bullets": ("- a' = b\n- b' = u\n- c' = a' - b", "a: b; b: u; c:"),
    "labels": ("a' = b   (A1)\nb' = u \\quad (ii)\nc' = a' - b", "a: b; b: u; c:"),
    "a percentage": ("r = 5%\na' = (r - 0.05) a + u", "a: u"),
    "velocity named twice": ("x' = v\nx'' = -c*v + u", "x: x'; x': x' u"),
    "derivative on the right": ("a' = b\nb' = -a\nc' = a' + u", "a: b; b: a; c: b u"),
    "enzyme": (r"""
        \begin{eqnarray*}
        \frac{d[S]}{dt} & = & -k_1[E][S] + k_{-1}[ES] + u \nonumber \\
        \frac{\mathrm{d}[ES]}{\mathrm{d}t} & = & k_1[E][S] - \left(k_{-1} + k_2\right)[ES] \\[2mm]
        \dfrac{d}{dt}[P] &=& k_2 [ES] \tag{3}
        \end{eqnarray*}
        where the free enzyme is $[E] = {} [E]_0 - [ES]$ at all times, and
        $k_2 = 3$ is constant.
        """, "S: S ES u; ES: S ES; P: ES"),
    "pendulum in cases": (r"""
        % outputs: \theta
        \[ \left\{ \begin{array}{l}
        {\dot \theta}(t) = \omega(t), \\
        J\dot\omega(t) = -mgl\sin\theta(t) - b\omega(t) \\
          \quad + K_tu(t).
        \end{array} \right. \]
        """, "θ: ω; ω: θ ω u; y_θ: θ"),
    "room with a heat flow": (r"""
        inputs: \dot{Q}_h
        $$C_a \dot{T}_\mathrm{air} = \dot{Q}_h + \frac{T_w - T_{\text{air}}}{R} + \dot m c T_0$$
        $$C_w \dot{T}_w = \frac{T_{air} - T_w}{R}$$
        """, r"T_{air}: T_{air} T_w \dot{Q_h}; T_w: T_{air} T_w"),
    "chemostat with a function": ("""
        inputs: D
        mu(s) = mu_max*s/(Ks + s)
        dX/dt = (mu(S) - D)*X
        dS/dt = D*(Sin - S) - mu(S)*X/Y
        dP/dt = q*X
        """, "X: X S D; S: X S D; P: X"),
    "names that hold a state": (
        "T' = (Tin - T)/tau + Vmax + u\nx' = Tc - x\na' = beta x", "T: T u; x: x; a: x"),
    "zeros": ("k = 0\na' = k*b + 0.0 c + (0)*a + u\nb' = cos(0*a)*b + 0/c\nc' = 0(a + b) + a^0.5",
              "a: u; b: b; c: a"),
    "feedback and a signal": ("u1 = -K*x2\nu2 = sin(t)\nx1dot = u1\nx2_dot = x1 + u2",
                              "x1: x2; x2: x1 u2"),
    "modelling languages": ("der(h) = v; diff(v, t) = -g + u", "h: v; v: u"),
    "steps in subscripts": (r"""
        \begin{aligned} p_{k+1} &= p_k + T v_k, & v_{k+1} &= v_k + T u_k \\ y_k &= p_k \end{aligned}
        """, "p: p v; v: v u; y: p"),
    "looking back": ("a[n] = 0.5 a[n-1] + b[n-2]\nb[n] = u[n]  + a[n-1]\ny[n] = a[n]",
                     "a: a b(n-1); b(n-1): b; b: a u; y: a"),
    "branches": (r"""
        \dot{x} = \begin{cases} -z, & \text{if } x > 0 \text{ and } t \le 1 \\
          w & x = z \\ u & \text{otherwise} \end{cases} \\
        \dot{z} = \left\{ \begin{array}{ll} x & |z| < 1 \\ 0 & |z| \geq 1 \end{array} \right. \\
        \dot{w} = 0
        """, "x: z w u; z: x; w:"),
    "functions of the whole state": (
        "x1' = f_1(x) + u\nx2' = g(x1) - g(x1) + f_2(x, u)", "x1: x1 x2 u; x2: x1 x2 u"),
    "a power before its time": ("x(k+1) = x^2(k-1)", "x(k-1): x; x: x(k-1)"),
    "the vector of the states": (r"\dot{x}_1 = \|x\| \\ \dot{x}_2 = K x \\ K = [0, 2]",
                                 "x_1: x_1 x_2; x_2: x_2"),
    "a measured velocity": ("outputs: x'\nx'' = u", "x: x'; x': u; y_x': x'"),
    "a loop of voltages": ("inputs: V\nL i' = w\nV = w + R i", "i: i V"),
    "Newton's law": ("F = m a\na = \\ddot x\nF = u - k x", "x: x'; x': x u"),
    "named inputs": ("p' = [1 0] u\nq' = [0 1] u\nu = [F; G]", "p: F; q: G"),
    "a page with code": (
        "$$\\dot x = u$$\n```python\ndef f(t, z):\n    return [z[0]]\n```", "x: u"),
    "a term beside the matrices": (
        "x' = A x + B u + [0; sin(x1)]\nA = [0 1; 0 0]\nB = [0; 1]", "x1: x2; x2: x1 u"),
    "two steps ahead": ("x(t+2) = x(t+1) - x(t) + u(t)", "x: x(t+1); x(t+1): x x(t+1) u"),
}

# The text, the line and the cause.
REFUSALS = [
    ("x' = u\nz' = -k  (x)", 2, "a factor or a label"),
    ("k = 5 %\nx' = k x", 1, "a percentage or start a comment"),
    ("e1' = e2\ne2' = -2e1 + u", 2, "“2e1” may be a number or a product"),
    ("e' = z\nz' = -3e-2z", 2, "“3e-2” may be a number or a product"),
    ("x' = u - x [m/s]", 1, "a factor or a label"),
    ("x' = u - x   prey", 1, "a factor or a label"),
    ("r = 5% a year\nx' = r x", 1, "a percentage or start a comment"),
    ("S' = -betaSI\nI' = S", 1, "“betaSI” may be a name or a product"),
    ("x' = 1\nz' = x +", 2, "not complete"),
    ("x' = (a + x\nz' = x", 1, "not closed"),
    ("x' = z\nz^2 + sign(z) = x", 2, "not linear in “z”"),
    ("x' = a\na = b + x\nb = sin(a)", 2, "not linear"),
    ("x'' + z'' = u\n2*x'' + 2*z'' = x", 1, "singular"),
    ("x' = a + b\n0 = a - b + x", 2, "not clear which of a, b"),
    ("x' = z\nz' = u\nx^2 + z^2 = 1", 3, "constraint"),
    ("x' = k*x\nk = 1\nk = 2", 3, "already has an equation, in line 2"),
    (r"\dot{x} = a \pm x", 1, "two models"),
    (r"\dot{q} = \frac{\partial H}{\partial p}", 1, "by time only"),
    ("x' = diff(V, x)", 1, "by time only"),
    ("x' = v\nd/dt m v = -v", 2, "derivative of a product"),
    ("inputs: F\nF = k x + b\nx' = F - b", 2, "not clear which of b"),
    (r"\dot{\phi} = \varphi", None, "one name or two"),
    ("x' = x0 - x\nx = x0", 2, "already has an equation, in line 1"),
    ("x' = 2 x 10^-3", 1, "sign of multiplication"),
    ("x' = 1,000 x", 1, "decimal point"),
    ("x' = 1 000 x", 1, "Two numbers"),
    ("m' = -g\ng = 9.81 m/s^2", 2, "unit or a product"),
    ("ẋ = x − x2", 1, "power or a name"),
    ("ẋ = sin2x", 1, "may be either"),
    ("x' = x_1 + ... + x_9", 1, "what dots stand for"),
    ("x_i' = x_{i-1}, i = 1..N", 1, "“N” of an index has no value"),
    ("p_i' = p_j - p_i", 1, "index i has no range"),
    (r"\dot{x} = \sum_{j \in N} x", 1, "range of its index"),
    ("x' = K x\nK = [1 2 3; 4 5 6]", 1, "do not fit"),
    ("x' = K x\nK = [1 2; 4]", 2, "different lengths"),
    ("x' = M^-1 x\nM = [1 2; 2 4]\nx = [a; b]", 1, "no inverse"),
    ("M q'' = [0; u]\nq = [a; b]", 1, "size of the matrix “M”"),
    ("$$x' = N x$$\nwhere the total is N = x + z here", 2, "between \\$ signs"),
    ("x' = k x\nat: z = 0", 2, "“z” is no state"),
    ("x' = k x\nk = 2\nat: k = 0", 3, "has no value yet"),
    ("x' = k x\nat: x = 0, x = 1", 2, "has no value yet"),
    ("x' = 1\n\nx' = 2", 3, "already has an equation, in line 1"),
    ("x' = z' + z", 1, "No equation gives the derivative of “z”"),
    ("x' = z\nx + z^2 = 1", 2, "not linear in “z”"),
    ("x' = 1\n0*z' = x - z", 2, "derivative of “z”"),
    ("x' = 1\nd(V*c)/dt = x", 2, "after “states:”"),
    ("outputs: angel\nx' = 1\nangle = x", 1, "the output “angel”"),
    ("inputs: x\nx' = 1", 1, "cannot be an input"),
    ("dx/dt = dz/dt + u", 1, "derivative of “z”"),
    ("dx/dt = A*x + B*u", 1, "size of the matrix"),
    (r"\dot{\mathbf{x}} = \mathbf{F}\mathbf{x}", 1, "size of the vector or matrix “F”"),
    (r"\dot{x}_i = \sum_j a_{ij} x_j", 1, "index j has no range"),
    (r"\dot{x}_i = x_{i-1} - x_i", 1, "index i has no range"),
    ("\\dot{z} = 1 \\\\\n\\dot{x} = \\begin{cases} z & t > 0 \\end{cases}", 2, "branch"),
    ("x' = 1\nz' = x if x > 0", 2, "branch"),
    (r"\dot{x} = \input{secret}", 1, "does not know the command"),
    ("x' = " + "(" * 200 + "x" + ")" * 200, 1, "nested too deeply"),
]


def italic(text):
    return "".join(chr(ord("𝑎") + ord(c) - ord("a")) if c in "kuxy" else c for c in text)


def lowered(number):
    return str(number).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


# The head, how a name is written, a derivative, a term, the end of a line, and the foot.
NOTATIONS = {
    "Leibniz": ("", "{l}{i}", "dx{i}/dt =", "k{j}*{v}", "", ""),
    "primes": ("", "{l}{i}", "x{i}' =", "{j}{v}", "", ""),
    "products": ("", "{l}_{i}", "m{i} x_{i}'(t) =", "k{j}{v}(t)", ",", ""),
    "dots": (r"\begin{align}", "{l}_{{{i}}}", r"\dot{{x}}_{{{i}}} &=", r"\alpha_{j} {v}", r" \\",
             r"\end{align}"),
    "fractions": (r"\begin{align*}", "{l}_{{{i}}}", r"\frac{{dx_{{{i}}}}}{{dt}} &=",
                  r"\frac{{\sin\left({v}\right)}}{{k_{j}}}", r" \\", r"\end{align*}"),
    "PDF": ("", "{l}{s}", "ẋ{s} =", "k{j}{v}", "  (7)", ""),
    "steps": ("", "{l}{i}(k)", "x{i}(k+1) =", "0.{j} {v}", "", ""),
    "steps in brackets": ("", "{l}{i}[n]", "x{i}[n + 1] =", "a*{v}", ";", ""),
    "steps in subscripts": ("", "{l}_{{{i},k}}", "x_{{{i},k+1}} =", "a_{j} {v}", "", ""),
}


def print_system(notation, drivers, sizes, rng):
    """With terms that have the factor 0, and some that pass through an intermediate quantity."""
    head, name, derivative, term, end, foot = NOTATIONS[notation]

    def spell(vertex, pattern=name):
        return pattern.format(l=vertex[0], i=vertex[1:], s=lowered(vertex[1:]))

    lines = []
    for vertex, tails in drivers.items():
        terms = [term.format(j=rng.randint(1, 9), v=spell(tail)) for tail in sorted(tails)]
        if terms and rng.random() < 0.4:
            middle = spell(f"q{len(lines) + 1}", "{l}_{{{i}}}" if "\\" in head else "{l}{i}")
            lines.append(f"{middle} = {terms.pop()}{end}")
            terms.append(middle)
        if not terms or rng.random() < 0.3:
            zero = r"0 \cdot " if "\\" in head else "0*" if "*" in term else "0 "
            terms.append(zero + spell(f"x{rng.randint(1, sizes['x'])}"))
        left = spell(vertex, derivative) if vertex[0] == "x" else f"{spell(vertex)} ="
        lines.append(f"{left} {rng.choice([' + ', ' - ']).join(terms)}{end}")
    text = "\n".join([head, *lines, foot])
    return italic(text).replace("-", "−") if notation == "PDF" else text


def random_drivers(rng):
    sizes = {"x": rng.randint(2, 14), "u": rng.randint(1, 3), "y": rng.randint(0, 2)}
    states, inputs, outputs = ([f"{c}{i + 1}" for i in range(n)] for c, n in sizes.items())
    drivers = {state: {v for v in states + inputs if rng.random() < 0.25} for state in states}
    return drivers | {output: set(rng.sample(states, 2)) for output in outputs}, sizes


class Equations(ReadingTest):
    def test_models(self):
        self.assert_models(MODELS)

    def test_random_systems_read_back_in_each_notation(self):
        for notation in NOTATIONS:
            for seed in range(12):
                rng = random.Random(seed)
                drivers, sizes = random_drivers(rng)
                text = print_system(notation, drivers, sizes, rng)
                with self.subTest(text):
                    found = drivers_of(self.read_text("model.txt", text))
                    plain = {head.replace("_", ""): {tail.replace("_", "") for tail in tails}
                             for head, tails in found.items()}
                    self.assertEqual(plain, drivers)

    def test_refusals_name_the_line(self):
        for text, line, cause in REFUSALS:
            with self.subTest(text):
                self.assertRegex(self.refusal_of_text("model.txt", text),
                                 f"txt:{line}: .*{cause}" if line else cause)

    def test_short_texts_past_the_limits(self):
        total = "q = " + "+".join(f"x{i}" for i in range(4500))
        dense = total + "".join(f"\nx{i}' = q" for i in range(4500))
        self.assertIn("20,000,000 arcs", self.refusal_of_text("model.txt", dense))
        delays = "".join(f"x{i}(k+1000) = u\n" for i in range(2001))
        self.assertIn("2,000,000 vertices", self.refusal_of_text("model.txt", delays))

    def test_remarks_and_the_text_that_is_kept(self):
        text = "S' = -bSI + u\r\nI' = bSI - g I\r\ny = I + u\r\n"
        document = self.read_text("model.txt", text)
        for remark in ("bSI = b·S·I", "Parameters: b, g.", "directly on an input"):
            self.assertIn(remark, self.said)
        self.assertEqual(document["io.github.reins.equations"], text)
        self.assertEqual(self.read_text("model.txt", "x' = u")["outputs"], [])

    def test_a_declared_parameter_is_neither_split_nor_an_input(self):
        document = self.read_text("model.txt", "parameters: Km, u0\nm' = u0\nv' = Km")
        self.assertEqual(drivers_of(document), {"m": set(), "v": set()})

    def test_other_formats_keep_their_files(self):
        edges = "from,to,law\nx',v,dv/dt = x\nv,x',\n"
        self.assertEqual(names_of(self.read_text("edges.csv", edges)), ["x'", "v"])
        self.assertIn("not an equation", self.refusal("edges.csv", "--as", "equations"))


if __name__ == "__main__":
    unittest.main()
