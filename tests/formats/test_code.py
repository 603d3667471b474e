"""Models in MATLAB and Python, as people write them."""
import unittest

from reading import ReadingTest, drivers_of

# Each model is a text and what drives each state and output, worked out by hand.
MODELS = {
    "joined lists": ("def f(t, x):\n    return [x[1], -x[0]] + [u]", "x0: x1; x1: x0; x2: u"),
    "later parameters of python-control": ("""
        import control as ct
        def update(t, x, u, params):
            return [u[0], params["k"] * x[0]]
        plant = ct.nlsys(update, None, states=2, inputs=1, params={"k": 0})
        ct.input_output_response(plant, [0, 1], 1, params={"k": 2})
        """, "x0: u0; x1: x0"),
    "a default that a fit replaces": ("""
        def f(x, t, u, k):
            return [u, k * x[0]]
        def simulate(t, k=0.0):
            return odeint(f, [0, 0], t, args=(1, k))[:, 1]
        curve_fit(simulate, times, data)
        """, "x0: u; x1: x0"),
    "fields set through __dict__": ("""
        class Plant:
            def __init__(self, **given):
                self.a, self.b = 0, 1
                self.__dict__.update(given)
        p = Plant(a=2)
        vars(p).update(b=0)
        def f(t, x):
            return [p.a * x[1], p.b * x[0] + u]
        """, "x0: x1; x1: u"),
    "views that flip or do not copy": ("""
        def f(t, x):
            d = np.zeros(2)
            np.flip(d)[0] = u
            np.array(d, copy=False)[0] = x[1]
            return d
        solve_ivp(f, (0, 1), [0, 0])
        """, "x0: x1; x1: u"),
    "halves and truths in Python": ("""
        both = np.array([True, True]) + np.array([True, False])
        def f(t, x):
            return [(round(2.5) + round(-1.5)) * x[1] + u, (both.sum() - 2) * x[1] + x[0]]
        """, "x0: u; x1: x0"),
    "anonymous function": ("""
        mu = 2;
        f = @(t,x) [x(2); mu*(1 - x(1)^2)*x(2) - x(1) + u(t)];
        [t, x] = ode45(f, [0 20], [2 0]);
        for k = 1:2, plot(t, x(:,k)'); end
        """, "x1: x2; x2: x1 x2 u"),
    "script with local functions": ("""
        % inputs: Q
        [t, y] = ode15s(@(t,y) plant(t, y, p), [0 1], y0);
        function r = rate(c, T)
          r = k0*c*exp(-E/T);
        end
        function [dy, y1] = plant(~, y, p)
          %{
          dy(3) = y(1)
          %}
          C = y(1); T = y(2); Tj = y(3);
          Q = p.Q;
          dy = [-rate(C, T) ...
                  + p.q*(1 - C)
                rate(C, T) - (T - Tj)
                T + Q];
          y1 = Tj;
        end
        """, "C: C T; T: C T Tj; Tj: T Q; y1: Tj"),
    "row with spaces": ("function d = f(t, x, u)\nA = [2 3];\nd = [x(2) -x(1)/A(1) u(2) - x(3)]';",
                        "x1: x2; x2: x1; x3: x3 u2"),
    "slices": ("""
        function dx = f(t, x, u)
        dx = zeros(size(x));
        v = x(3:4);
        dx(1:2) = v;
        dx(3:4, 1) = -c.*v + [0; 1]*u;
        """, "x1: x3; x2: x4; x3: x3; x4: x4 u"),
    "statements alone": ("dx(1) = x(2);\ndx(2) = -sin(x(1)) + u;", "x1: x2; x2: x1 u"),
    "one state": ("function dydt = f(t,y)\ndydt = r*y*(1 - y/K) - u;\nend", "y: y u"),
    "odeint": ('''
        import numpy as np
        # outputs: level
        def inflow(t):
            if t > 5:
                return 1.0
            return 0.0

        def model(z: np.ndarray, time_s: float, k=1.0) -> list:
            """dz[1] = z[1]

            Inputs: z, t
            """
            x1, x2 = z[0], z[1]
            u = inflow(time_s)
            dz = np.zeros_like(z)
            dz[0] = u - k * np.sqrt(x1)
            dz[1] = (k * x1 ** 0.5
                     - params["c"])
            dz[1] -= \\
                z[2]
            level = 2 * x2
            return dz

        for k in range(3):
            sol = odeint(model, [0, 0, 0], ts, args=(k,))
        ''', "x1: x1 u; x2: x1 z2; z2:; level: x2"),
    "lambda": ("solve_ivp(lambda t, y: (y[1], -y[0] + u), (0, 1), [1, 0])", "y0: y1; y1: y0 u"),
    "method": ("""
        class Car:
            def dynamics(self, t, s, u):
                x, y, psi, v = s
                a, delta = u
                turn = lambda angle: v * math.tan(angle) / self.L
                return np.array([v * np.cos(psi), v * np.sin(psi), turn(delta), a], dtype=float)
        """, "x: psi v; y: psi v; psi: v delta; v: a"),
    "a loop with no function": ("for i = 1:2\n  dx(i) = -x(3 - i);\nend", "x1: x2; x2: x1"),
    "a chain whose length the start vector gives": ("""
        def chain(t, q):
            d = -q
            d[1:] += q[:-1]
            return d
        solve_ivp(chain, (0, 1), np.ones(3))
        """, "q0: q0; q1: q0 q1; q2: q1 q2"),
    "a matrix of the script": ("""
        A = [0 1; 0 0];
        ode45(@(t, x) A*x + [0; sin(x(1)) + u], [0 1], [0 0])
        """, "x1: x2; x2: x1 u"),
    "a state in the matrix": ("""
        function dx = f(t, x, u)
        A = [0 x(2); 0 0];
        B = [1 0; 0 0];
        dx = A*x + B*u;
        """, "x1: x2 u1; x2:"),
    "a mass matrix as an option": ("""
        ode15s(@(t, i) [-i(1); u], [0 1], [0; 0], odeset('mass', [2 0; 1 3]));
        """, "i1: i1; i2: i1 u"),
    "arms and an early return": ("""
        def f(t, x):
            if x[0] < 0:
                raise ValueError("empty")
            if t < 1:
                return np.array([x[1], 0, 0])
            k = 2 if x[1] > 0 else x[0]
            return [0, k, np.clip(x[2], -np.inf, 1)]
        """, "x0: x1; x1: x0; x2: x2"),
    "an arm does not see the other": ("""
        function d = f(t, x)
        d = [0; 0];
        if t > 1, d(1) = x(2); else, d(2) = d(1) + x(1); end
        """, "x1: x2; x2: x1"),
    "a view, and a helper that adds to it": ("""
        def leak(part, h):
            part[0] += h
        def f(t, h):
            d = np.zeros(2)
            leak(d[1:], h[0])
            return d
        """, "h0:; h1: h0"),
    "a variable of the outer function": ("""
        function dy = f(t, y)
        heat = y(2);
        dy = [rate(); 0];
          function dy = rate()
            dy = exp(heat);
          end
        end
        """, "y1: heat; heat:"),
    "a number that is 0": ("k = 0;\node45(@(t, x) [k*x(2); x(1)], [0 1], [1 1]);", "x1:; x2: x1"),
    "a number that is 0 in one call": (
        "for k = [0 2]\n ode45(@(t, x) [k*x(2); x(1)], [0 1], [1 1]);\nend", "x1: x2; x2: x1"),
    "an array that differs between calls": ("""
        def f(x, t, p):
            return p * x[::-1]
        odeint(f, [1, 1], ts, args=(np.array([1, 0]),))
        odeint(f, [1, 1], ts, args=(np.array([0, 1]),))
        """, "x0: x1; x1: x0"),
    "an input from a table": ("""
        u = [0 1 1 0];
        ode45(@(t, x) plant(t, x, u), [0 3], 0);
        function d = plant(t, x, u)
        d = interp1(0:3, u, t) - x;
        end
        """, "x: x u"),
    "feedback that starts from 0": (
        "function d = f(t, x)\nu = 0;\nfor k = 1:2, u = u - x(k); end\nd = [x(2); u];",
        "x1: x2; x2: x1 x2"),
    "a factor that proves to be a scalar": (
        "function d = f(t, x)\nd(1:2) = K*x(2:3);\nd(3) = K*x(1);", "x1: x2; x2: x3; x3: x1"),
    "a simulation by hand": ("""
        def f(x, u):
            return np.array([x[1] + x[2], u, 0]) * gain
        gain, x = 2, np.zeros(3)
        for k in range(10**6):
            x = x + 0.01 * f(x, np.sin(k))
        """, "x0: x1 x2; x1: u; x2:"),
    "a chosen model": ("""
        % model: fast
        ode45(@slow, [0 1], 1); ode45(@fast, [0 1], [1 1]);
        function d = slow(t, a), d = -a; end
        function d = fast(t, b), d = [b(2); 0]; end
        """, "b1: b2; b2:"),
    "python-control": ("""
        import control as ct
        def update(t, x, u, params):
            return [x[1], u[1] - params.get("k", 1) * x[0]]
        ct.nlsys(update, lambda t, x, u, params: x[0], states=2, inputs=2)
        """, "x0: x1; x1: x0 u1; y: x0"),
    "a column in Python, and a view of a transpose": ("""
        def f(state, u):
            d = np.zeros((2, 1))
            d.T[0] = [state[1][0], u[0][0] - state.item(0)]
            return d
        """, "state0: state1; state1: state0 u0"),
    "a field that a long simulation leaves alone": ("""
        p.k = 0;
        for n = 1:1000
          p.u = sin(n);
          ode45(@(t, x) [p.k*x(2); p.u], [0 1], [1 1]);
        end
        """, "x1:; x2: u"),
    "what does not reach the model": ("""
        function d = f(t, x)
        spare = mystery(x) \\ x;
        while norm(spare) > 1, spare = spare/2; end
        d = [x(2); abs(x(1) + 1i*x(2))];
        """, "x1: x2; x2: x1 x2"),
}

# The text, the line and the cause.
REFUSALS = [
    ("F = ode;\nF.ODEFcn = @(t, x) [x(2); u];\nF.MassMatrix = [2 1; 1 2];", 3, "mass matrix"),
    ("def f(t, x):\n    return [np.sum(x, where=[True, False]), x[0] + x[1]]", 2,
     "cannot compute “sum”"),
    ("function dx = f(t,x,u)\n\ndx = A*x + B*u;", 3, "size of “A”"),
    ("load G\node45(@(t, T) -G*T, [0 1], [1; 2])", 2, "size of “G”"),
    ("function dx = f(t,x)\nA = eye(2); B = [0; 1];\ndx = (A - B*K)*x;", 3, "size of “K”"),
    ("def f(t, x):\n    return M @ x", 2, "size of “M”"),
    ("def f(t, x, u):\n    return u - x[:2]", 2, "size of the input “u”"),
    ("function dx = f(t,x)\ndx = [x(2); x(3)];", 2, "derivative of “x3”"),
    ("def f(t, x):\n    return [x[i], 1]", 2, "which element"),
    ("def f(t, x):\n    return [f(t, x)]", 2, "nested too deeply"),
    ("def f(t, x):\n    return np.roll(x, 1) - x[0] * len(x)", 1, "fits any size"),
    ("x0 = 1;\node45(@plant, [0 1], x0)", 2, "the function “plant”"),
    ("function d = f(t,x)\nd = [x(3:4); force(x(1:2))];", 2, "the function “force”"),
    ("ode45(@(t,x) [x(2); both(x(1))], [0 1], [1 2 3])", 1, "the function “both”"),
    ("def f(t, x):\n    d = [x[1], 0]\n    add_drag(d)\n    return d", 3, "“add_drag”"),
    ("function d = f(t,x)\nname_states;\nd = [a; b];", 2, "script “name_states”"),
    ("function d = f(t,x)\nd = x(1);\nwhile d > 1, d = d/2; end", 3, "no fixed number"),
    ("function d = f(t,x)\nd = 0;\nfor k = 1:1e9, d = d + x(1); end", 3, "past the limit"),
    ("function d = f(t,x)\nd = x(1);\nwhile true, d = -d; end", 3, "past the limit"),
    ("function d = f(t,x)\npersistent s\nif isempty(s), s = 0; end\ns = s + x(1);\nd = s;", 1,
     "from one call to the next"),
    ("def f(t, x):\n    a, b = np.zeros(1), np.zeros(1)\n    c = a if t > 0 else b\n"
     "    c[0] = x[0]\n    return a", 4, "which array"),
    ("function d = f(t,x)\nd = [x(2); x(1) +* 2];", 2, "“\\*” is not expected"),
    ("function a = f(t, q, dq)\na = -q(1) - dq(1);", 1, "second derivatives"),
    ("ode15s(@(t,x) -x, [0 1], [1 1], odeset('Mass', [1 0; 0 0]))", 1, "singular"),
    ("ode45(@(t,y) -k.*y, [0 1], fft([0 1 0]))", 1, "the function “fft”"),
    ("function d = f(t,x,N)\nd = x;\nfor k = 2:N, d(k) = x(k - 1); end", 3, "gives “N” no value"),
    ("function dv = dynamics(x, v, u)\ndv = u - v - sin(x);", 1, "second derivatives"),
    ("dde23(@(t,y,Z) -Z(1), 1, 1, [0 5])", 1, "“dde23”"),
    ("def a(t, x):\n    return [x[0]]\ndef b(t, x):\n    return [-x[0]]", 3,
     "“a” and “b”.*# model: b"),
]

OTHER_LANGUAGES = {
    "Julia": "function f!(du, u, p, t)\n    du[1] = -u[1]\nend",
    "R": "f <- function(t, y, p) {\n  list(c(-y[1]))\n}",
    "C": "void f(double t, const double *x, double *dx) {\n  dx[0] = -x[0];\n}",
    "Fortran": "subroutine f(t, x, dx)\n  dx(1) = -x(1)**\nend subroutine",
}


class Code(ReadingTest):
    def test_models(self):
        self.assert_models(MODELS)

    def test_refusals_name_the_line(self):
        for text, line, cause in REFUSALS:
            with self.subTest(text):
                self.assertRegex(self.refusal_of_text("model.txt", text), f"txt:{line}: .*{cause}")

    def test_other_languages_are_named(self):
        for language, text in OTHER_LANGUAGES.items():
            self.assertIn(f"looks like {language}; Reins reads MATLAB",
                          self.refusal_of_text("model.txt", text))

    def test_matrices_beside_a_function(self):
        script = "A = [0 1; 0 0];\nB = [0 1]';\nC = B';\nf = @(t,x) [x(1); x(2); x(1)];\n"
        self.assertEqual(len(self.read_text("plant.m", script)["states"]), 2)
        self.assertEqual(len(self.read("plant.m", "--as", "equations")["states"]), 3)

    def test_parameters_and_what_was_assumed(self):
        self.read_text("m.m", "function d = f(t, x, p)\nk = p(1); n = 2;\n"
                              "d = scale*[k*x(n); p.c*sat(x(1))];")
        for remark in ("Parameters: k, scale, c.", "“scale” was taken for a scalar",
                       "“sat” was taken for a general function"):
            self.assertIn(remark, self.said)

    def test_files_in_the_same_folder_join_the_text(self):
        (self.folder / "constants.m").write_text("k = 0;\n")
        (self.folder / "plant.m").write_text("function d = plant(t, x, k)\nd = pair(k*x(2), x(1));")
        (self.folder / "pair.m").write_text("function v = pair(a, b)\nv = [a; b];\nend\n")
        document = self.read_text("main.m", "constants\node45(@(t, x) plant(t, x, k), [0 1], x0);")
        self.assertEqual(drivers_of(document), {"x1": set(), "x2": {"x1"}})
        whole = self.read_text("whole.txt", document["io.github.reins.equations"])
        self.assertEqual(drivers_of(whole), drivers_of(document))
        (self.folder / "pair.m").write_text("function v = pair(a, b)\n\nv = [a; b;\n")
        self.assertIn("In pair.m, line 3: A bracket is not closed", self.refusal("main.m"))


if __name__ == "__main__":
    unittest.main()
